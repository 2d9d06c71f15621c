//! POD, which documents a sub by name from anywhere in the file.

use rustc_hash::FxHashMap;

use crate::facts::{Facts, Kind};
use crate::source::Span;
use crate::syntax::{Dialect, Input, Tree};

/// The commands that head the description of a sub, in plain POD and with Pod::Weaver.
const HEADINGS: [&str; 6] = ["=head2", "=head3", "=head4", "=item", "=method", "=func"];

pub struct Perl;

impl Dialect for Perl {
    fn refine<'a>(&self, input: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        let text = input.text();
        let blocks = facts.comments.iter().map(|comment| comment.text(text));
        let lines = blocks.filter(|block| !block.starts_with('#')).flat_map(str::lines);
        let mut headings = FxHashMap::default();
        for line in lines.filter(|line| HEADINGS.iter().any(|command| line.starts_with(command))) {
            let words = line.split(|it: char| !it.is_alphanumeric() && it != '_');
            headings.extend(words.skip(2).map(|word| (word, Span::of(line, text))));
        }
        let subs = facts.declarations.iter_mut();
        for sub in subs.filter(|it| matches!(it.kind, Kind::Function | Kind::Method)) {
            sub.doc = headings.get(sub.name).copied();
        }
    }
}
