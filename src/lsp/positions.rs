//! Places as the protocol gives them: lines from 0, and columns in UTF-16 code units.

use lsp_types::{Position, Range};

use crate::project::run::OpenFile;
use crate::source::{Source, Span, line_starts};

/// Finds the spans of a file in the editor's buffer, whose text is not normalized.
pub struct Positions<'s> {
    source: &'s Source,
    has_byte_order_mark: bool,
    line_starts: Vec<usize>,
    /// After each character beyond ASCII: the offset, and by how much bytes outnumber code units
    /// up to there. With it, a column on a very long line costs no more than on a short one.
    surpluses: Vec<(usize, usize)>,
}

impl<'s> Positions<'s> {
    pub fn new(file: &'s OpenFile<'_>) -> Self {
        let text = file.source.original();
        let wide = text.char_indices().filter(|(_, character)| !character.is_ascii());
        let surpluses = wide.scan(0, |surplus, (at, character)| {
            *surplus += character.len_utf8() - character.len_utf16();
            Some((at + character.len_utf8(), *surplus))
        });
        Self {
            source: &file.source,
            has_byte_order_mark: file.has_byte_order_mark,
            line_starts: line_starts(text).collect(),
            surpluses: surpluses.collect(),
        }
    }

    pub fn range(&self, span: Span) -> Range {
        let bytes = self.source.original_span(span).range();
        Range::new(self.position(bytes.start), self.position(bytes.end))
    }

    fn position(&self, offset: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let mark = usize::from(line == 0 && self.has_byte_order_mark);
        let column = self.units_before(offset) - self.units_before(self.line_starts[line]);
        Position::new(line as u32, (mark + column) as u32)
    }

    fn units_before(&self, offset: usize) -> usize {
        let before = &self.surpluses[..self.surpluses.partition_point(|it| it.0 <= offset)];
        offset - before.last().map_or(0, |&(_, surplus)| surplus)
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
