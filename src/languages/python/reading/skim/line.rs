//! Logical lines, and the parts of each that say nothing of a name.

use std::ops::Range;

use memchr::{memchr, memchr3};

use crate::limits::NESTING;
use crate::names::mentions;
use crate::source::{ByteSet, Span};

/// Hiding less is not worth its cost.
pub const FEWEST_BYTES: usize = 6;

/// The bytes that shape a logical line.
const SIGNS: ByteSet = ByteSet::of(b"\n\\#'\"()[]{}=:;");
const IN_WORD: ByteSet = ByteSet::word(b"");

/// A logical line, with the places of its signs that stand outside brackets.
#[derive(Default)]
pub struct Line {
    /// From its indent to its last code.
    pub code: Range<usize>,
    pub next: usize,
    /// The lengths of its indent and of its first word.
    pub indent: usize,
    keyword: usize,
    last_assignment: Option<usize>,
    first_colon: Option<usize>,
    last_opener: usize,
    last_bracket: Option<usize>,
    /// Whether the parser must see all of it: to find the names that its expressions bind, to tell
    /// its statements apart, to find what its comments govern, or to refuse it as too deep.
    pub is_intricate: bool,
}

/// What a line is, if it binds no name.
#[derive(Clone, Copy, PartialEq)]
pub enum Idle {
    Statement,
    /// The head of a block, such as `if ready:` or `else:`.
    Head,
}

impl Line {
    /// Without its indent.
    pub fn statement<'t>(&self, text: &'t str) -> &'t str {
        &text[self.code.start + self.indent..self.code.end]
    }

    pub fn keyword<'t>(&self, text: &'t str) -> &'t str {
        &self.statement(text)[..self.keyword]
    }

    pub fn has_comment(&self, text: &str) -> bool {
        !text[self.code.end..self.next].trim_ascii_start().is_empty()
    }

    /// The name of the function whose head it is.
    pub fn function<'t>(&self, text: &'t str) -> Option<&'t str> {
        let head = Some(self.statement(text)).filter(|it| it.starts_with(['d', 'a']))?;
        let named = head.strip_prefix("async ").unwrap_or(head).strip_prefix("def")?;
        let named = named.strip_prefix([' ', '\t'])?.trim_ascii_start();
        Some(&named[..named.bytes().take_while(is_in_word).count()])
    }

    /// Only a constructor declares what it assigns to `self`.
    pub fn idleness(&self, text: &str, is_in_constructor: bool) -> Option<Idle> {
        let (code, keyword) = (self.statement(text), self.keyword(text));
        let is_head = self.first_colon.is_some_and(|at| at + 1 == self.code.end);
        let is_idle = match (keyword, self.last_assignment) {
            _ if self.is_intricate => false,
            ("if" | "elif" | "else" | "while" | "try" | "finally", _) => {
                return is_head.then_some(Idle::Head);
            }
            ("with" | "except", _) => {
                return (is_head && mentions("as", code).next().is_none()).then_some(Idle::Head);
            }
            ("return" | "assert" | "raise" | "pass" | "break" | "continue", _) => true,
            // A decorator starts with no word, and neither does a docstring in parentheses.
            ("" | "from" | "import" | "def" | "async" | "class", _) => false,
            _ if self.first_colon.is_some() => false,
            (_, None) => self.last_bracket.is_some(),
            (_, Some(sign)) => {
                let rest = &text[Span::of(keyword, text).end as usize..sign];
                rest.starts_with(['.', '['])
                    && !rest.contains([',', '='])
                    && !(is_in_constructor && keyword == "self")
            }
        };
        is_idle.then_some(Idle::Statement)
    }

    /// `None` at the end of the text, and at anything that only the parser can follow.
    pub fn read(bytes: &[u8], start: usize) -> Option<Self> {
        let (mut line, mut depth, mut next) = (Self::default(), 0_usize, start);
        loop {
            let at = next + bytes.get(next..)?.iter().position(|&it| SIGNS.has(it))?;
            next = at + 1;
            match bytes[at] {
                b'\n' if depth == 0 => return Some(line.ending(bytes, start..at, next)),
                b'#' => {
                    next = at + memchr(b'\n', &bytes[at..])? + 1;
                    line.is_intricate = line.is_intricate || bytes[start..at].contains(&b'\n');
                    if depth == 0 {
                        return Some(line.ending(bytes, start..at, next));
                    }
                    line.is_intricate = true;
                }
                b'\\' => next += 1,
                b'"' | b'\'' => next = string_end(bytes, at)?,
                b'(' | b'[' | b'{' => {
                    line.last_opener = if depth == 0 { at } else { line.last_opener };
                    depth += 1;
                    line.is_intricate |= depth > NESTING;
                }
                b')' | b']' | b'}' => {
                    depth = depth.checked_sub(1)?;
                    line.last_bracket = Some(at);
                }
                _ if depth > 0 => {}
                b';' => line.is_intricate = true,
                b':' => line.first_colon = line.first_colon.or(Some(at)),
                _ if bytes.get(next) == Some(&b'=') => next += 1,
                _ => match bytes[start..at] {
                    [.., b'<', b'<'] | [.., b'>', b'>'] => line.last_assignment = Some(at),
                    [.., b'<' | b'>' | b'!'] => {}
                    _ => line.last_assignment = Some(at),
                },
            }
        }
    }

    fn ending(self, bytes: &[u8], place: Range<usize>, next: usize) -> Self {
        let indented = bytes[place.clone()].trim_ascii_end();
        let (code, statement) =
            (place.start..place.start + indented.len(), indented.trim_ascii_start());
        let keyword = statement.iter().take_while(|it| is_in_word(it)).count();
        Self { code, next, indent: indented.len() - statement.len(), keyword, ..self }
    }

    /// What lies between the name and the colon of a function, if only its parameters matter.
    pub fn signature(&self, text: &str) -> Option<Range<usize>> {
        let name = self.function(text)?;
        let rest = text.get(Span::of(name, text).end as usize..self.first_colon?)?;
        // The types that `__new__` takes tell a metaclass.
        let is_plain = !self.is_intricate && rest.starts_with('(') && name != "__new__";
        is_plain.then(|| Span::of(rest, text).range())
    }

    /// Its condition, its value or a decorator's arguments, if that is worth hiding and says
    /// nothing of a name.
    pub fn idle_part(&self, text: &str) -> Option<Range<usize>> {
        if self.is_intricate || self.code.len() < FEWEST_BYTES {
            return None;
        }
        let (code, keyword) = (self.statement(text), self.keyword(text).as_bytes());
        let (start, end) = (self.code.end - code.len(), self.code.end);
        let has_bracket_after = |at| self.last_bracket.is_some_and(|bracket| bracket > at);
        let part = match (keyword, self.last_assignment, self.first_colon) {
            (b"from" | b"import" | b"def" | b"async" | b"class", ..) => return None,
            (b"", None, None) if code.starts_with('@') && code.ends_with(')') => {
                self.last_opener + 1..end - 1
            }
            (b"if" | b"elif" | b"while", _, Some(colon)) => start + keyword.len()..colon,
            (b"for", _, Some(colon)) => {
                start + text[start..colon].find(" in ")? + " in".len()..colon
            }
            (_, Some(sign), _) if has_bracket_after(sign) => {
                let target = &text[start..sign];
                let value = text[sign + 1..end].trim_start_matches([' ', '\t', '\\', '\n']);
                if target.starts_with("__all__") || value.starts_with('(') {
                    // It lists the exports, or may be a constant.
                    return None;
                } else if !value.ends_with(')') || !target.contains(char::is_uppercase) {
                    sign + 1..end
                } else if value.contains("get_model") || value.contains("import_string") {
                    return None;
                } else {
                    // What is called may make a type.
                    self.last_opener + 1..end - 1
                }
            }
            _ => return None,
        };
        let length = text[part.clone()].trim_ascii_start().len();
        (length >= FEWEST_BYTES).then(|| part.end - length..part.end)
    }
}

