//! A project's glossary: words and phrases that names should not hold.

use std::collections::BTreeSet;

use crate::names::{Case, capitalized, split};
use crate::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Vocabulary {
    terms: Vec<Term>,
    /// Every word of a phrase or a replacement, in lower case.
    listed: BTreeSet<String>,
}

#[derive(Clone, Debug)]
struct Term {
    words: Vec<String>,
    /// Empty for a plain ban.
    replacement: Vec<String>,
    objection: String,
}

/// A term within a name.
pub struct Occurrence<'v, 'n> {
    term: &'v Term,
    name: &'n str,
    span: Span,
}

impl Vocabulary {
    pub const fn is_empty(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether the project has said what it thinks of a word.
    pub fn lists(&self, word: &str) -> bool {
        self.listed.contains(&word.to_lowercase())
    }

    /// Both may be written in any case. A phrase that replaces itself is allowed again.
    pub fn add(&mut self, phrase: &str, replacement: &str) {
        let lower = |text| words(text, &[]).into_iter().map(str::to_lowercase).collect::<Vec<_>>();
        let objection = match replacement {
            "" => format!("should not say `{phrase}`"),
            _ => format!("should say `{replacement}`, not `{phrase}`"),
        };
        let term = Term { words: lower(phrase), replacement: lower(replacement), objection };
        self.listed.extend(term.words.iter().chain(&term.replacement).cloned());
        self.terms.retain(|other| other.words != term.words);
        if !term.words.is_empty() && term.words != term.replacement {
            self.terms.push(term);
            self.terms.sort_by_key(|term| std::cmp::Reverse(term.words.len()));
        }
    }

    /// The first term in `name`; of those that start together, the longest.
    pub fn find<'v, 'n>(
        &'v self,
        name: &'n str,
        acronyms: &[String],
    ) -> Option<Occurrence<'v, 'n>> {
        let words = words(name, acronyms);
        let lower: Vec<_> = words.iter().map(|word| word.to_lowercase()).collect();
        (0..words.len()).find_map(|start| {
            let term = self.terms.iter().find(|term| {
                lower[start..].starts_with(&term.words) && !term.is_replaced(&lower, start)
            })?;
            let span = Span::of(words[start], name)
                .cover(Span::of(words[start + term.words.len() - 1], name));
            Some(Occurrence { term, name, span })
        })
    }
}

impl Term {
    /// Whether the occurrence at `start` is part of the replacement, as with `id = "user id"`.
    fn is_replaced(&self, words: &[String], start: usize) -> bool {
        let starts = (start + self.words.len()).saturating_sub(self.replacement.len())..=start;
        !self.replacement.is_empty()
            && starts.into_iter().any(|from| words[from..].starts_with(&self.replacement))
    }
}

impl Occurrence<'_, '_> {
    pub fn objection(&self) -> String {
        self.term.objection.clone()
    }

    /// The name with the replacement in its own style.
    pub fn replaced(&self) -> Option<String> {
        let (name, old) = (self.name, self.span.text(self.name));
        let (first, rest) = self.term.replacement.split_first()?;
        let inner = name.trim_matches(|it: char| !it.is_alphanumeric());
        let (shouts, has_capitals) = (Case::Upper.fits(name), name.contains(char::is_uppercase));
        let separator = ["_", "-", " "].into_iter().find(|it| inner.contains(it));
        let separator = separator.unwrap_or(if has_capitals && !shouts { "" } else { "_" });
        let starts_capital = old.starts_with(char::is_uppercase);
        let styled = |word: &str, is_capital: bool| match (shouts, is_capital) {
            (true, _) => word.to_uppercase(),
            (false, true) => capitalized(word),
            (false, false) => word.to_owned(),
        };
        let mut replaced =
            name[..self.span.start as usize].to_owned() + &styled(first, starts_capital);
        for word in rest {
            replaced.extend([separator, &styled(word, starts_capital || separator.is_empty())]);
        }
        Some(replaced + &name[self.span.end as usize..])
    }
}

/// The words of a name, without sigils and with numbers apart, so that `$usr2` holds `usr`.
fn words<'n>(name: &'n str, acronyms: &[String]) -> Vec<&'n str> {
    let parts = name.split(|it: char| !it.is_alphanumeric()).flat_map(|part| split(part, acronyms));
    let apart = parts.flat_map(|word| {
        <[&str; 2]>::from(word.split_at(word.trim_end_matches(char::is_numeric).len()))
    });
    apart.filter(|word| !word.is_empty()).collect()
}
