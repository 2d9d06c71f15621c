//! From the bytes of a file to the text that front ends read, and from offsets back to places.

mod decode;
mod encode;
mod lines;
mod normalize;
mod span;

use std::sync::OnceLock;

pub use self::decode::{Decoded, decode};
pub use self::encode::encode;
pub use self::lines::{Lines, Position};
pub use self::span::Span;

/// A file's text with LF line ends and composed accents, so that findings do not depend on how
/// it was saved. Every [`Span`] counts bytes of this text.
pub struct Source {
    text: String,
    /// Present only where normalizing changed something.
    original: Option<normalize::Original>,
    lines: OnceLock<Lines>,
    original_lines: OnceLock<Lines>,
}

impl Source {
    pub fn new(text: String) -> Self {
        let (text, original) = normalize::normalize(text);
        Self { text, original, lines: OnceLock::new(), original_lines: OnceLock::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn into_text(self) -> String {
        self.text
    }

    /// The text as it was given, which is what edits apply to.
    pub fn original(&self) -> &str {
        self.original.as_ref().map_or(&self.text, |original| &original.text)
    }

    /// Where `span` lies in [`Self::original`].
    pub fn original_span(&self, span: Span) -> Span {
        self.original.as_ref().map_or(span, |original| Span {
            start: original.offset(span.start),
            end: original.offset(span.end),
        })
    }

    /// Built on first use, since a clean file never needs it.
    pub fn lines(&self) -> &Lines {
        self.lines.get_or_init(|| Lines::new(&self.text))
    }

    pub fn position(&self, offset: u32) -> Position {
        self.lines().position(&self.text, offset)
    }

    /// The column of `offset` in the characters of [`Self::original`].
    pub fn saved_column(&self, offset: u32) -> u32 {
        let Some(original) = &self.original else { return self.position(offset).column };
        let lines = self.original_lines.get_or_init(|| Lines::new(&original.text));
        let before = |offset| lines.characters_before(&original.text, original.offset(offset));
        before(offset) - before(self.line_at(offset).start) + 1
    }

    /// The line that holds `offset`, without its line end.
    pub fn line_at(&self, offset: u32) -> Span {
        self.lines().span_at(offset)
    }

    pub fn whole(&self) -> Span {
        Span::from(0..self.text.len())
    }

    /// Whether only indentation precedes `offset` on its line.
    pub fn starts_line(&self, offset: u32) -> bool {
        let before = self.text[..offset as usize].trim_end_matches([' ', '\t']);
        before.is_empty() || before.ends_with('\n')
    }
}

/// Hides `bytes` behind spaces, so that every offset and every line stays where it is.
pub fn blank(bytes: &mut [u8]) {
    bytes.iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
}
