//! Splits a text into logical lines.

use std::cmp::Reverse;

use memchr::{memchr, memchr2, memchr3, memmem};

use super::line::{IN_WORD, Line};
use crate::languages::python::reading::comments::has_directive;
use crate::limits::NESTING;
use crate::source::{ByteSet, Span};

/// The bytes that shape a logical line outside brackets, and within them.
const SIGNS: [ByteSet; 2] = [ByteSet::of(b"\n\\#'\"()[]{}=:;"), ByteSet::of(b"#'\"()[]{}")];

/// It ends early at anything that only the parser can follow.
pub struct Lines<'t> {
    text: &'t str,
    /// Where the next line starts.
    pub start: usize,
    /// Where `for`, `lambda` and `:=` stand ahead, last first.
    binders: Vec<usize>,
    /// Those that have been passed.
    pub comments: Vec<Span>,
}

impl Iterator for Lines<'_> {
    type Item = Line;

    fn next(&mut self) -> Option<Line> {
        let bytes = self.text.as_bytes();
        let mut line = Line::starting(bytes, self.start);
        let (mut depth, mut next) = (0_usize, line.start + line.keyword);
        if line.keyword(self.text) == "for" {
            self.pass_binders(next);
        }
        let end = loop {
            let signs = &SIGNS[usize::from(depth > 0)];
            let at = next + bytes.get(next..)?.iter().position(|&it| signs.has(it))?;
            next = at + 1;
            match bytes[at] {
                b'\n' => break at,
                b'#' => {
                    next = self.pass_comment(at, &mut line)?;
                    if depth == 0 {
                        break at;
                    }
                    line.holds_comment = true;
                }
                b'\\' => next += bytes[next..].starts_with(b"\n").then_some(1)?,
                b'"' | b'\'' => {
                    next = string_end(bytes, at)?;
                    line.is_intricate |= self.pass_binders(at);
                    line.is_intricate |= self.pass_binders(next) && is_formatted(bytes, at);
                }
                b'(' | b'[' | b'{' => {
                    line.last_opener = if depth == 0 { at } else { line.last_opener };
                    depth += 1;
                    line.is_intricate |= depth > NESTING;
                }
                b')' | b']' | b'}' => {
                    depth = depth.checked_sub(1)?;
                    line.last_bracket = Some(at);
                }
                b';' => line.is_intricate = true,
                b':' => line.first_colon = line.first_colon.or(Some(at)),
                _ if bytes.get(next) == Some(&b'=') => next += 1,
                _ => match bytes[line.start..at] {
                    [.., b'<', b'<'] | [.., b'>', b'>'] => line.last_assignment = Some(at),
                    [.., b'<' | b'>' | b'!'] => {}
                    _ => line.last_assignment = Some(at),
                },
            }
        };
        line.end = line.start + bytes[line.start..end].trim_ascii_end().len();
        line.is_intricate |= self.pass_binders(end);
        line.is_intricate |= line.has_directive && bytes[line.start..end].contains(&b'\n');
        self.start = next;
        Some(line)
    }
}

impl<'t> Lines<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, start: 0, binders: binders(text.as_bytes()), comments: Vec::new() }
    }

    /// Gives the start of the line after it.
    fn pass_comment(&mut self, start: usize, line: &mut Line) -> Option<usize> {
        let end = start + memchr(b'\n', &self.text.as_bytes()[start..])?;
        line.is_intricate |= self.pass_binders(start);
        line.has_directive |= has_directive(Span::from(start..end), self.text);
        self.pass_binders(end);
        self.comments.push(Span::from(start..end));
        Some(end + 1)
    }

    /// Gives whether there were any before `end`.
    fn pass_binders(&mut self, end: usize) -> bool {
        let count = self.binders.len();
        while self.binders.pop_if(|at| *at < end).is_some() {}
        self.binders.len() < count
    }
}

fn binders(bytes: &[u8]) -> Vec<usize> {
    let words = ["for", "lambda"].into_iter().flat_map(|word| {
        // A number may stand right before a keyword.
        let is_whole = move |&at: &usize| {
            IN_WORD.run(&bytes[at + word.len()..]) == 0 && !bytes[..at].ends_with(b"_")
        };
        memmem::find_iter(bytes, word).filter(is_whole)
    });
    let mut places: Vec<_> = words.chain(memmem::find_iter(bytes, ":=")).collect();
    places.sort_by_key(|&at| Reverse(at));
    places
}

/// `None` for a string that is not closed, or that may hold strings with its own quotes.
pub fn string_end(bytes: &[u8], start: usize) -> Option<usize> {
    let quote = bytes[start];
    let is_long = bytes[start..].starts_with(&[quote; 3]);
    let mut at = start + if is_long { 3 } else { 1 };
    let end = loop {
        let rest = bytes.get(at..)?;
        at +=
            if is_long { memchr2(quote, b'\\', rest) } else { memchr3(quote, b'\\', b'\n', rest) }?;
        match bytes[at] {
            b'\\' => at += 2,
            b'\n' => return None,
            _ if !is_long => break at + 1,
            _ if bytes[at..].starts_with(&[quote; 3]) => break at + 3,
            _ => at += 1,
        }
    };
    let count = |brace| memchr::memchr_iter(brace, &bytes[start..end]).count();
    let ends_in_field = is_formatted(bytes, start) && count(b'{') > count(b'}');
    (!ends_in_field).then_some(end)
}

/// Whether the string that opens at `quote` may hold code.
fn is_formatted(bytes: &[u8], quote: usize) -> bool {
    matches!(
        bytes[..quote],
        [.., b'f' | b'F' | b't' | b'T'] | [.., b'f' | b'F' | b't' | b'T', b'r' | b'R']
    )
}
