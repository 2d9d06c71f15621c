//! Patterns, in which a name is a new variable unless it is a constant.

use rustc_hash::FxHashMap;

use super::state::{Walker, Wildcards};
use crate::fix::resolution::{BindingId, Form, Initial};
use crate::fix::scopes::{Name, Namespace};
use crate::fix::walker::Visit;
use crate::syntax::Node;

#[derive(Default)]
pub struct Pattern<'a> {
    is_refutable: bool,
    /// Whether `#[cfg]` may remove it, so that later uses fall to the variable that it shadows.
    is_conditional: bool,
    /// Each of its alternatives binds the same variables.
    bound: FxHashMap<&'a str, BindingId>,
}

impl Pattern<'_> {
    pub fn new(is_refutable: bool, is_conditional: bool) -> Self {
        Self { is_refutable, is_conditional, bound: FxHashMap::default() }
    }

    pub fn refutable() -> Self {
        Self::new(true, false)
    }
}

impl<'a> Walker<'a, '_> {
    pub(super) fn patterns<'t>(
        &mut self,
        nodes: impl Iterator<Item = Node<'t>>,
        mut pattern: Pattern<'a>,
    ) {
        nodes.for_each(|node| self.pattern(node, Form::Plain, &mut pattern));
    }

    fn pattern(&mut self, node: Node<'_>, form: Form, pattern: &mut Pattern<'a>) {
        let start = self.span(node).start;
        match node.kind() {
            "identifier" | "shorthand_field_identifier" => self.bind(node, form, pattern),
            "parameter" | "variadic_parameter" => {
                self.visit_field(node, "type");
                node.children_in("pattern").for_each(|it| self.pattern(it, form, pattern));
            }
            "field_pattern" => match (node.child("name"), node.child("pattern")) {
                (Some(label), Some(value)) => {
                    let (label, value_start) = (self.span(label), self.span(value).start);
                    self.pattern(value, Form::Labelled { label, value_start }, pattern);
                }
                (Some(name), None) => self.pattern(name, Form::Shorthand { start }, pattern),
                (None, _) => {}
            },
            "mut_pattern" | "ref_pattern" => {
                node.parts().for_each(|part| self.pattern(part, form, pattern));
            }
            "captured_pattern"
            | "or_pattern"
            | "reference_pattern"
            | "slice_pattern"
            | "struct_pattern"
            | "tuple_pattern"
            | "tuple_struct_pattern" => {
                self.visit_field(node, "type");
                let parts = node.parts().filter(|it| it.field() != Some("type"));
                parts.for_each(|part| self.pattern(part, Form::Plain, pattern));
            }
            _ => self.visit(node),
        }
    }

    fn bind(&mut self, node: Node<'_>, form: Form, pattern: &mut Pattern<'a>) {
        let name = self.name(Namespace::Value, node);
        let outer = self.scopes.find(name);
        let continued = outer.filter(|&id| {
            // Items and constant parameters are the exclusive ones.
            pattern.is_conditional || self.scopes.binding(id).is_exclusive
        });
        if let Some(id) = pattern.bound.get(name.text).copied().or(continued) {
            return self.scopes.record(name, Some(id), form);
        }
        let id = self.scopes.introduce(name);
        self.scopes.record(name, Some(id), form);
        pattern.bound.insert(name.text, id);
        let is_doubtful = !is_marked_as_variable(node) && self.may_be_constant(name, pattern);
        let binding = self.scopes.binding(id);
        binding.is_pinned = self.state.is_watched || is_doubtful;
        if self.state.wildcards > Wildcards::None {
            binding.initial = Initial::NoCapital;
        }
    }

    /// Whether it may come from the prelude, a macro or a `use` with a wildcard.
    fn may_be_constant(&self, name: Name<'_>, pattern: &Pattern<'_>) -> bool {
        let (wildcards, text) = (self.state.wildcards, name.text);
        match (pattern.is_refutable, text.starts_with(char::is_uppercase)) {
            (true, true) => true,
            (true, false) => wildcards == Wildcards::Other && text.contains(char::is_uppercase),
            // Only a unit struct cannot fail to match.
            (false, true) => wildcards > Wildcards::None && text.contains(char::is_lowercase),
            (false, false) => false,
        }
    }
}

/// Whether `mut`, `ref` or `@` goes with the name.
fn is_marked_as_variable(name: Node<'_>) -> bool {
    name.next_sibling().is_some_and(|it| it.kind() == "@")
        || name.parent().is_some_and(|parent| match parent.kind() {
            "mut_pattern" | "ref_pattern" => true,
            "let_declaration" | "parameter" => {
                parent.parts().any(|it| it.kind() == "mutable_specifier")
            }
            _ => false,
        })
}
