//! The tokens of one reading, with their brackets paired, of which some get hidden.

use std::ops::Range;

use super::tokens::{Class, Token};
use super::words::{Role, role};

pub struct Code<'t> {
    tokens: Vec<Token<'t>>,
    roles: Vec<Role>,
    /// For an opening bracket, the index past its partner. For any other token, past itself.
    ends: Vec<usize>,
    /// For an opening bracket, whether there are statements or a lambda within.
    has_code: Vec<bool>,
    is_hidden: Vec<bool>,
    pub is_cpp: bool,
}

impl<'t> Code<'t> {
    pub fn new(tokens: Vec<Token<'t>>, is_cpp: bool) -> Self {
        let roles = tokens.iter().map(|token| role(token, is_cpp)).collect();
        Self::paired(tokens, roles, is_cpp)
    }

    fn paired(tokens: Vec<Token<'t>>, roles: Vec<Role>, is_cpp: bool) -> Self {
        let count = tokens.len();
        let (mut ends, mut has_code): (Vec<_>, _) = ((1..=count).collect(), vec![false; count]);
        let mut open = Vec::<usize>::new();
        for (at, token) in tokens.iter().enumerate().filter(|(_, it)| it.class == Class::Sign) {
            let follows_captures = at > 0 && tokens[at - 1].text == "]";
            let mut is_code = token.text == ";" || (follows_captures && token.text == "(");
            if let ")" | "]" | "}" = token.text
                && let Some(opener) = open.pop()
            {
                (ends[opener], is_code) = (at + 1, has_code[opener]);
            }
            if let Some(&around) = open.last() {
                has_code[around] |= is_code;
            }
            if let "(" | "[" | "{" = token.text {
                open.push(at);
            }
        }
        Self { tokens, roles, ends, has_code, is_hidden: vec![false; count], is_cpp }
    }

    pub const fn len(&self) -> usize {
        self.tokens.len()
    }

    pub fn token(&self, at: usize) -> Option<&Token<'t>> {
        self.tokens.get(at)
    }

    /// Empty past the end.
    pub fn text(&self, at: usize) -> &'t str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    pub fn role(&self, at: usize) -> Role {
        self.roles.get(at).copied().unwrap_or(Role::Other)
    }

    /// The index past a token, and past all that it opens.
    pub fn after(&self, at: usize) -> usize {
        self.ends.get(at).copied().unwrap_or(at)
    }

    /// The index past the parentheses at `at`, or `at` if there are none.
    pub fn after_parentheses(&self, at: usize) -> usize {
        if self.text(at) == "(" { self.after(at) } else { at }
    }

    /// The index past the template arguments at `at`, or `at` if there seem to be none.
    pub fn after_angles(&self, at: usize) -> usize {
        const MOST_TOKENS: usize = 128;
        if !self.is_cpp || self.text(at) != "<" {
            return at;
        }
        let (mut next, mut depth) = (at, 0);
        for _ in 0..MOST_TOKENS {
            match self.text(next) {
                "<" => depth += 1,
                ">" if depth == 1 => return next + 1,
                ">" => depth -= 1,
                "&&" if matches!(self.text(next + 1), ">" | "," | "...") => {}
                "&&" | "||" if depth > 1 => {}
                ";" | "{" | "}" | ")" | "]" | "&&" | "||" | "" => break,
                _ => {}
            }
            next = self.after(next);
        }
        at
    }

    pub fn is_attribute(&self, at: usize) -> bool {
        (self.text(at), self.text(at + 1)) == ("[", "[")
    }

    pub fn has_code(&self, opener: usize) -> bool {
        self.has_code.get(opener).is_some_and(|&has_code| has_code)
    }

    pub fn hide(&mut self, range: Range<usize>) {
        self.is_hidden[range].fill(true);
    }

    /// Hides what a bracket encloses, and returns the index past its partner.
    pub fn empty(&mut self, opener: usize) -> usize {
        let end = self.after(opener);
        self.hide(opener + 1..(end - 1).max(opener + 1));
        end
    }

    pub fn is_hidden(&self, at: usize) -> bool {
        self.is_hidden.get(at).is_some_and(|&is_hidden| is_hidden)
    }

    pub fn visible(&self) -> impl Iterator<Item = &'t str> {
        let tokens = self.tokens.iter().zip(&self.is_hidden);
        tokens.filter(|(_, is_hidden)| !**is_hidden).map(|(token, _)| token.text)
    }

    pub fn without_hidden(mut self) -> Self {
        if !self.is_hidden.contains(&true) {
            return self;
        }
        drop_hidden(&mut self.tokens, &self.is_hidden);
        drop_hidden(&mut self.roles, &self.is_hidden);
        Self::paired(self.tokens, self.roles, self.is_cpp)
    }
}

fn drop_hidden<Item>(items: &mut Vec<Item>, is_hidden: &[bool]) {
    let mut verdicts = is_hidden.iter();
    items.retain(|_| verdicts.next() == Some(&false));
}
