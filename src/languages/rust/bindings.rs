//! A bare name in a pattern binds a variable, unless a constant, a variant or a unit struct of
//! that name is in scope.

use std::cell::LazyCell;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::facts::{Declaration, Facts, Kind, traits};
use crate::syntax::{Input, Tree};

/// Marks as dictated what may well be such an item.
pub fn tell_from_items(tree: &Tree, input: &Input<'_>, facts: &mut Facts<'_>) {
    let text = input.text();
    let declarations = &facts.declarations;
    // Few files have a binding with a capital, so all of this is seldom worked out.
    let has_glob = LazyCell::new(|| tree.nodes_of_kind("use_wildcard").next().is_some());
    let items = LazyCell::new(|| {
        let in_scope = declarations.iter().filter(|it| match it.kind {
            Kind::Constant | Kind::Import => true,
            Kind::EnumMember => *has_glob,
            _ => it.traits.has("unit"),
        });
        in_scope.map(|it| it.name).chain(["None"]).collect::<FxHashSet<_>>()
    });
    let last_uses = LazyCell::new(|| {
        // The skimmed tree lacks most uses.
        let whole = input.syntax.grammar().and_then(|it| it.parse_plainly(text));
        let uses = whole.iter().flat_map(|it| it.nodes_of_kind("identifier"));
        uses.map(|it| (it.text(text), it.span())).collect::<FxHashMap<_, _>>()
    });
    let may_be_item = |binding: &Declaration<'_>| {
        let Declaration { name, span, traits, .. } = binding;
        let is_capitalized = name.trim_start_matches('_').starts_with(char::is_uppercase);
        if traits.has("refutable") {
            return is_capitalized || items.contains(name);
        }
        // A variable is used later on, which a unit struct from a glob import need not be.
        let may_be_imported =
            || name.contains(char::is_lowercase) && *has_glob && last_uses.get(name) == Some(span);
        is_capitalized && (items.contains(name) || may_be_imported())
    };
    let is_doubtful = |it: &Declaration<'_>| {
        matches!(it.kind, Kind::Variable | Kind::Parameter)
            && it.name.contains(char::is_uppercase)
            && !it.traits.has("certain")
            && !it.traits.has("mutable")
    };
    let found: Vec<_> = (0..declarations.len())
        .filter(|&id| is_doubtful(&declarations[id]) && may_be_item(&declarations[id]))
        .collect();
    found.into_iter().for_each(|id| facts.declarations[id].traits.add(traits::DICTATED));
}
