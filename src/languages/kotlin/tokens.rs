//! Enough of a lexer to tell code from comments and strings before the grammar has seen them.

use crate::syntax::comments;

/// The words, literals and signs of a text, without its comments. A string is one token, with the
/// code in its templates.
#[derive(Clone)]
pub struct Tokens<'t>(pub &'t str);

impl<'t> Tokens<'t> {
    pub fn peek(&self) -> &'t str {
        self.clone().next().unwrap_or_default()
    }

    /// Takes the token that starts right here, with no space before it, if it is `sign`.
    pub fn eat(&mut self, sign: char) -> bool {
        self.0.strip_prefix(sign).map(|rest| self.0 = rest).is_some()
    }

    /// Takes brackets that start right here, and returns what they hold.
    pub fn brackets(&mut self, open: char, close: char) -> Option<&'t str> {
        let content = self.eat(open).then_some(self.0)?;
        let mut depth = 1_usize;
        while depth > 0 {
            let token = self.next()?;
            depth = depth + usize::from(token.starts_with(open))
                - usize::from(token.starts_with(close));
        }
        Some(&content[..content.len() - self.0.len() - 1])
    }
}

impl<'t> Iterator for Tokens<'t> {
    type Item = &'t str;

    fn next(&mut self) -> Option<&'t str> {
        loop {
            let text = self.0.trim_ascii_start();
            let bytes = text.as_bytes();
            let (length, is_comment) = match bytes {
                [] => return None,
                [b'/', b'/', ..] | [b'#', b'!', ..] => (line_length(bytes), true),
                [b'/', b'*', ..] => (comments::nested_length(bytes, b"/*", b"*/"), true),
                [b'"', ..] => (string_length(bytes), false),
                [b'\'' | b'`', ..] => (quoted_length(bytes), false),
                [first, ..] if is_in_word(*first) => {
                    (bytes.iter().take_while(|&&it| is_in_word(it)).count(), false)
                }
                _ => (1, false),
            };
            let (token, rest) = text.split_at(length);
            self.0 = rest;
            if !is_comment {
                return Some(token);
            }
        }
    }
}

pub fn is_word(token: &str) -> bool {
    token.bytes().next().is_some_and(|first| is_in_word(first) || first == b'`')
}

const fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$') || !byte.is_ascii()
}

fn line_length(bytes: &[u8]) -> usize {
    memchr::memchr(b'\n', bytes).unwrap_or(bytes.len())
}

/// A character or a name in backticks. One that is not closed ends with its line.
fn quoted_length(bytes: &[u8]) -> usize {
    let start = if bytes.starts_with(br"'\'") { 3 } else { 1 };
    memchr::memchr2(bytes[0], b'\n', &bytes[start..]).map_or(bytes.len(), |at| start + at + 1)
}

/// What is open within a string.
#[derive(Clone, Copy)]
enum Open {
    Plain,
    Raw,
    Brace,
}

fn string_length(bytes: &[u8]) -> usize {
    let (mut at, mut open) = (0, Vec::new());
    while let Some(rest @ [_, ..]) = bytes.get(at..) {
        let (length, opened, closes) = match (open.last(), rest) {
            (None | Some(Open::Brace), [b'"', b'"', b'"', ..]) => (3, Some(Open::Raw), false),
            (None | Some(Open::Brace), [b'"', ..]) => (1, Some(Open::Plain), false),
            (Some(Open::Brace), [b'{', ..]) => (1, Some(Open::Brace), false),
            (Some(Open::Brace), [b'\'', ..]) => (quoted_length(rest), None, false),
            (Some(Open::Brace), [b'}', ..]) | (Some(Open::Plain), [b'"' | b'\n', ..]) => {
                (1, None, true)
            }
            (Some(Open::Raw), [b'"', b'"', b'"', ..]) => {
                (rest.iter().take_while(|&&it| it == b'"').count(), None, true)
            }
            (Some(Open::Plain), [b'\\', ..]) => (2, None, false),
            (_, [b'$', b'{', ..]) => (2, Some(Open::Brace), false),
            _ => (1, None, false),
        };
        at += length;
        open.truncate(open.len() - usize::from(closes));
        open.extend(opened);
        if open.is_empty() {
            return at;
        }
    }
    bytes.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_holds_its_templates() {
        let strings = [r#""a ${f("}", '"') { 1 }} \" é""#, r#""""\ "${"b"}"""""#, r"'\''", "\"é\\"];
        assert_eq!(Tokens(&strings.join(" /* /* \" */ */ ")).collect::<Vec<_>>(), strings);
    }
}
