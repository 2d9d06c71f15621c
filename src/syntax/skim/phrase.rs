//! Short runs of tokens, such as `fn $name`, by which a table points at one token.

use super::tokens::Token;
use super::vocabulary::{Sort, Sorts, Vocabulary, after_mark};

/// Stands for all that the bracket before it holds.
const INSIDE: &str = "$inside";

#[derive(Debug)]
struct Phrase {
    /// The nearest first.
    before: Vec<Sorts>,
    /// `None` for [`INSIDE`].
    after: Vec<Option<Sorts>>,
}

/// Phrases that each have a meaning.
#[derive(Debug)]
pub struct Phrases<Meaning> {
    all: Vec<(Phrase, Meaning)>,
    /// For each sort, the phrases that allow it before their token, as that token, and after it.
    allowing: Vec<[Places; 3]>,
}

/// A set of places among the phrases.
type Places = u64;

impl<Meaning: Copy> Phrases<Meaning> {
    pub fn new<'t>(
        written: impl IntoIterator<Item = (&'t String, Meaning)>,
        vocabulary: &Vocabulary,
    ) -> Result<Self, String> {
        let (mut all, mut allowing) = (Vec::new(), vec![[0; 3]; Sort::COUNT]);
        for ((text, meaning), place) in written.into_iter().zip(0..) {
            let too_many = || format!("`{text}` is one phrase too many for a skim table");
            let own = Places::checked_shl(1, place).ok_or_else(too_many)?;
            let (focus, phrase) = Phrase::parse(text, vocabulary)?;
            let near = [phrase.before.first().copied(), Some(focus), phrase.next()];
            for (side, sorts) in near.into_iter().enumerate() {
                sorts.unwrap_or(Sorts::ALL).iter().for_each(|it| allowing[it.index()][side] |= own);
            }
            all.push((phrase, meaning));
        }
        Ok(Self { all, allowing })
    }

    /// The meaning of the last phrase that points at the token `at`, of those that are `wanted`.
    #[inline]
    pub fn find(
        &self,
        tokens: &[Token],
        at: usize,
        wanted: impl Fn(Meaning) -> bool,
    ) -> Option<Meaning> {
        let allowing = |at, side: usize| self.allowing[sort_at(tokens, at).index()][side];
        let mut places = allowing(at.wrapping_sub(1), 0) & allowing(at, 1) & allowing(at + 1, 2);
        while let Some(last) = places.checked_ilog2() {
            let (phrase, meaning) = &self.all[last as usize];
            if wanted(*meaning) && phrase.surrounds(tokens, at) {
                return Some(*meaning);
            }
            places ^= 1 << last;
        }
        None
    }
}

/// A file starts and ends as a line does.
fn sort_at(tokens: &[Token], at: usize) -> Sort {
    tokens.get(at).map_or(Sort::NEWLINE, |it| it.sort)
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

    fn next(&self) -> Option<Sorts> {
        *self.after.first()?
    }

    fn surrounds(&self, tokens: &[Token], focus: usize) -> bool {
        let sort = |at| sort_at(tokens, at);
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
