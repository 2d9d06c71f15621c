//! From the bytes of a file to the text that front ends read, and from offsets back to places.

mod byte_set;
mod decode;
mod embedded;
mod encode;
mod lines;
mod normalize;
mod span;

use std::sync::{Arc, OnceLock};

pub use self::byte_set::{BLANKS, ByteSet};
pub use self::decode::{Decoded, decode};
use self::embedded::Embedding;
pub use self::embedded::{Cut, Cutter, Uncut};
pub use self::encode::encode;
pub use self::lines::{Lines, Position, line_starts};
pub use self::span::Span;

/// A file's text with LF line ends and composed accents, so that findings do not depend on how
/// it was saved. Every [`Span`] counts bytes of this text.
pub struct Source {
    text: String,
    /// Present only where normalizing or cutting changed something.
    original: Option<normalize::Original>,
    embedding: Option<Embedding>,
    lines: OnceLock<Lines>,
    original_lines: OnceLock<Lines>,
}

impl Source {
    pub fn new(text: String) -> Self {
        let (text, original) = normalize::normalize(text);
        let [lines, original_lines] = Default::default();
        Self { text, original, embedding: None, lines, original_lines }
    }

    /// Its text is only the code that `cutter` finds in `host`.
    pub fn embedded(host: String, cutter: Arc<dyn Cutter>) -> Result<Self, Uncut> {
        let (text, original, embedding) = cutter.cut(&host)?.finish(host, cutter);
        let [lines, original_lines] = Default::default();
        Ok(Self {
            text,
            original: Some(original),
            embedding: Some(embedding),
            lines,
            original_lines,
        })
    }

    /// Another version of the same file, unless its code cannot be cut out.
    pub fn revised(&self, original: String) -> Option<Self> {
        match &self.embedding {
            Some(embedding) => Self::embedded(original, Arc::clone(&embedding.cutter)).ok(),
            None => Some(Self::new(original)),
        }
    }

    pub const fn is_embedded(&self) -> bool {
        self.embedding.is_some()
    }

    /// The text that was hidden from among its code.
    pub fn hidden(&self) -> &str {
        self.embedding.as_ref().map_or("", |it| &it.hidden)
    }

    /// Where the script or the cell starts that holds `offset`, and the number of such a cell.
    pub fn part_at(&self, offset: u32) -> (u32, Option<u32>) {
        let parts = self.embedding.as_ref().map_or(&[][..], |it| &it.parts);
        let before = &parts[..parts.partition_point(|it| it.start <= offset)];
        before.last().map_or((0, None), |it| (it.start, it.cell))
    }

    /// How new text is written into [`Self::original`]. A notebook holds its code in JSON strings.
    pub fn spelling(&self, text: &str) -> String {
        let quoted = self.part_at(0).1.map(|_| serde_json::Value::from(text).to_string());
        quoted.map_or_else(|| text.to_owned(), |it| it[1..it.len() - 1].to_owned())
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

    /// As reports give it. For embedded code that is its place in the whole file.
    pub fn reported_position(&self, offset: u32) -> Position {
        match self.original.as_ref().filter(|_| self.is_embedded()) {
            Some(original) => (self.original_lines.get_or_init(|| Lines::new(&original.text)))
                .position(&original.text, original.offset(offset)),
            None => self.position(offset),
        }
    }

    /// The column of `offset` in the characters of [`Self::original`], where that may not be the
    /// one of [`Self::reported_position`].
    pub fn saved_column(&self, offset: u32) -> Option<u32> {
        let original = self.original.as_ref().filter(|_| !self.is_embedded())?;
        let lines = self.original_lines.get_or_init(|| Lines::new(&original.text));
        let before = |offset| lines.characters_before(&original.text, original.offset(offset));
        Some(before(offset) - before(self.line_at(offset).start) + 1)
    }

    /// The line that holds `offset`, without its line end.
    pub fn line_at(&self, offset: u32) -> Span {
        // Looking around is quicker than finding all the lines, unless this one is very long.
        const REACH: usize = 256;
        let (before, after) = self.text.as_bytes().split_at(self.text.len().min(offset as usize));
        let from = before.len().saturating_sub(REACH);
        let ends = memchr::memrchr(b'\n', &before[from..])
            .zip(memchr::memchr(b'\n', &after[..after.len().min(REACH)]));
        ends.map_or_else(
            || self.lines().span_at(offset),
            |(start, end)| Span::from(from + start + 1..before.len() + end),
        )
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

/// The length of the `/* */` comment whose first `/` stands just before `rest`, without that `/`.
pub fn block_comment(rest: &[u8]) -> usize {
    let mut slashes = memchr::memchr_iter(b'/', rest);
    slashes.find(|&at| at > 1 && rest[at - 1] == b'*').map_or(rest.len(), |at| at + 1)
}

/// Hides `bytes` behind spaces, so that every offset and every line stays where it is.
pub fn blank(bytes: &mut [u8]) {
    bytes.iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
}
