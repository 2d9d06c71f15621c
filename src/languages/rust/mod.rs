//! What Rust's attributes and patterns mean, and the lint levels that a file inherits.

mod attributes;
mod bindings;
mod levels;
mod manifest;
mod meta;
mod outline;
mod parents;
mod renaming;
mod systems;
mod tokens;

use std::path::Path;

use rustc_hash::FxHashSet;

use self::levels::Level;
use self::manifest::Package;
pub use self::renaming::resolve;
use crate::facts::{Facts, Kind};
use crate::neighbours::Neighbours;
use crate::syntax::{Dialect, Input, Surroundings, Tree};

pub struct Rust;

impl Dialect for Rust {
    fn surroundings(&self, path: &Path, neighbours: &Neighbours<'_>) -> Surroundings {
        let package = Package::around(path, neighbours);
        let (mut levels, known) =
            package.as_ref().map(|it| it.lints(neighbours)).unwrap_or_default();
        levels.extend(parents::levels(path, package.as_ref(), neighbours));
        let is_root = package.is_some_and(|package| package.may_be_root(path));
        Surroundings {
            traits: is_root.then(|| "crate-root".to_owned()).into_iter().collect(),
            codes: Level::codes(levels),
            known,
            ..Surroundings::default()
        }
    }

    fn refine<'a>(&self, input: &Input<'a>, tree: Option<&Tree>, facts: &mut Facts<'a>) {
        for declaration in &mut facts.declarations {
            if let Some(name) = declaration.name.strip_prefix("r#") {
                declaration.name = name;
                declaration.span.start += 2;
            }
        }
        attributes::read(input, facts);
        if let Some(tree) = tree {
            bindings::tell_from_items(tree, input, facts);
        }
        mark_consumers(facts);
    }
}

/// Taking `self` by value consumes it only if its type is not `Copy`, which shows where that type
/// is declared in this file.
fn mark_consumers(facts: &mut Facts<'_>) {
    let declarations = &mut facts.declarations;
    let types = declarations.iter().filter(|it| it.kind == Kind::Type && !it.traits.has("alias"));
    let mut moved: FxHashSet<_> = types.map(|it| it.name).collect();
    for copied in declarations.iter().filter(|it| it.bases.contains(&"Copy")) {
        moved.remove(copied.value.unwrap_or(copied.name));
    }
    for id in 0..declarations.len() {
        let method = &declarations[id];
        let owner = || declarations[method.parent?].value;
        let consumes =
            method.traits.has("owned-self") && owner().is_some_and(|it| moved.contains(it));
        declarations[id].traits.add_if(consumes, "consuming");
    }
}
