//! The `#private` members of classes.

use oxc_ast::AstKind;
use oxc_ast::ast::{ClassBody, ClassElement};
use oxc_semantic::Semantic;
use rustc_hash::FxHashMap;

use super::spans::span;
use crate::fix::hearsay;
use crate::fix::resolution::{Binding, Form, Occurrence, Resolution};
use crate::source::Span;

pub fn add<'a>(semantic: &Semantic<'_>, text: &'a str, resolution: &mut Resolution<'a>) {
    let (nodes, mut bindings) = (semantic.nodes(), FxHashMap::default());
    let mut members = FxHashMap::default();
    for node in nodes.iter() {
        let AstKind::PrivateIdentifier(name) = node.kind() else { continue };
        let mut bodies = nodes.ancestor_kinds(node.id()).filter_map(|it| it.as_class_body());
        let declaring = bodies.find_map(|body| {
            let own = members.entry(body.span.start).or_insert_with(|| declared(body));
            Some((span(body), *own.get(name.name.as_str())?))
        });
        let Some((scope, is_decorated)) = declaring else { continue };
        let binding = *bindings.entry((scope, name.name.as_str())).or_insert_with(|| {
            resolution.bindings.push(Binding {
                is_pinned: is_decorated,
                is_exclusive: true,
                is_apart: true,
                veto: Some(hearsay::is_quoted_here),
                ..Binding::new(scope)
            });
            resolution.bindings.len() - 1
        });
        let span = Span::of(&span(name).text(text)["#".len()..], text);
        resolution.occurrences.push(Occurrence { span, binding: Some(binding), form: Form::Plain });
    }
}

/// Each with whether a decorator is told its name.
fn declared(body: &ClassBody<'_>) -> FxHashMap<String, bool> {
    let mut names = FxHashMap::default();
    for member in &body.body {
        let Some(name) = member.property_key().and_then(|it| it.private_name()) else { continue };
        *names.entry(name.to_string()).or_default() |= ClassElement::has_decorator(member);
    }
    names
}
