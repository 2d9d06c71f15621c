//! A `[skim]` table, ready for use.

use serde::Deserialize;

use super::abridged::Abridged;
use super::table::Table;
use super::tokens::{Lexer, Token, Tokens};
use super::vocabulary::Vocabulary;
use super::walk::{Cut, Rules};
use crate::source::Span;

#[derive(Debug, Deserialize)]
#[serde(try_from = "Table")]
pub struct Skimmer {
    lexer: Lexer,
    rules: Rules,
}

/// A text for the parser, and the facts that it can no longer find there.
pub struct Skimmed {
    pub abridged: Abridged,
    pub comments: Vec<Span>,
    pub strings: Vec<Span>,
}

impl TryFrom<Table> for Skimmer {
    type Error = String;

    fn try_from(table: Table) -> Result<Self, String> {
        let vocabulary = Vocabulary::new(&table)?;
        let rules = Rules::new(&table, &vocabulary)?;
        Ok(Self { lexer: Lexer::new(table, vocabulary)?, rules })
    }
}

impl Skimmer {
    /// `None` for a text that the parser must see whole. An outline has no statements.
    pub fn skim(&self, reading: &[u8], is_outlined: bool) -> Option<Skimmed> {
        let Tokens { code, comments, strings, .. } =
            self.lexer.read(str::from_utf8(reading).ok()?)?;
        let mut abridged = Abridged::default();
        let mut push =
            |span, text: &[u8]| abridged.push(reading, span, text, |it| self.lexer.is_in_word(it));
        let (mut next, end) = (0, Cut { tokens: code.len()..code.len(), stub: "" });
        for Cut { tokens, stub } in self.rules.cuts(&code, is_outlined)?.into_iter().chain([end]) {
            let is_written = |it: &&Token| !it.span.is_empty();
            for token in code[next..tokens.start].iter().filter(is_written) {
                push(token.span, &reading[token.span.range()]);
            }
            if !stub.is_empty() {
                push(code[tokens.start].span.cover(code[tokens.end - 1].span), stub.as_bytes());
            }
            next = tokens.end;
        }
        abridged.end(reading.len() as u32);
        Some(Skimmed { abridged, comments, strings })
    }
}
