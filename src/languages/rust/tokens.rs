//! A lexer for attributes, and for neighbouring files, which are not worth a parse.

use crate::syntax::comments;

/// The words, literals and signs of a text, without its comments.
#[derive(Clone)]
pub struct Tokens<'t>(pub &'t str);

impl<'t> Tokens<'t> {
    /// Takes the next token if it is `wanted`.
    pub fn eat(&mut self, wanted: &str) -> bool {
        let mut ahead = self.clone();
        let is_next = ahead.next() == Some(wanted);
        if is_next {
            *self = ahead;
        }
        is_next
    }

    /// Takes the text up to a comma outside brackets, or up to the bracket that closes an
    /// earlier one. That sign is taken too, but not returned.
    pub fn item(&mut self) -> &'t str {
        self.skip_blanks();
        let (start, mut length, mut depth) = (self.0, 0, 0_usize);
        while let Some(token) = self.next() {
            match token {
                "," | ")" | "]" | "}" if depth == 0 => break,
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth -= 1,
                _ => {}
            }
            length = start.len() - self.0.len();
        }
        &start[..length]
    }

    fn skip_blanks(&mut self) {
        loop {
            self.0 = self.0.trim_ascii_start();
            let length = match self.0.as_bytes() {
                bytes @ [b'/', b'/', ..] => {
                    memchr::memchr2(b'\n', b'\r', bytes).unwrap_or(bytes.len())
                }
                bytes @ [b'/', b'*', ..] => comments::nested_length(bytes, b"/*", b"*/"),
                _ => return,
            };
            self.0 = &self.0[length..];
        }
    }
}

impl<'t> Iterator for Tokens<'t> {
    type Item = &'t str;

    fn next(&mut self) -> Option<&'t str> {
        self.skip_blanks();
        let length = match *self.0.as_bytes().first()? {
            b'"' => quoted_length(self.0.as_bytes()),
            b'\'' => character_length(self.0),
            first if is_in_word(first) => word_length(self.0),
            _ => 1,
        };
        let (token, rest) = self.0.split_at(length);
        self.0 = rest;
        Some(token)
    }
}

/// The content of a string literal, with its escapes as written.
pub fn unquoted(literal: &str) -> Option<&str> {
    literal.trim_start_matches('r').trim_matches('#').strip_prefix('"')?.strip_suffix('"')
}

const fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

/// A word, a raw identifier or a raw string.
fn word_length(text: &str) -> usize {
    let plain_length = |text: &str| text.bytes().take_while(|&it| is_in_word(it)).count();
    let (word, rest) = text.split_at(plain_length(text));
    if !matches!(word, "r" | "br" | "cr") {
        return word.len();
    }
    let fenced = rest.trim_start_matches('#');
    let fence = &rest[..rest.len() - fenced.len()];
    let after = match fenced.strip_prefix('"') {
        Some(content) => content.split_once(&format!("\"{fence}")).map_or("", |(_, after)| after),
        None => &fenced[plain_length(fenced)..],
    };
    text.len() - after.len()
}

/// Up to the next quote like the first byte that no backslash protects.
fn quoted_length(bytes: &[u8]) -> usize {
    let mut at = 1;
    while let Some(found) = bytes.get(at..).and_then(|rest| memchr::memchr2(bytes[0], b'\\', rest))
    {
        at += found + 1;
        if bytes[at - 1] != b'\\' {
            return at;
        }
        at += 1;
    }
    bytes.len()
}

/// A character literal, or only the quote of a lifetime.
fn character_length(text: &str) -> usize {
    let mut content = text.chars().skip(1);
    let is_literal = content.next() == Some('\\') || content.next() == Some('\'');
    if is_literal { quoted_length(text.as_bytes()) } else { 1 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn literals_and_comments_hide_their_content() {
        let text = r##"r#mod /* a /* b */ } */ '}' '\'' &'a r#"}" "# "\"é" // }"##;
        let tokens: Vec<_> = Tokens(text).collect();
        assert_eq!(tokens, ["r#mod", "'}'", r"'\''", "&", "'", "a", r##"r#"}" "#"##, r#""\"é""#]);
    }

    #[test]
    fn what_is_never_closed_ends_with_the_text() {
        for text in ["\"é\\", "r##\"é\"#", "'\\é"] {
            assert_eq!(Tokens(text).collect::<Vec<_>>(), [text]);
        }
        assert_eq!(Tokens("/* é").next(), None);
    }
}
