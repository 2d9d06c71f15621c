//! From offsets to lines and columns.

use serde::{Deserialize, Serialize};

use super::span::Span;

/// Characters are counted ahead in blocks of this many bytes, so a column on a very long line
/// costs no more than on a short one.
const BLOCK: usize = 256;

/// A line and a column, both from 1. Columns count characters.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// Where the lines of a text start.
pub struct Lines {
    starts: Vec<u32>,
    length: u32,
    characters_before_block: Vec<u32>,
}

impl Lines {
    pub fn new(text: &str) -> Self {
        let totals = text.as_bytes().chunks(BLOCK).scan(0, |total, block| {
            *total += characters(block);
            Some(*total)
        });
        Self {
            starts: line_starts(text).map(|at| at as u32).collect(),
            length: text.len() as u32,
            characters_before_block: std::iter::once(0).chain(totals).collect(),
        }
    }

    pub fn position(&self, text: &str, offset: u32) -> Position {
        let index = self.index_at(offset);
        let before = |offset| self.characters_before(text, offset);
        Position { line: index as u32 + 1, column: before(offset) - before(self.starts[index]) + 1 }
    }

    pub(super) fn characters_before(&self, text: &str, offset: u32) -> u32 {
        let block = offset as usize / BLOCK;
        self.characters_before_block[block]
            + characters(&text.as_bytes()[block * BLOCK..offset as usize])
    }

    pub(super) fn span_at(&self, offset: u32) -> Span {
        let index = self.index_at(offset);
        let end = self.starts.get(index + 1).map_or(self.length, |next| next - 1);
        Span::new(self.starts[index], end)
    }

    fn index_at(&self, offset: u32) -> usize {
        self.starts.partition_point(|&start| start <= offset) - 1
    }
}

/// LF, CRLF and CR each end a line.
pub fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    let breaks = memchr::memchr2_iter(b'\n', b'\r', text.as_bytes());
    let ends = breaks.filter(|&at| !text[at..].starts_with("\r\n"));
    std::iter::once(0).chain(ends.map(|at| at + 1))
}

fn characters(bytes: &[u8]) -> u32 {
    const CONTINUATION: u8 = 0b10;
    if bytes.is_ascii() {
        return bytes.len() as u32;
    }
    bytes.iter().filter(|&&byte| byte >> 6 != CONTINUATION).count() as u32
}
