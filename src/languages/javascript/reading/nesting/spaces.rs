//! The rare spaces and line ends of JavaScript, which must not hide anything from the scan.

use std::borrow::Cow;
use std::iter::repeat_n;

use oxc_syntax::identifier::is_irregular_whitespace;
use oxc_syntax::line_terminator::is_irregular_line_terminator;

/// Stands for a line end that ends a comment, but not a string.
pub const SOFT_END: u8 = b'\r';

/// The text with ASCII in their place, at the same offsets.
pub fn plain(text: &str) -> Cow<'_, str> {
    // Without branches, it looks at many bytes at once.
    const CHUNK: usize = 128;
    let is_unusual = |byte: &u8| !byte.is_ascii() | matches!(byte, b'\x0b' | b'\x0c');
    let has_rare = text.as_bytes().chunks(CHUNK).enumerate().any(|(number, chunk)| {
        let [start, end] = [number, number + 1].map(|it| it * CHUNK);
        let part = || &text[text.floor_char_boundary(start)..text.floor_char_boundary(end)];
        chunk.iter().fold(false, |seen, it| seen | is_unusual(it))
            && part().chars().any(|it| stand_in(it).is_some())
    });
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rare_space_is_found_at_any_offset() {
        for (rare, usual) in [("\x0c", " "), ("\u{a0}", "  "), ("\u{2028}", "\r\r\r")] {
            for before in (0..300).map(|length| "a".repeat(length)) {
                assert_eq!(plain(&[&before, rare].concat()), [&before, usual].concat());
            }
        }
    }
}
