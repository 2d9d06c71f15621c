//! One search for the `needs` of a language's directives. Most files have none of them.

use std::sync::OnceLock;

use crate::notation::Clues;
use crate::source::Span;

/// It is as slow as this many searches for one text.
const FEWEST: usize = 4;

/// Empty where it would spare nothing.
#[derive(Default)]
pub struct Needs(OnceLock<Option<Clues>>);

impl Needs {
    /// The part of `text` that holds any that occur. `all` is the same at every call.
    pub fn reach<'n>(&self, all: impl Iterator<Item = &'n String>, text: &str) -> Span {
        let build = || Clues::among(&Some(Vec::from_iter(all)).filter(|it| it.len() > FEWEST)?);
        self.0.get_or_init(build).as_ref().map_or(0..text.len(), |it| it.reach(text)).into()
    }
}
