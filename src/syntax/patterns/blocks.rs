//! Pairs brackets, and the words that open and close a block.

use crate::limits::{NESTING, Refusal};
use crate::notation::Pattern;
use crate::source::Span;

/// The most openers without a partner that one closer passes over.
const MOST_STRAYS: usize = 16;

/// The nested regions between openers and closers. One that is never closed ends with the file.
pub struct Blocks(Vec<Block>);

#[derive(Clone, Copy)]
pub struct Block {
    pub opener: Span,
    pub closer: Span,
    outer: Option<usize>,
}

impl Blocks {
    /// A stray round or square bracket does not upset the braces around it.
    pub fn of_brackets(code: &str) -> Result<Self, Refusal> {
        let brackets = code.match_indices(['(', '[', '{', ')', ']', '}']);
        let marks = brackets.map(|(at, it)| (Span::from(at..at + 1), "([{".contains(it)));
        Self::new(code, marks, |opener, closer| match (opener.text(code), closer.text(code)) {
            ("(", ")") | ("[", "]") | ("{", "}") => Some(true),
            ("{", _) => Some(false),
            _ => None,
        })
    }

    /// An opener within a closer does not count, so `end if` needs no special care. With
    /// `brackets`, a closer counts only within the same brackets as its opener.
    pub fn between(
        open: &Pattern,
        close: &Pattern,
        code: &str,
        brackets: Option<&Self>,
    ) -> Result<Self, Refusal> {
        let marks = |pattern: &Pattern, opens: bool| {
            pattern.words(code).map(|word| (Span::of(word, code), opens)).collect::<Vec<_>>()
        };
        let mut marks = [marks(close, false), marks(open, true)].concat();
        marks.sort_by_key(|&(span, opens)| (span.start, opens));
        marks.dedup_by(|later, earlier| later.0.start < earlier.0.end);
        Self::new(code, marks.into_iter(), |opener, closer| {
            Some(brackets.is_none_or(|it| it.around(opener.start) == it.around(closer.start)))
        })
    }

    /// `pairs` says whether a closer ends an opener, or `None` to ask the one around that.
    fn new(
        code: &str,
        marks: impl Iterator<Item = (Span, bool)>,
        pairs: impl Fn(Span, Span) -> Option<bool>,
    ) -> Result<Self, Refusal> {
        let mut blocks = Vec::<Block>::new();
        let mut open = Vec::new();
        for (span, opens) in marks {
            if opens {
                let closer = Span::from(code.len()..code.len());
                blocks.push(Block { opener: span, closer, outer: open.last().copied() });
                open.push(blocks.len() - 1);
            } else {
                let mut outward = (0..open.len()).rev().take(MOST_STRAYS);
                let answer = |depth: usize| Some((depth, pairs(blocks[open[depth]].opener, span)?));
                if let Some((depth, true)) = outward.find_map(answer) {
                    open.drain(depth..).for_each(|index| blocks[index].closer = span);
                }
            }
            if open.len() > NESTING {
                return Err(Refusal::TooDeep);
            }
        }
        Ok(Self(blocks))
    }

    /// The first block that opens within `head` or after it, and does not close within it.
    pub fn of_head(&self, head: Span) -> Option<Block> {
        let onward = &self.0[self.0.partition_point(|block| block.opener.start < head.start)..];
        onward.iter().copied().find(|block| block.closer.end > head.end)
    }

    /// Where the opener of the innermost block around `offset` starts.
    pub fn around(&self, offset: u32) -> Option<u32> {
        self.innermost(offset).map(|block| block.opener.start)
    }

    /// The same, unless that block is never closed.
    pub fn closed_around(&self, offset: u32) -> Option<u32> {
        self.innermost(offset).filter(|it| !it.closer.is_empty()).map(|it| it.opener.start)
    }

    fn innermost(&self, offset: u32) -> Option<Block> {
        let last = self.0.partition_point(|block| block.opener.end <= offset).checked_sub(1);
        let outward = std::iter::successors(last, |&index| self.0[index].outer);
        outward.map(|index| self.0[index]).find(|block| block.closer.start >= offset)
    }
}
