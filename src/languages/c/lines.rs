//! What the preprocessor's lines say.

use super::tokens::{Class, Line, Token};
use crate::names::near_miss;

const KEYWORDS: [&str; 10] =
    ["if", "ifndef", "ifdef", "elif", "elifdef", "elifndef", "else", "endif", "define", "undef"];

/// The part that a line plays in conditional compilation.
#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Open,
    Branch,
    Close,
}

/// A `#define`.
pub struct Definition<'l, 't> {
    pub name: &'t str,
    /// Present for a function-like macro.
    pub parameters: Option<&'l [Token<'t>]>,
    pub body: &'l [Token<'t>],
}

impl<'t> Line<'t> {
    /// The word after the `#` as it was meant, so that one slip does not cause further findings.
    pub fn keyword(&self) -> &'t str {
        match self.tokens.get(1).map_or("", |token| token.text) {
            "elseif" => "elif",
            word @ ("include" | "pragma") => word,
            word if KEYWORDS.contains(&word) => word,
            word => near_miss(word, KEYWORDS).unwrap_or(word),
        }
    }

    pub fn arguments(&self) -> &[Token<'t>] {
        self.tokens.get(2..).unwrap_or_default()
    }

    pub fn step(&self) -> Option<Step> {
        match self.keyword() {
            "if" | "ifdef" | "ifndef" => Some(Step::Open),
            "elif" | "elifdef" | "elifndef" | "else" => Some(Step::Branch),
            "endif" => Some(Step::Close),
            _ => None,
        }
    }

    /// Whether it is `#if 0`, which comments out what follows.
    pub fn is_never_taken(&self) -> bool {
        matches!(self.arguments(), [only] if only.text == "0")
    }

    /// The macros that its condition asks to be undefined.
    pub fn undefined(&self) -> Vec<&'t str> {
        let words = self.arguments().iter().map(|token| token.text).filter(|text| *text != "(");
        match self.keyword() {
            "ifndef" | "elifndef" => words.take(1).collect(),
            "if" | "elif" => {
                let words: Vec<_> = words.collect();
                words.windows(3).filter(|it| it[..2] == ["!", "defined"]).map(|it| it[2]).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The macro of an `#ifdef X` or an `#if defined(X)`.
    pub fn defined(&self) -> Option<&'t str> {
        let words = self.arguments().iter().map(|token| token.text);
        let words: Vec<_> = words.filter(|text| !matches!(*text, "(" | ")")).collect();
        match (self.keyword(), &words[..]) {
            ("ifdef", [name]) | ("if", ["defined", name]) => Some(name),
            _ => None,
        }
    }

    pub fn definition(&self) -> Option<Definition<'_, 't>> {
        let (name, rest) = self.arguments().split_first()?;
        if name.class != Class::Word || self.keyword() != "define" {
            return None;
        }
        let name_end = name.text.as_bytes().as_ptr_range().end;
        if !rest.first().is_some_and(|next| next.text == "(" && next.text.as_ptr() == name_end) {
            return Some(Definition { name: name.text, parameters: None, body: rest });
        }
        let close = rest.iter().position(|token| token.text == ")")?;
        let (parameters, body) = (Some(&rest[1..close]), &rest[close + 1..]);
        Some(Definition { name: name.text, parameters, body })
    }
}

impl Definition<'_, '_> {
    /// Whether it stands for a number, a string or a character, with any sign or parentheses.
    pub fn is_literal(&self) -> bool {
        let mut body = self.body;
        while let [open, inner @ .., close] = body
            && (open.text, close.text) == ("(", ")")
        {
            body = inner;
        }
        self.parameters.is_none()
            && match body {
                [] => false,
                [only] if only.class == Class::Number => true,
                [sign, last] if last.class == Class::Number => matches!(sign.text, "-" | "+"),
                _ => body.iter().all(|token| token.class == Class::Quoted),
            }
    }
}
