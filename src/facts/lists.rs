//! Splits the text of a list in parentheses, which some front ends never parse.

use smallvec::SmallVec;

use super::file::Facts;
use crate::source::Span;

/// No list that people compare by eye is longer. The limit keeps nested lists linear.
const LONGEST: usize = 2048;

pub struct Listing {
    /// Each with the comments in it, and without blanks at its ends.
    pub items: SmallVec<[Span; 6]>,
    /// From one parenthesis to the other.
    pub extent: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Angles {
    /// As in the types of a signature.
    AreBrackets,
    AreOperators,
}

impl Listing {
    /// The list whose `(` stands at `open`, or `None` if it does not close.
    pub fn at(open: u32, angles: Angles, facts: &Facts<'_>, text: &str) -> Option<Self> {
        let (bytes, open) = (text.as_bytes(), open as usize);
        let (mut items, mut start, mut at, mut depth) = (SmallVec::new(), open + 1, open, 0_usize);
        while at < open + LONGEST {
            match *bytes.get(at)? {
                b'(' | b'[' | b'{' => depth += 1,
                b'<' if angles == Angles::AreBrackets => depth += 1,
                b'>' if angles == Angles::AreBrackets && !b"-=".contains(&bytes[at - 1]) => {
                    depth = depth.checked_sub(1).filter(|&it| it > 0)?;
                }
                sign @ (b',' | b')') if depth == 1 => {
                    let item = Span::from(start..at).trimmed(text);
                    items.extend((facts.next_code(text, item.start) < item.end).then_some(item));
                    if sign == b')' {
                        return Some(Self { items, extent: Span::from(open..at + 1) });
                    }
                    start = at + 1;
                }
                b')' | b']' | b'}' => depth = depth.checked_sub(1).filter(|&it| it > 0)?,
                // A lifetime.
                b'\'' if b"&<".contains(&bytes[at - 1]) => {}
                b'"' | b'\'' | b'`' => at += quoted_length(&bytes[at..]).unwrap_or(0),
                b'/' | b'#' => {
                    at = facts.comment_at(at as u32).map_or(at, |it| it.end as usize - 1);
                }
                _ => {}
            }
            at += 1;
        }
        None
    }
}

/// How far on the closing quote is, if it is on the same line.
fn quoted_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 1;
    while at < LONGEST {
        match *bytes.get(at)? {
            b'\n' => break,
            b'\\' => at += 2,
            byte if byte == bytes[0] => return Some(at),
            _ => at += 1,
        }
    }
    None
}
