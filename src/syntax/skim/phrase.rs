//! Short runs of tokens, such as `fn $name`, by which a table points at one token.

use super::tokens::Token;
use super::vocabulary::{Sort, Sorts, Vocabulary, after_mark};

/// Stands for all that the bracket before it holds.
const INSIDE: &str = "$inside";

#[derive(Clone, Debug)]
struct Phrase {
    /// The nearest first.
    before: Vec<Sorts>,
    /// `None` for [`INSIDE`].
    after: Vec<Option<Sorts>>,
}

/// Phrases that each have a meaning, by the sort of token that they point at.
#[derive(Debug)]
pub struct Phrases<Meaning>(Vec<Vec<(Phrase, Meaning)>>);

impl<Meaning: Copy> Phrases<Meaning> {
    pub fn new<'t>(
        written: impl IntoIterator<Item = (&'t String, Meaning)>,
        vocabulary: &Vocabulary,
    ) -> Result<Self, String> {
        let mut by_sort = vec![Vec::new(); Sort::COUNT];
        for (text, meaning) in written {
            let (focus, phrase) = Phrase::parse(text, vocabulary)?;
            focus.iter().for_each(|sort| by_sort[sort.index()].push((phrase.clone(), meaning)));
        }
        Ok(Self(by_sort))
    }

    /// The meaning of the last phrase that points at the token `at`, of those that are `wanted`.
    pub fn find(
        &self,
        tokens: &[Token],
        at: usize,
        wanted: impl Fn(Meaning) -> bool,
    ) -> Option<Meaning> {
        let mut phrases = self.0[tokens[at].sort.index()].iter().rev();
        phrases
            .find(|(phrase, meaning)| phrase.surrounds(tokens, at) && wanted(*meaning))
            .map(|it| it.1)
    }
}

impl Phrases<()> {
    pub fn plain<'t>(
        written: impl Iterator<Item = &'t String>,
        vocabulary: &Vocabulary,
    ) -> Result<Self, String> {
        Self::new(written.map(|it| (it, ())), vocabulary)
    }

    pub fn point_at(&self, tokens: &[Token], at: usize) -> bool {
        self.find(tokens, at, |_| true).is_some()
    }
}

impl Phrase {
    /// It points at the item with an `@`, or else at the last.
    fn parse(text: &str, vocabulary: &Vocabulary) -> Result<(Sorts, Self), String> {
        let items: Vec<_> = text.split_whitespace().collect();
        let marked = items.iter().position(|it| after_mark(it, '@').is_some());
        let at = marked.or(items.len().checked_sub(1)).ok_or("a phrase is empty")?;
        let focus = vocabulary.item(after_mark(items[at], '@').unwrap_or(items[at]))?;
        let before = items[..at].iter().rev().map(|it| vocabulary.item(it));
        let later = |it: &&str| (*it != INSIDE).then(|| vocabulary.item(it)).transpose();
        let after = items[at + 1..].iter().map(later).collect::<Result<_, _>>()?;
        Ok((focus, Self { before: before.collect::<Result<_, _>>()?, after }))
    }

    fn surrounds(&self, tokens: &[Token], focus: usize) -> bool {
        // A file starts and ends as a line does.
        let sort = |at: usize| tokens.get(at).map_or(Sort::NEWLINE, |it| it.sort);
        let mut at = focus;
        (self.before.iter().zip(1..)).all(|(it, back)| it.has(sort(focus.wrapping_sub(back))))
            && self.after.iter().all(|item| match item {
                Some(sorts) => {
                    at += 1;
                    sorts.has(sort(at))
                }
                None => tokens.get(at).is_some_and(|opener| {
                    at = opener.last as usize - usize::from(opener.sort.opens());
                    opener.sort.opens()
                }),
            })
    }
}
