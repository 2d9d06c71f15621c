//! A logical line, and the parts of it that say nothing of a name.

use std::ops::Range;

use super::lines::string_end;
use crate::names::mentions;
use crate::source::{ByteSet, Span};

/// Hiding less is not worth its cost.
pub const FEWEST_BYTES: usize = 6;

pub const IN_WORD: ByteSet = ByteSet::word(b"");
const IN_INDENT: ByteSet = ByteSet::of(b" \t\x0c");

/// A logical line, with the places of its signs that stand outside brackets.
#[derive(Default)]
pub struct Line {
    /// Where its code starts and ends.
    pub start: usize,
    pub end: usize,
    /// The lengths of its indent and of its first word.
    pub indent: usize,
    pub keyword: usize,
    pub last_assignment: Option<usize>,
    pub first_colon: Option<usize>,
    pub last_opener: usize,
    pub last_bracket: Option<usize>,
    /// Whether a comment stands between its brackets.
    pub holds_comment: bool,
    /// Whether a comment of its own speaks to a linter.
    pub has_directive: bool,
    /// Whether the parser must see all of it: to find the names that its expressions bind, to tell
    /// its statements apart, to find what its comments govern, or to refuse it as too deep.
    pub is_intricate: bool,
}

/// What a line that opens a scope declares.
#[derive(Clone, Copy, PartialEq)]
pub enum Definition {
    Class,
    Function,
    Constructor,
}

/// What a line is, if the parser can be spared it.
#[derive(Clone, Copy, PartialEq)]
pub enum Idle {
    Statement,
    /// The head of a block, such as `if ready:` or `else:`.
    Head,
}

impl Line {
    /// As far as its first word.
    pub fn starting(bytes: &[u8], at: usize) -> Self {
        let mut start = at;
        while bytes[start..].starts_with(b"    ") {
            start += 4;
        }
        start += IN_INDENT.run(&bytes[start..]);
        Self { start, indent: start - at, keyword: IN_WORD.run(&bytes[start..]), ..Self::default() }
    }

    pub fn statement<'t>(&self, text: &'t str) -> &'t str {
        &text[self.start..self.end]
    }

    pub fn keyword<'t>(&self, text: &'t str) -> &'t str {
        &text[self.start..self.start + self.keyword]
    }

    /// What follows the `=` at `sign`.
    pub fn value<'t>(&self, text: &'t str, sign: usize) -> &'t str {
        text[sign + 1..self.end].trim_start_matches([' ', '\t', '\\', '\n'])
    }

    /// Whether one pair holds all of its `value`. The parser may then leave the pair out of that.
    pub fn is_in_parentheses(&self, value: &str) -> bool {
        value.starts_with('(') && value.ends_with(')') && self.last_opener + value.len() == self.end
    }

    /// Whether a block follows it.
    pub fn is_head(&self) -> bool {
        self.first_colon.is_some_and(|at| at + 1 == self.end)
    }

    pub fn definition(&self, text: &str) -> Option<Definition> {
        self.first_colon?;
        match self.function(text) {
            Some("__init__" | "__new__") => Some(Definition::Constructor),
            Some(_) => Some(Definition::Function),
            None => (self.keyword(text) == "class").then_some(Definition::Class),
        }
    }

    /// The name of the function whose head it is.
    fn function<'t>(&self, text: &'t str) -> Option<&'t str> {
        let rest = &self.statement(text)[self.keyword..];
        let named = match self.keyword(text) {
            "def" => rest,
            "async" => rest.trim_ascii_start().strip_prefix("def")?,
            _ => return None,
        };
        let named = named.trim_ascii_start();
        Some(&named[..IN_WORD.run(named.as_bytes())])
    }

    /// Only a constructor declares what it assigns to `self`.
    pub fn idleness(&self, text: &str, is_in_constructor: bool) -> Option<Idle> {
        let (code, keyword) = (self.statement(text), self.keyword(text));
        let is_head = self.is_head();
        let is_idle = match (keyword, self.last_assignment) {
            ("if" | "elif" | "else" | "while" | "try" | "finally", _) => {
                return is_head.then_some(Idle::Head);
            }
            ("with" | "except", _) => {
                return (is_head && mentions("as", code).next().is_none()).then_some(Idle::Head);
            }
            ("return" | "assert" | "raise" | "pass" | "break" | "continue" | "del", _) => true,
            // A decorator starts with no word, and neither does a docstring in parentheses.
            ("" | "from" | "import" | "def" | "async" | "class", _) => false,
            _ if self.first_colon.is_some() => false,
            (_, None) => self.last_bracket.is_some(),
            (_, Some(sign)) => {
                let rest = &text[self.start + self.keyword..sign];
                rest.starts_with(['.', '['])
                    && !rest.contains([',', '='])
                    && !(is_in_constructor && keyword == "self")
            }
        };
        is_idle.then_some(Idle::Statement)
    }

    /// What lies between the name and the colon of a function, if only its parameters matter.
    pub fn signature(&self, text: &str) -> Option<Range<usize>> {
        let name = self.function(text)?;
        let rest = text.get(Span::of(name, text).end as usize..self.first_colon?)?;
        // The types that `__new__` takes tell a metaclass.
        let is_plain = !self.holds_comment && rest.starts_with('(') && name != "__new__";
        is_plain.then(|| Span::of(rest, text).range())
    }

    /// Its condition, its value or a decorator's arguments, if that is worth hiding and says
    /// nothing of a name.
    pub fn idle_part(&self, text: &str) -> Option<Range<usize>> {
        let (code, keyword) = (self.statement(text), self.keyword(text).as_bytes());
        let (start, end) = (self.start, self.end);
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
                let (target, value) = (&text[start..sign], self.value(text, sign));
                if target.starts_with("__all__") || self.is_in_parentheses(value) {
                    // It lists the exports, or may be a constant.
                    return None;
                } else if !value.ends_with(')') || !target.contains(char::is_uppercase) {
                    end - value.len()..end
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
