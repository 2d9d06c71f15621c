//! The words, strings and signs of a query file.

use crate::notation::{Document, Mistake};

pub struct Cursor<'d> {
    document: &'d Document,
    /// The offset of what is read next. Setting it back undoes a look ahead.
    pub at: usize,
}

impl<'d> Cursor<'d> {
    pub const fn new(document: &'d Document) -> Self {
        Self { document, at: 0 }
    }

    pub fn string(&mut self) -> Result<String, Mistake> {
        if !self.eat('"') {
            return Err(self.mistake("expected a string or `)`"));
        }
        let mut string = String::new();
        let mut characters = self.rest().char_indices();
        while let Some((at, character)) = characters.next() {
            match character {
                '"' => {
                    self.at += at + 1;
                    return Ok(string);
                }
                '\\' => match characters.next() {
                    Some((_, escaped @ ('"' | '\\'))) => string.push(escaped),
                    Some((_, 'n')) => string.push('\n'),
                    // Any other escape is left for the regular expression.
                    Some((_, other)) => string.extend(['\\', other]),
                    None => break,
                },
                other => string.push(other),
            }
        }
        Err(self.mistake("the string is never closed"))
    }

    /// Empty where no word comes next.
    pub fn word(&mut self) -> &'d str {
        let is_part = |it: char| it.is_ascii_alphanumeric() || matches!(it, '_' | '-' | '.');
        if self.peek() == Some('.') {
            return "";
        }
        let rest = self.rest();
        let word = &rest[..rest.find(|it| !is_part(it)).unwrap_or(rest.len())];
        self.at += word.len();
        word
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        let is_next = self.peek() == Some(wanted);
        self.at += usize::from(is_next);
        is_next
    }

    /// Skips white space and comments.
    pub fn peek(&mut self) -> Option<char> {
        let mut rest = self.rest().trim_start();
        while rest.starts_with(';') {
            rest = rest.trim_start_matches(|it| it != '\n').trim_start();
        }
        self.at = self.document.text.len() - rest.len();
        rest.chars().next()
    }

    fn rest(&self) -> &'d str {
        &self.document.text[self.at..]
    }

    pub fn mistake(&self, message: impl Into<String>) -> Mistake {
        self.document.mistake(self.at..self.at, message)
    }
}
