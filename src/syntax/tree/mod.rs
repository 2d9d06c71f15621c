//! The front end for languages with a tree-sitter grammar.
//!
//! Queries are run by a matcher of our own. Tree-sitter's takes up to seconds to compile a
//! query, which a run on one file cannot afford, and it has no recursive patterns.

mod assemble;
mod flat;
mod kinds;
mod matcher;
mod misparse;
mod query;

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::{ControlFlow, Range};
use std::time::Instant;

use rustc_hash::FxHashSet;
use tree_sitter::{ParseOptions, ParseState, Parser};

pub use self::flat::{Node, Tree};
use self::query::{Query, Role};
use super::skim::{Skimmed, Skimmer};
use crate::facts::Facts;
use crate::limits::{self, Refusal};
use crate::notation::{Document, Mistake};
use crate::source::Span;

/// How often tree-sitter reports its progress.
const STEPS_PER_CALL: usize = 100;

thread_local! {
    /// A parser keeps its buffers from one file to the next.
    static PARSER: RefCell<Parser> = RefCell::new(Parser::new());
}

/// A grammar with the queries that draw facts from its trees.
pub struct Grammar {
    language: tree_sitter::Language,
    query: Query,
    /// Not every grammar marks its comments as extras.
    comment_kinds: Vec<u16>,
    skimmer: Option<Box<Skimmer>>,
}

impl Grammar {
    pub fn new(
        language: tree_sitter::Language,
        queries: &[Document],
        skimmer: Option<Box<Skimmer>>,
    ) -> Result<Self, Mistake> {
        let query = query::parse(&language, queries)?;
        // A user's queries may look into what the skimmer leaves out.
        let skimmer = skimmer.filter(|_| queries.iter().all(Document::is_built_in));
        Ok(Self { comment_kinds: query.comment_kinds(), query, language, skimmer })
    }

    /// The facts of all readings of the file, and the tree of the first.
    pub fn read<'a>(
        &'a self,
        text: &'a str,
        first: &[u8],
        others: impl Iterator<Item: AsRef<[u8]>>,
        is_outlined: bool,
    ) -> Result<(Facts<'a>, Tree), Refusal> {
        let (mut facts, tree) = self.read_one(text, first, is_outlined)?;
        for reading in others {
            let (other, _) = self.read_one(text, reading.as_ref(), is_outlined)?;
            let seen: FxHashSet<_> = facts.declarations.iter().map(|it| it.span).collect();
            let unseen = other.declarations.into_iter().filter(|it| !seen.contains(&it.span));
            facts.declarations.extend(unseen);
            facts.misparsed |= other.misparsed;
            facts.first_fault = facts.first_fault.or(other.first_fault);
        }
        Ok((facts, tree))
    }

    #[cfg(test)]
    pub fn skimmer(&self) -> Option<&Skimmer> {
        self.skimmer.as_deref()
    }

    pub fn outline(&self, text: &str, reading: &[u8]) -> Result<String, Refusal> {
        Ok(self.tree(reading)?.outline(text))
    }

    /// The tree of `text` just as it is, with any errors.
    pub fn parse_plainly(&self, text: &str) -> Option<Tree> {
        self.tree(text.as_bytes()).ok()
    }

    /// The same, or `None` if any of it does not parse.
    pub fn parse_strictly(&self, text: &str) -> Option<Tree> {
        self.parse_plainly(text).filter(|tree| !tree.has_errors)
    }

    fn read_one<'a>(
        &'a self,
        text: &'a str,
        reading: &[u8],
        is_outlined: bool,
    ) -> Result<(Facts<'a>, Tree), Refusal> {
        let skimmed = self.skimmer.as_ref().and_then(|it| it.skim(reading, is_outlined));
        let (found, tree) = match skimmed.map(|it| self.parse_skimmed(it)).transpose()?.flatten() {
            Some(both) => both,
            None => (Facts::default(), self.tree(reading)?),
        };
        let mut facts = assemble::facts(&self.query, &tree, text, found);
        misparse::discount(&tree, text, &mut facts);
        Ok((facts, tree))
    }

    /// The tree, after the facts that it lacks. `None` at a syntax error, since recovery from one
    /// needs all of the text.
    fn parse_skimmed<'a>(&self, skimmed: Skimmed) -> Result<Option<(Facts<'a>, Tree)>, Refusal> {
        let Skimmed { abridged, comments, mut strings } = skimmed;
        let parsed = self.parse_only(&abridged.bytes)?;
        if parsed.root_node().has_error() {
            return Ok(None);
        }
        let mut tree = Tree::new(&parsed, |it| abridged.origin(it), &self.comment_kinds)?;
        let end = abridged.origin(abridged.bytes.len()..abridged.bytes.len());
        tree.widen(comments.first().map_or(end, |first| first.cover(end)));
        if !self.query.captures(&Role::String) {
            strings.clear();
        }
        Ok(Some((Facts { comments, strings, ..Facts::default() }, tree)))
    }

    fn tree(&self, text: &[u8]) -> Result<Tree, Refusal> {
        // Some grammars look for a line end forever, out of reach of the time limit.
        let ended =
            if text.ends_with(b"\n") { Cow::Borrowed(text) } else { [text, b"\n"].concat().into() };
        let place = |it: Range<usize>| Span::from(it.start.min(text.len())..it.end.min(text.len()));
        Tree::new(&self.parse_only(&ended)?, place, &self.comment_kinds)
    }

    fn parse_only(&self, text: &[u8]) -> Result<tree_sitter::Tree, Refusal> {
        let deadline = Instant::now() + limits::parse_time(text.len());
        let mut steps = 0;
        let mut watch = |_: &ParseState| {
            steps += STEPS_PER_CALL;
            let may_go_on = steps <= limits::PARSE_STEPS && Instant::now() < deadline;
            if may_go_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let parsed = PARSER.with_borrow_mut(|parser| {
            parser.set_language(&self.language).expect("built-in grammars suit the runtime");
            let options = ParseOptions::new().progress_callback(&mut watch);
            let mut read = |offset: usize, _| text.get(offset..).unwrap_or_default();
            let parsed = parser.parse_with_options(&mut read, None, Some(options));
            // A parse that was cut off keeps its memory until then.
            parser.reset();
            parsed
        });
        parsed.ok_or(if steps > limits::PARSE_STEPS { Refusal::TooMany } else { Refusal::TooSlow })
    }
}
