//! The rare spaces and line ends of JavaScript, which must not hide anything from the scan.

use std::borrow::Cow;
use std::iter::repeat_n;

use memchr::memchr2;
use oxc_syntax::identifier::is_irregular_whitespace;
use oxc_syntax::line_terminator::is_irregular_line_terminator;

/// Stands for a line end that ends a comment, but not a string.
pub const SOFT_END: u8 = b'\r';

/// The text with ASCII in their place, at the same offsets.
pub fn plain(text: &str) -> Cow<'_, str> {
    let has_rare = if text.is_ascii() {
        memchr2(b'\x0b', b'\x0c', text.as_bytes()).is_some()
    } else {
        text.chars().any(|it| stand_in(it).is_some())
    };
    let replaced = |own: char| match stand_in(own) {
        Some(other) => repeat_n(other, own.len_utf8()),
        None => repeat_n(own, 1),
    };
    if has_rare { text.chars().flat_map(replaced).collect() } else { text.into() }
}

fn stand_in(character: char) -> Option<char> {
    match character {
        ' '..='~' => None,
        _ if is_irregular_line_terminator(character) => Some(SOFT_END.into()),
        _ => is_irregular_whitespace(character).then_some(' '),
    }
}
