//! Kotlin's annotations, and the names that depend on another name.

mod annotations;
mod reading;
mod renaming;
mod tokens;

pub use self::renaming::resolve;
use rustc_hash::FxHashSet;

use crate::facts::{Declaration, Facts, Kind};
use crate::names::capitalized;
use crate::source::Span;
use crate::syntax::{Dialect, Input, Tree};

pub struct Kotlin;

impl Dialect for Kotlin {
    fn readings(&self, input: &Input<'_>, _: &mut Facts<'_>) -> Vec<Vec<u8>> {
        vec![reading::simplified(input.text())]
    }

    fn refine<'a>(&self, input: &Input<'a>, tree: Option<&Tree>, facts: &mut Facts<'a>) {
        let text = input.text();
        if let Some(tree) = tree {
            annotations::attach(tree, text, facts);
        }
        for declaration in &mut facts.declarations {
            let Declaration { name, kind, value, .. } = *declaration;
            if let Some(name) = name.strip_prefix('`').and_then(|it| it.strip_suffix('`')) {
                (declaration.name, declaration.span) = (name, Span::of(name, text));
                declaration.traits.add("quoted");
            }
            let is_function = matches!(kind, Kind::Function | Kind::Method);
            declaration.traits.add_if(is_function && value == Some(name), "factory");
        }
        mark_backing(&mut facts.declarations);
    }
}

/// `_items` backs a property `items` or a function `getItems`.
fn mark_backing(declarations: &mut [Declaration<'_>]) {
    let is_candidate = |it: &Declaration<'_>| it.kind == Kind::Property && it.name.starts_with('_');
    if !declarations.iter().any(is_candidate) {
        return;
    }
    // A companion object counts as its class.
    let is_companion = |it: &Declaration<'_>| it.name == "companion";
    let holders: Vec<_> = (declarations.iter().enumerate())
        .map(|(id, it)| if is_companion(it) { it.parent } else { Some(id) })
        .collect();
    let holder = |parent: Option<usize>| holders[parent?];
    let members = declarations.iter().filter(|it| matches!(it.kind, Kind::Property | Kind::Method));
    let members: FxHashSet<_> = members.map(|it| (holder(it.parent), it.name)).collect();
    for property in declarations.iter_mut().filter(|it| is_candidate(it)) {
        let front = &property.name[1..];
        let getter = format!("get{}", capitalized(front));
        let is_beside = |name| members.contains(&(holder(property.parent), name));
        property.traits.add_if(is_beside(front) || is_beside(&getter), "backing");
    }
}
