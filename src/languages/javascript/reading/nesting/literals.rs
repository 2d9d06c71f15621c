//! Where words, comments and literals end. Each function takes the text after the first byte.

use memchr::memchr2;

use super::spaces::SOFT_END;
use crate::source::ByteSet;

const IN_WORD: ByteSet = ByteSet::word(b"$#\\");

pub const fn is_word(byte: u8) -> bool {
    IN_WORD.has(byte)
}

pub fn word(rest: &[u8]) -> usize {
    IN_WORD.run(rest)
}

pub fn line(rest: &[u8]) -> usize {
    memchr2(b'\n', SOFT_END, rest).unwrap_or(rest.len())
}

/// A string or a regular expression. One that is left open ends with its line.
pub fn quoted(rest: &[u8], quote: u8) -> usize {
    let (mut at, mut in_class) = (0, false);
    while let Some(&byte) = rest.get(at) {
        match byte {
            b'\n' => return at,
            b'\\' => at += 1,
            b'[' | b']' if quote == b'/' => in_class = byte == b'[',
            _ if byte == quote && !in_class => return at + 1,
            _ => {}
        }
        at += 1;
    }
    rest.len()
}
