//! Where the parser may read on trial, going by the few bytes around a bracket.

use oxc_parser::Kind;

use super::literals;
use crate::source::ByteSet;

/// What no expression starts after.
const CALLED: [Kind; 11] = [
    Kind::Ident,
    Kind::If,
    Kind::For,
    Kind::While,
    Kind::Catch,
    Kind::Function,
    Kind::Constructor,
    Kind::Super,
    Kind::From,
    Kind::Get,
    Kind::Set,
];

/// Whether it may take the `(` at `at` for the start of parameters, and be wrong. A name with a
/// type decides for them, and anything but a name or a pattern against.
pub fn may_try_parameters(text: &str, at: usize) -> bool {
    let rest = text.as_bytes()[at + 1..].trim_ascii_start();
    let (name, after) = rest.split_at(literals::word(rest));
    let is_open = match (name, after.trim_ascii_start()) {
        (_, [b')', after @ ..]) => may_start_type(after),
        ([], next) => matches!(next, [b'{' | b'[' | b'.' | b'/' | b'<' | b'-', ..]),
        // A brace may belong to an escape in the name, and the last three may start comments.
        (_, next) => matches!(next, [b',' | b'=' | b'{' | b'/' | b'<' | b'-', ..]),
    };
    is_open && !follows_callee(text, at)
}

/// Whether the `<` at `at` may start types that hold another trial, or a generic function.
pub fn may_try_types(text: &str, at: usize) -> bool {
    const IN_FLAT_TYPE: ByteSet = ByteSet::word(b" \t\n$,.|&[]");
    let rest = &text.as_bytes()[at + 1..];
    match &rest[IN_FLAT_TYPE.run(rest)..] {
        [b';' | b')', ..] | [b'/', b'a'..=b'z', ..] => false,
        [b'>', after @ ..] => may_start_parameters(after) && !follows_callee(text, at),
        _ => true,
    }
}

/// A slash may start a comment.
pub fn may_start_type(rest: &[u8]) -> bool {
    matches!(rest.trim_ascii_start(), [b':' | b'/', ..])
}

pub fn may_start_parameters(rest: &[u8]) -> bool {
    matches!(rest.trim_ascii_start(), [b'(' | b'/', ..])
}

pub fn follows_callee(text: &str, at: usize) -> bool {
    let before = text[..at].strip_suffix(' ').unwrap_or(&text[..at]);
    let length = before.bytes().rev().take_while(|&it| literals::is_word(it)).count();
    let (rest, word) = before.split_at(before.len() - length);
    // An escape may spell a keyword.
    let is_plain = length > 0 && !word.contains('\\') && !rest.ends_with('}');
    is_plain && CALLED.contains(&Kind::match_keyword(word))
}
