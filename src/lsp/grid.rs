//! Places as the protocol gives them: lines from 0, and columns in UTF-16 code units.

use lsp_types::{Position, Range};

use crate::source::line_starts;

/// Finds the position of each offset in a text.
pub struct Grid {
    line_starts: Vec<usize>,
    units: Scale,
}

/// From offsets in one spelling of a text to those in a shorter one. With it, a column on a very
/// long line costs no more than on a short one.
pub struct Scale {
    /// Both offsets, after each character whose lengths differ.
    marks: Vec<(usize, usize)>,
}

impl Grid {
    pub fn new(text: &str) -> Self {
        let units = Scale::new(text, char::len_utf8, char::len_utf16);
        Self { line_starts: line_starts(text).collect(), units }
    }

    pub fn range(&self, bytes: std::ops::Range<usize>) -> Range {
        Range::new(self.position(bytes.start), self.position(bytes.end))
    }

    fn position(&self, offset: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let column = self.units.shorten(offset) - self.units.shorten(self.line_starts[line]);
        Position::new(line as u32, column as u32)
    }
}

impl Scale {
    pub fn new(text: &str, long: impl Fn(char) -> usize, short: impl Fn(char) -> usize) -> Self {
        let (mut marks, mut ends) = (Vec::new(), (0, 0));
        for character in text.chars() {
            ends = (ends.0 + long(character), ends.1 + short(character));
            marks.extend((long(character) != short(character)).then_some(ends));
        }
        Self { marks }
    }

    pub fn shorten(&self, offset: usize) -> usize {
        let passed = &self.marks[..self.marks.partition_point(|it| it.0 <= offset)];
        passed.last().map_or(offset, |(long, short)| offset - long + short)
    }
}

/// Where `position` lies in `text`. One past the end of its line stands for that end.
pub fn offset(text: &str, position: Position) -> usize {
    let Some(start) = line_starts(text).nth(position.line as usize) else { return text.len() };
    let mut units = 0;
    let is_reached = |character: char| {
        units += character.len_utf16();
        units > position.character as usize || matches!(character, '\r' | '\n')
    };
    text[start..].find(is_reached).map_or(text.len(), |length| start + length)
}
