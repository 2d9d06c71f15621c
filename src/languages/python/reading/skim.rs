//! Hides from the parser the expressions that cannot bind a name, which are most of a program.
//!
//! Each becomes `~"   "`, of the same length so that every offset holds. The lexer leaps over a
//! string, and the operator keeps it from counting as a literal or a docstring. The types and
//! defaults in a signature become spaces.

use std::cmp::Reverse;
use std::ops::Range;

use memchr::{memchr, memchr3, memmem};

use crate::limits::NESTING;
use crate::source::Span;

/// Hiding less is not worth its cost.
const FEWEST_BYTES: usize = 6;

/// The bytes that shape a logical line.
const IS_SIGN: [bool; 256] = {
    let (signs, mut table, mut index) = (b"\n\\#'\"()[]{}=:;", [false; 256], 0);
    while index < signs.len() {
        table[signs[index] as usize] = true;
        index += 1;
    }
    table
};

/// A logical line, with the places of its signs that stand outside brackets.
#[derive(Default)]
struct Line {
    /// From its indent to its last code.
    code: Range<usize>,
    next: usize,
    last_assignment: Option<usize>,
    first_colon: Option<usize>,
    last_opener: usize,
    last_bracket: Option<usize>,
    /// Whether the parser must see all of it: to find the names that its expressions bind, to tell
    /// its statements apart, to find what its comments govern, or to refuse it as too deep.
    is_intricate: bool,
}

pub fn skimmed(text: &str) -> String {
    let (mut skimmed, mut start) = (text.as_bytes().to_vec(), 0);
    // The indent and the end of the last statement that was hidden whole.
    let mut run: Option<(&str, usize)> = None;
    let mut binders = binders(text.as_bytes());
    while let Some(mut line) = Line::read(text.as_bytes(), start) {
        while let Some(at) = binders.pop_if(|at| *at < line.next) {
            line.is_intricate |= at < line.code.end;
        }
        if let Some(idle) = line.idle_part(text) {
            let before = &text[line.code.start..idle.start];
            let is_whole = before.trim_ascii().is_empty();
            // Neighbours in one block share a string, which spares the parser a statement.
            let neighbour = run.filter(|&(indent, end)| {
                let gaps = [end..idle.start, idle.end..line.next];
                indent == before && gaps.into_iter().all(|gap| text[gap].trim_ascii().is_empty())
            });
            skimmed[neighbour.map_or(idle.start, |(_, end)| end - 1)..idle.end].fill(b' ');
            if neighbour.is_none() {
                skimmed[idle.start..][..2].copy_from_slice(b"~\"");
            }
            skimmed[idle.end - 1] = b'"';
            run = is_whole.then_some((before, idle.end));
        } else if let Some(signature) = line.signature(text) {
            bare_parameters(text.as_bytes(), signature, |part| skimmed[part].fill(b' '));
        }
        start = line.next;
    }
    String::from_utf8(skimmed).unwrap_or_else(|_| text.to_owned())
}