/// Hides all of `signature` but its parentheses and the names of its parameters.
pub fn bare_parameters(bytes: &[u8], signature: Range<usize>, mut hide: impl FnMut(Range<usize>)) {
    let (mut at, mut depth, mut idle) = (signature.start, 0_usize, None);
    while at < signature.end {
        match (bytes[at], depth) {
            (b':' | b'=', 1) => idle = idle.or(Some(at)),
            (b',', 1) => idle.take().into_iter().for_each(|start| hide(start..at)),
            (b')' | b']' | b'}', 1) => {
                idle.into_iter().for_each(|start| hide(start..at));
                return hide(at + 1..signature.end);
            }
            (b')' | b']' | b'}', _) => depth -= 1,
            (b'(' | b'[' | b'{', _) => depth += 1,
            (b'"' | b'\'', _) => at = string_end(bytes, at).map_or(signature.end, |end| end - 1),
            _ => {}
        }
        at += 1;
    }
}

pub const fn is_in_word(byte: &u8) -> bool {
    IN_WORD.has(*byte)
}

/// `None` for a string that is not closed, or that may hold strings with its own quotes.
fn string_end(bytes: &[u8], start: usize) -> Option<usize> {
    let quote = bytes[start];
    let is_long = bytes[start..].starts_with(&[quote; 3]);
    let closer = &bytes[start..start + if is_long { 3 } else { 1 }];
    let line_end = if is_long { quote } else { b'\n' };
    let mut at = start + closer.len();
    loop {
        at += memchr3(quote, b'\\', line_end, bytes.get(at..)?)?;
        match bytes[at] {
            b'\\' => at += 2,
            b'\n' => return None,
            _ if bytes[at..].starts_with(closer) => break,
            _ => at += 1,
        }
    }
    let mut prefix = bytes[..start].iter().rev().take(2).take_while(|it| it.is_ascii_alphabetic());
    let count = |brace| memchr::memchr_iter(brace, &bytes[start..at]).count();
    let ends_in_field = prefix.any(|it| b"fFtT".contains(it)) && count(b'{') > count(b'}');
    (!ends_in_field).then_some(at + closer.len())
}
