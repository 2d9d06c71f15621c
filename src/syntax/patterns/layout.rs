//! How far a declaration reaches, by the brackets, blocks and indentation around it.

use std::cell::OnceCell;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::blocks::Blocks;
use crate::limits::Refusal;
use crate::notation::Pattern;
use crate::source::{Source, Span};

/// Further along its line, a declaration heads no indented block. This keeps long lines linear.
const LAST_HEAD_COLUMN: u32 = 200;

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Extent {
    #[default]
    Match,
    Line,
    /// To the end of the block that opens in it or next.
    Block,
    /// Over the following lines that are indented further.
    Indent,
    /// Up to the next match of the same pattern.
    Next,
    /// Through the next match of `close`.
    Until,
    File,
}

/// An extent, with the patterns that delimit it.
#[derive(Clone, Copy)]
pub struct Reach<'a> {
    pub extent: Extent,
    pub open: Option<&'a Pattern>,
    pub close: Option<&'a Pattern>,
    /// Whether a block closes only within the brackets that it opened in.
    pub same_level: bool,
}

/// The structure of one file's code, each part of it worked out on first use.
pub struct Layout<'l> {
    source: &'l Source,
    code: &'l str,
    brackets: OnceCell<Result<Blocks, Refusal>>,
    /// By the sources of the patterns that open and close them.
    blocks: FxHashMap<(&'l str, &'l str), Blocks>,
    /// The ends of the matches of each `close`, by its source.
    closers: FxHashMap<&'l str, Vec<u32>>,
}

impl<'l> Layout<'l> {
    pub fn new(source: &'l Source, code: &'l str) -> Self {
        let (blocks, closers) = Default::default();
        Self { source, code, brackets: OnceCell::new(), blocks, closers }
    }

    /// Where the declaration ends that starts with `head`. The one after it starts at `next`.
    pub fn end(&mut self, reach: Reach<'l>, head: Span, next: u32) -> Result<u32, Refusal> {
        let (code, file_end) = (self.code, self.code.len() as u32);
        Ok(match (reach.extent, reach.close) {
            (Extent::Match, _) => head.end,
            (Extent::Line, _) => self.source.line_at(head.end).end.min(next),
            (Extent::Indent, _) => self.indented_end(head)?,
            (Extent::Next, _) => next,
            (Extent::File, _) | (Extent::Until, None) => file_end,
            (Extent::Until, Some(close)) => {
                let ends = self.closers.entry(close.source()).or_insert_with(|| {
                    close.words(code).map(|word| Span::of(word, code).end).collect()
                });
                let end = ends.get(ends.partition_point(|&end| end <= head.end));
                end.copied().unwrap_or(file_end).min(next)
            }
            (Extent::Block, _) => {
                let block = self.blocks(reach)?.of_head(head);
                // A block that opens after the next match belongs to that one.
                block.filter(|it| it.opener.start < next).map_or(head.end, |it| it.closer.end)
            }
        })
    }

    /// The inside of the brackets that open at the end of `head`, or right after it.
    pub fn brackets_after(&self, head: Span) -> Result<Option<Span>, Refusal> {
        let last = Span::new(head.end.saturating_sub(1), head.end);
        Ok(self.brackets()?.of_head(last).and_then(|block| {
            let gap = self.code.get(head.end as usize..block.opener.start as usize);
            let is_adjacent = gap.unwrap_or_default().trim_start().is_empty();
            is_adjacent.then_some(Span::new(block.opener.end, block.closer.start))
        }))
    }

    /// Tells apart the insides of different brackets, or of the blocks that `reach` delimits.
    pub fn level(&mut self, reach: Reach<'l>, offset: u32) -> Result<Option<u32>, Refusal> {
        Ok(self.blocks(reach)?.around(offset))
    }

    pub fn column(&self, offset: u32) -> u32 {
        offset - self.source.line_at(offset).start
    }

    fn brackets(&self) -> Result<&Blocks, Refusal> {
        self.brackets.get_or_init(|| Blocks::of_brackets(self.code)).as_ref().map_err(|it| *it)
    }

    fn blocks(&mut self, reach: Reach<'l>) -> Result<&Blocks, Refusal> {
        let Some((open, close)) = reach.open.zip(reach.close) else { return self.brackets() };
        let brackets = if reach.same_level {
            self.brackets()?;
            self.brackets.get().and_then(|it| it.as_ref().ok())
        } else {
            None
        };
        Ok(match self.blocks.entry((open.source(), close.source())) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                entry.insert(Blocks::between(open, close, self.code, brackets)?)
            }
        })
    }

    /// Lines within brackets that the declaration opens belong to it, however they are indented.
    fn indented_end(&self, head: Span) -> Result<u32, Refusal> {
        if self.column(head.start) > LAST_HEAD_COLUMN && !self.source.starts_line(head.start) {
            return Ok(head.end);
        }
        let brackets = self.brackets()?;
        let indent = |line: &str| line.len() - line.trim_start().len();
        let own_indent = indent(self.source.line_at(head.start).text(self.code));
        let continues = |line: &&str| {
            let opener = || brackets.closed_around(Span::of(line, self.code).start);
            indent(line) > own_indent || opener().is_some_and(|opener| opener >= head.start)
        };
        let first_line_end = self.source.line_at(head.end).end;
        let lines = self.code[first_line_end as usize..].split('\n').skip(1);
        let last = lines.filter(|line| !line.trim_start().is_empty()).take_while(continues).last();
        Ok(last.map_or(first_line_end, |line| Span::of(line, self.code).end))
    }
}