impl Line {
    /// `None` at the end of the text, and at anything that only the parser can follow.
    fn read(bytes: &[u8], start: usize) -> Option<Self> {
        let (mut line, mut depth, mut next) = (Self::default(), 0_usize, start);
        loop {
            let at = next + bytes.get(next..)?.iter().position(|&it| IS_SIGN[usize::from(it)])?;
            next = at + 1;
            match bytes[at] {
                b'\n' if depth == 0 => {
                    let end = start + bytes[start..at].trim_ascii_end().len();
                    return Some(Self { code: start..end, next, ..line });
                }
                b'#' => {
                    next = at + memchr(b'\n', &bytes[at..])? + 1;
                    line.is_intricate = line.is_intricate || bytes[start..at].contains(&b'\n');
                    if depth == 0 {
                        let end = start + bytes[start..at].trim_ascii_end().len();
                        return Some(Self { code: start..end, next, ..line });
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

    /// What lies between the name and the colon of a function, if only its parameters matter.
    fn signature(&self, text: &str) -> Option<Range<usize>> {
        let head = text[self.code.start..self.first_colon?].trim_ascii_start();
        let named = head.strip_prefix("async ").unwrap_or(head).strip_prefix("def ")?;
        let (name, rest) = named.split_at(named.bytes().take_while(is_in_word).count());
        // The types that `__new__` takes tell a metaclass.
        let is_plain = !self.is_intricate && rest.starts_with('(') && name != "__new__";
        is_plain.then(|| Span::of(rest, text).range())
    }

    /// Its condition, its value or all of it, if that is worth hiding and says nothing of a name.
    fn idle_part(&self, text: &str) -> Option<Range<usize>> {
        if self.is_intricate || self.code.len() < FEWEST_BYTES {
            return None;
        }
        let code = text[self.code.clone()].trim_ascii_start();
        let (start, end) = (self.code.end - code.len(), self.code.end);
        let keyword = &code.as_bytes()[..code.bytes().take_while(is_in_word).count()];
        let has_bracket_after = |at| self.last_bracket.is_some_and(|bracket| bracket > at);
        let part = match (keyword, self.last_assignment, self.first_colon) {
            (b"from" | b"import" | b"def" | b"async" | b"class", ..) => return None,
            (b"if" | b"elif" | b"while", _, Some(colon)) => start + keyword.len()..colon,
            (b"return" | b"assert" | b"raise", ..) => start..end,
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
            // A decorator starts with no word, and neither does a docstring in parentheses.
            ([_, ..], None, None) if has_bracket_after(start) => start..end,
            _ => return None,
        };
        let length = text[part.clone()].trim_ascii_start().len();
        (length >= FEWEST_BYTES).then(|| part.end - length..part.end)
    }
}

/// Hides all of `signature` but its parentheses and the names of its parameters.
fn bare_parameters(bytes: &[u8], signature: Range<usize>, mut hide: impl FnMut(Range<usize>)) {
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

const fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii()
}

/// Where `for`, `lambda` and `:=` stand, last first. Those in strings count too, since a formatted
/// one holds code.
fn binders(bytes: &[u8]) -> Vec<usize> {
    let words = ["for", "lambda"].into_iter().flat_map(|word| {
        let is_whole = move |at: &usize| !bytes.get(at + word.len()).is_some_and(is_in_word);
        memmem::find_iter(bytes, word).filter(is_whole)
    });
    let mut places: Vec<_> = words.chain(memmem::find_iter(bytes, ":=")).collect();
    places.sort_by_key(|&at| Reverse(at));
    places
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

#[cfg(test)]
mod tests {
    use super::skimmed;

    #[test]
    fn hides_what_binds_nothing() {
        for (text, expected) in [
            ("total = sum(é)  # why\n", "total = ~'    '  # why\n"),
            ("if a[0] >= 1: b = 2\n", "if ~'      ': b = 2\n"),
            ("log(a,\n b)\n", "~'       '\n"),
            ("Id = NewType('Id', int)\n", "Id = NewType(~'      ')\n"),
            (
                "def f(a: B[c, d], *e, g=')') -> H: ...\n",
                "def f(a         , *e, g    )     : ...\n",
            ),
            ("open()\n\nclose()\n", "~'            '\n"),
        ] {
            assert_eq!(skimmed(text), expected.replace('\'', "\""));
        }
    }

    #[test]
    fn keeps_what_may_matter() {
        for text in [
            "run(lambda it: it)\n",
            "print(f'{(size := 1)}')\n",
            "User = apps.get_model('auth', 'User')\n",
            "from a import (b as c)\n",
            "if wide:\n    sizes = \\\n (10, 20)\n",
            "@route('/')\ndef page(a=lambda b: b): ...\n",
            "def f(a: B,  # noqa\n c): ...\n",
            "log(a,\n b)  # noqa\n",
            "close(); import os\n",
            "print(f'{a['#']}')\nclose()\n",
        ] {
            assert_eq!(skimmed(text), text);
        }
    }
}
