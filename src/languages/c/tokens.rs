//! The tokens of a file as the preprocessor sees them.

use crate::source::{BLANKS, ByteSet, Span, blank, block_comment};

const LETTERS: ByteSet = ByteSet::word(b"$");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Word,
    Number,
    /// A string or character literal.
    Quoted,
    Sign,
}

#[derive(Clone, Copy)]
pub struct Token<'t> {
    pub class: Class,
    /// A slice of the file.
    pub text: &'t str,
    pub starts_line: bool,
}

/// A line that starts with `#`, with its continuations.
pub struct Line<'t> {
    /// The first is the `#`.
    pub tokens: Vec<Token<'t>>,
    /// How many tokens of code come before it.
    pub position: usize,
}

#[derive(Default)]
pub struct Tokens<'t> {
    pub code: Vec<Token<'t>>,
    pub lines: Vec<Line<'t>>,
    /// Line splices and rare white space, which a grammar may not take for blanks.
    odd_blanks: Vec<&'t str>,
}

impl<'t> Tokens<'t> {
    pub fn new(text: &'t str) -> Self {
        const BYTES_PER_TOKEN: usize = 6;
        let code = Vec::with_capacity(text.len() / BYTES_PER_TOKEN);
        let mut tokens = Self { code, ..Self::default() };
        let (mut rest, mut starts_line, mut in_directive) = (unindented(text), true, false);
        while !rest.is_empty() {
            let (class, length) = next(rest);
            let (text, after) = rest.split_at(length);
            rest = unindented(after);
            let Some(class) = class else {
                if text == "\n" {
                    (starts_line, in_directive) = (true, false);
                } else if !text.starts_with('/') {
                    tokens.odd_blanks.push(text);
                }
                continue;
            };
            if starts_line && text == "#" {
                tokens.lines.push(Line { tokens: Vec::new(), position: tokens.code.len() });
                in_directive = true;
            }
            let token = Token { class, text, starts_line };
            match tokens.lines.last_mut().filter(|_| in_directive) {
                Some(line) => line.tokens.push(token),
                None => tokens.code.push(token),
            }
            starts_line = false;
        }
        tokens
    }

    /// The file with blanks for all but its comments and `kept`, which are in the order of the code.
    pub fn text_with_only(&self, kept: impl Iterator<Item = &'t str>, text: &str) -> Vec<u8> {
        let (mut bytes, mut kept) = (text.as_bytes().to_vec(), kept.peekable());
        let mut hide = |part: &str| blank(&mut bytes[Span::of(part, text).range()]);
        for token in &self.code {
            if kept.next_if(|it| it.as_ptr() == token.text.as_ptr()).is_none() {
                hide(token.text);
            }
        }
        self.lines.iter().flat_map(|it| &it.tokens).for_each(|token| hide(token.text));
        self.odd_blanks.iter().copied().for_each(hide);
        bytes
    }
}

fn unindented(text: &str) -> &str {
    &text[BLANKS.run(text.as_bytes())..]
}

/// The class and the length of what `text` starts with. Comments and white space have no class.
fn next(text: &str) -> (Option<Class>, usize) {
    let bytes = text.as_bytes();
    match bytes {
        [b'\\', b'\n', ..] => (None, 2),
        [b'\n'..=b'\r', ..] => (None, 1),
        [b'/', b'/', ..] => (None, line_end(bytes)),
        [b'/', b'*', ..] => (None, 1 + block_comment(&bytes[1..])),
        [b'"' | b'\'', ..] => (Some(Class::Quoted), quoted(bytes)),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Some(Class::Number), number(bytes)),
        [first, ..] if LETTERS.has(*first) => word(text),
        [b'.', b'.', b'.', ..] => (Some(Class::Sign), 3),
        [b':', b':', ..]
        | [b'-', b'>', ..]
        | [b'&', b'&', ..]
        | [b'|', b'|', ..]
        | [b'=' | b'!' | b'<' | b'+' | b'-' | b'|' | b'/', b'=', ..] => (Some(Class::Sign), 2),
        _ => (Some(Class::Sign), 1),
    }
}

fn line_end(bytes: &[u8]) -> usize {
    let mut ends = memchr::memchr_iter(b'\n', bytes);
    ends.find(|&at| !bytes[..at].ends_with(b"\\")).unwrap_or(bytes.len())
}

/// One that is never closed, as in `#error don't`, ends with its line.
fn quoted(bytes: &[u8]) -> usize {
    let mut at = 1;
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'\n' => return at,
            b'\\' => at += 2,
            _ if byte == bytes[0] => return at + 1,
            _ => at += 1,
        }
    }
    bytes.len()
}

fn number(bytes: &[u8]) -> usize {
    let continues = |at: usize| match bytes[at] {
        b'+' | b'-' => matches!(bytes[at - 1], b'e' | b'E' | b'p' | b'P'),
        b'\'' => bytes.get(at + 1).is_some_and(u8::is_ascii_hexdigit),
        byte => byte == b'.' || LETTERS.has(byte),
    };
    (1..bytes.len()).find(|&at| !continues(at)).unwrap_or(bytes.len())
}

/// A word, or a literal with a prefix.
fn word(text: &str) -> (Option<Class>, usize) {
    let length = LETTERS.run(text.as_bytes());
    let (word, rest) = text.split_at(length);
    let literal = match (word, rest.bytes().next()) {
        (_, Some(next)) if next != b'"' && next != b'\'' => None,
        ("R" | "LR" | "uR" | "UR" | "u8R", Some(b'"')) => raw_string(rest),
        ("L" | "u" | "U" | "u8", Some(b'"' | b'\'')) => Some(quoted(rest.as_bytes())),
        _ => None,
    };
    literal.map_or((Some(Class::Word), length), |more| (Some(Class::Quoted), length + more))
}

fn raw_string(text: &str) -> Option<usize> {
    const LONGEST_TAG: usize = 16;
    let open = text.bytes().take(LONGEST_TAG + 2).position(|byte| byte == b'(')?;
    let closer = format!("){}\"", &text[1..open]);
    Some(text[open..].find(&closer).map_or(text.len(), |at| open + at + closer.len()))
}
