//! Finds the spans of a file in the editor's buffers, whose text is not normalized.

use lsp_types::Range;

use super::content::Content;
use super::grid::{Grid, Scale};
use super::params::Buffer;
use crate::project::run::OpenFile;
use crate::source::{Source, Span};

pub struct Positions<'s> {
    source: &'s Source,
    /// The length of the byte-order mark, which a buffer has and a source lacks.
    mark: usize,
    parts: Vec<Part<'s>>,
}

struct Part<'s> {
    buffer: &'s Buffer,
    grid: Grid,
    /// Where it starts in the file.
    start: usize,
    /// The file holds a cell as a JSON string.
    escapes: Option<Scale>,
}

pub struct Place<'s> {
    pub uri: &'s str,
    pub range: Range,
    is_in_cell: bool,
}

impl<'s> Positions<'s> {
    /// `None` for a notebook without cells.
    pub fn new(file: &'s OpenFile<'_>, content: &'s Content) -> Option<Self> {
        let part = |buffer: &'s Buffer, start, escapes| Part {
            buffer,
            grid: Grid::new(&buffer.text),
            start,
            escapes,
        };
        let parts = match content {
            Content::Text(buffer) => vec![part(buffer, 0, None)],
            Content::Notebook(notebook) => Vec::from_iter(notebook.cells.iter().map(|cell| {
                let escapes = Scale::new(&cell.buffer.text, escaped_length, char::len_utf8);
                part(&cell.buffer, cell.start, Some(escapes))
            })),
        };
        let mark = if file.has_byte_order_mark { '\u{feff}'.len_utf8() } else { 0 };
        (!parts.is_empty()).then_some(Self { source: &file.source, mark, parts })
    }

    /// A span that goes on past a cell ends with it.
    pub fn place(&self, span: Span) -> Place<'s> {
        let bytes = self.source.original_span(span).range();
        let index = self.parts.partition_point(|it| it.start <= bytes.start).saturating_sub(1);
        let Part { buffer, grid, start, escapes } = &self.parts[index];
        let own = |offset: usize| {
            let offset = (offset + self.mark).saturating_sub(*start);
            escapes.as_ref().map_or(offset, |it| it.shorten(offset)).min(buffer.text.len())
        };
        let range = grid.range(own(bytes.start)..own(bytes.end));
        Place { uri: &buffer.uri, range, is_in_cell: escapes.is_some() }
    }

    /// How new text is written at `place`.
    pub fn spelling(&self, text: &str, place: &Place<'_>) -> String {
        if place.is_in_cell { text.to_owned() } else { self.source.spelling(text) }
    }
}

/// How many bytes `serde_json` writes for it.
const fn escaped_length(character: char) -> usize {
    match character {
        '"' | '\\' | '\n' | '\r' | '\t' | '\u{8}' | '\u{c}' => r"\n".len(),
        ..' ' => r"\u0000".len(),
        _ => character.len_utf8(),
    }
}
