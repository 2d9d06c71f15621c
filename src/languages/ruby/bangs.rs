//! Methods that end in `!`.

use rustc_hash::FxHashSet;

use crate::facts::{Facts, Kind};

/// Marks those with no plain twin in their class. A class with a base may inherit one.
pub fn mark_lone(facts: &mut Facts<'_>) {
    let all = &facts.declarations;
    let methods = || all.iter().enumerate().filter(|(_, it)| it.kind == Kind::Method);
    if !methods().any(|(_, it)| it.name.ends_with('!')) {
        return;
    }
    let known: FxHashSet<_> = methods().map(|(_, it)| (it.parent, it.name)).collect();
    let lone = methods().filter(|(_, it)| {
        it.parent.is_none_or(|id| all[id].bases.is_empty())
            && it
                .name
                .strip_suffix('!')
                .is_some_and(|plain| !plain.is_empty() && !known.contains(&(it.parent, plain)))
    });
    for id in lone.map(|(id, _)| id).collect::<Vec<_>>() {
        facts.declarations[id].traits.add("lone-bang");
    }
}
