//! The uses of names, for languages that demand one spelling.

use rustc_hash::FxHashSet;

use super::groups::Groups;
use crate::facts::{Declaration, Kind};
use crate::notation::Pattern;
use crate::source::Span;

/// A match with the group `call` is a use only of a routine, label or type of this file, since a
/// built-in may share its name with a variable.
pub fn find(word: &Pattern, code: &str, declarations: &[Declaration<'_>]) -> Vec<Span> {
    let callable =
        declarations.iter().filter(|it| it.kind.is_container() || it.kind == Kind::Label);
    let callable: FxHashSet<_> = callable.map(|it| it.name.to_lowercase()).collect();
    let uses = Groups::all(word, code, Span::from(0..code.len())).filter_map(|groups| {
        let word = groups.first();
        let is_foreign =
            groups.span("call").is_some() && !callable.contains(&word.text(code).to_lowercase());
        (!is_foreign).then_some(word)
    });
    uses.collect()
}
