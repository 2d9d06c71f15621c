//! Applies the `[[mark]]` tables of a folder.

use serde::Deserialize;

use crate::facts::{Facts, Kind, Selection, Selector};
use crate::notation::List;

/// Changes the traits or the kind of the declarations that it selects.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mark {
    when: List<Selector>,
    #[serde(default)]
    add: List<String>,
    #[serde(default)]
    remove: List<String>,
    kind: Option<Kind>,
}

/// Applies the marks in order, so that each sees the work of those before it.
pub fn apply<'a>(marks: &'a [Mark], text: &'a str, ignore_case: bool, facts: &mut Facts<'a>) {
    for mark in marks {
        let selection = Selection::new(facts, text, ignore_case);
        // One selector at a time is quicker than `any`, and marking a name twice changes nothing.
        let mut selected = Vec::new();
        for selector in mark.when.iter() {
            let all = 0..facts.declarations.len();
            selected.extend(all.filter(|&id| selection.matches(selector, id)));
        }
        for id in selected {
            let declaration = &mut facts.declarations[id];
            mark.remove.iter().for_each(|name| declaration.traits.remove(name));
            declaration.traits.extend(mark.add.iter().map(String::as_str));
            declaration.kind = mark.kind.unwrap_or(declaration.kind);
        }
    }
}
