//! Turns each captured attribute into the directives that it holds, and into annotations.

use rustc_hash::FxHashMap;

use super::levels::{Severity, WARNINGS};
use super::meta::Meta;
use super::systems;
use crate::facts::{Declaration, Directive, Facts, Kind};
use crate::source::Span;
use crate::syntax::Input;

pub struct Attribute<'a> {
    pub meta: Meta<'a>,
    pub directive: Directive<'a>,
}

pub fn read<'a>(input: &Input<'a>, facts: &mut Facts<'a>) {
    let text = input.text();
    let (mut attributes, mut metas) = (Vec::new(), Vec::new());
    for whole in facts.directives.extract_if(.., |it| it.traits.has("attribute")) {
        Meta::new(whole.arguments.text(text)).unwrap_into(&mut metas);
        attributes.extend(metas.drain(..).map(|meta| Attribute::new(meta, &whole, text)));
    }
    attributes.sort_by_key(|it| (it.directive.governs.start, it.directive.span));
    void_idle_levels(input, &mut attributes);
    for stack in attributes.chunk_by_mut(|a, b| a.directive.governs == b.directive.governs) {
        systems::mark_contradictions(stack);
    }
    annotate(&attributes, &mut facts.declarations);
    facts.directives.extend(attributes.into_iter().map(|it| it.directive));
}

impl<'a> Attribute<'a> {
    fn new(meta: Meta<'a>, whole: &Directive<'a>, text: &'a str) -> Self {
        let extent = if meta.is_conditional { Span::of(meta.text, text) } else { whole.extent };
        let governs =
            if whole.traits.has("adrift") { Span::from(0..text.len()) } else { whole.governs };
        let directive = Directive {
            arguments: Span::of(meta.arguments, text),
            governs,
            traits: whole.traits.clone(),
            ..Directive::new(Span::of(meta.name, text), extent, text)
        };
        Self { meta, directive }
    }
}

/// A level that need not undo an `allow` governs nothing: one under a condition, and a `warn`
/// where all warnings are allowed.
fn void_idle_levels(input: &Input<'_>, attributes: &mut [Attribute<'_>]) {
    let is_inherited = input.surroundings.codes.iter().any(|(code, _)| code == WARNINGS);
    let mut hidden_until = if is_inherited { u32::MAX } else { 0 };
    for Attribute { meta, directive } in attributes {
        let is_idle = match Severity::of(*meta) {
            Some(Severity::Allow) if meta.items().any(|lint| lint.name == WARNINGS) => {
                hidden_until = hidden_until.max(directive.governs.end);
                false
            }
            Some(Severity::Warn) => directive.governs.start < hidden_until,
            Some(_) => false,
            None => Severity::named(meta.name).is_some(),
        };
        if is_idle {
            directive.governs = directive.extent;
        }
    }
}

fn annotate<'a>(attributes: &[Attribute<'a>], declarations: &mut [Declaration<'a>]) {
    // The names in one pattern share an extent, and nothing asks for their annotations.
    let items = declarations.iter_mut().filter(|it| it.kind != Kind::Variable);
    let items = items.filter(|it| it.extent != it.span);
    let mut by_extent: FxHashMap<_, _> = items.map(|it| (it.extent, it)).collect();
    for Attribute { meta, directive } in attributes {
        let Some(item) = by_extent.get_mut(&directive.governs) else { continue };
        item.annotations.push(meta.name);
        match meta.name {
            "cfg" => item.traits.add_if(meta.items().any(|it| it.name == "doctest"), "doctest"),
            "derive" => item.bases.extend(meta.items().map(|it| it.name)),
            "repr" => item.traits.add_if(meta.items().any(|it| it.name == "C"), "repr-c"),
            _ => {}
        }
    }
}
