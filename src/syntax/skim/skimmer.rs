//! A `[skim]` table, ready for use.

use serde::Deserialize;

use super::abridged::Abridged;
use super::table::{Shorten, Table};
use super::tokens::{Lexer, Token, Tokens};
use super::vocabulary::{Sort, Vocabulary};
use super::walk::{Cut, Rules};
use crate::source::Span;

#[derive(Debug, Deserialize)]
#[serde(try_from = "Table")]
pub struct Skimmer {
    lexer: Lexer,
    rules: Rules,
    shorten: Option<Shorten>,
}

/// A text for the parser, and the facts that it can no longer find there.
pub struct Skimmed {
    pub abridged: Abridged,
    pub comments: Vec<Span>,
    pub strings: Vec<Span>,
}

impl TryFrom<Table> for Skimmer {
    type Error = String;

    fn try_from(mut table: Table) -> Result<Self, String> {
        let vocabulary = Vocabulary::new(&table)?;
        let rules = Rules::new(&table, &vocabulary)?;
        Ok(Self { shorten: table.shorten.take(), lexer: Lexer::new(table, vocabulary)?, rules })
    }
}

impl Skimmer {
    /// `None` for a text that the parser must see whole. An outline has no statements.
    pub fn skim(&self, reading: &[u8], is_outlined: bool) -> Option<Skimmed> {
        let full = str::from_utf8(reading).ok()?;
        let Tokens { code, comments, strings, .. } = self.lexer.read(full)?;
        let mut abridged = Abridged::with_room_for(code.len());
        let mut push =
            |span, text: &[u8]| abridged.push(reading, span, text, |it| self.lexer.is_in_word(it));
        let (mut next, end) = (0, Cut { tokens: code.len()..code.len(), stub: "" });
        for Cut { tokens, stub } in self.rules.cuts(&code, is_outlined)?.into_iter().chain([end]) {
            let is_written = |it: &&Token| !it.span.is_empty();
            for token in code[next..tokens.start].iter().filter(is_written) {
                push(token.span, self.spelling(token.sort, token.span.text(full)).as_bytes());
            }
            if !stub.is_empty() {
                push(code[tokens.start].span.cover(code[tokens.end - 1].span), stub.as_bytes());
            }
            next = tokens.end;
        }
        abridged.end(reading.len() as u32);
        Some(Skimmed { abridged, comments, strings })
    }

    /// A parser's lexer is slow, and reads any name as it does `x`.
    fn spelling<'t>(&self, sort: Sort, token: &'t str) -> &'t str {
        let is_any_name = matches!(sort, Sort::LOWER | Sort::CAPITAL)
            && self.shorten.as_ref().is_some_and(|it| it.applies_to(token));
        if is_any_name { "x" } else { token }
    }
}

impl Shorten {
    /// Few keywords have several words, or both small letters and capitals.
    fn applies_to(&self, word: &str) -> bool {
        let has = |test: fn(&u8) -> bool| word.as_bytes().iter().any(test);
        word.starts_with(|it: char| it.is_ascii_alphabetic())
            && (has(|it| *it == b'_') || has(u8::is_ascii_uppercase) && has(u8::is_ascii_lowercase))
            && word.is_ascii()
            && !self.except.matches(word, false)
    }
}
