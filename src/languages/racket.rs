//! The text of Racket's @-expressions, in which quotes and `;` mean nothing.

use crate::facts::Facts;
use crate::source::blank;
use crate::syntax::{Dialect, Input};

pub struct Racket;

impl Dialect for Racket {
    fn readings(&self, input: &Input<'_>, _: &mut Facts<'_>) -> Vec<Vec<u8>> {
        let line = input.text().lines().find(|line| line.starts_with("#lang")).unwrap_or_default();
        let has_text = line.contains("at-exp") || line.contains("scribble/");
        Vec::from_iter(has_text.then(|| without_text(input.text().as_bytes())))
    }
}

fn without_text(text: &[u8]) -> Vec<u8> {
    let (mut reading, mut at) = (text.to_vec(), 0);
    // The depths of brackets at which an `@` waits for its text.
    let (mut waiting, mut depth) = (Vec::new(), 0_usize);
    while let Some(rest) = text.get(at..).filter(|it| !it.is_empty()) {
        at += match rest {
            [b'#', b'\\', ..] => 3,
            [b'"', ..] => string_length(rest),
            [b'@', b';', b'{', ..] => {
                let length = 2 + text_length(&rest[2..]);
                blank(&mut reading[at..at + length]);
                length
            }
            [b';', ..] => memchr::memchr(b'\n', rest).unwrap_or(rest.len()),
            [b'{', ..] if waiting.pop_if(|it| *it == depth).is_some() => {
                let length = text_length(rest);
                blank(&mut reading[at..at + length]);
                length
            }
            [sign, ..] => {
                match sign {
                    b'@' => waiting.push(depth),
                    b'(' | b'[' => depth += 1,
                    b')' | b']' => depth = depth.saturating_sub(1),
                    _ => {}
                }
                let is_over =
                    |it: &mut usize| *it > depth || (*it == depth && sign.is_ascii_whitespace());
                while waiting.pop_if(is_over).is_some() {}
                1
            }
            [] => 1,
        };
    }
    reading
}

fn string_length(text: &[u8]) -> usize {
    let mut is_escaped = true;
    let is_end = |&byte: &u8| {
        let was_escaped = std::mem::replace(&mut is_escaped, false);
        is_escaped = byte == b'\\' && !was_escaped;
        byte == b'"' && !was_escaped
    };
    text.iter().position(is_end).map_or(text.len(), |end| end + 1)
}

/// Braces in the text are balanced.
fn text_length(text: &[u8]) -> usize {
    let mut depth = 0;
    let is_end = |byte: &u8| {
        depth += isize::from(*byte == b'{') - isize::from(*byte == b'}');
        depth == 0
    };
    text.iter().position(is_end).map_or(text.len(), |end| end + 1)
}
