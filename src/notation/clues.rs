//! Texts that a pattern cannot match without. Most files lack them, and seeing so is quicker than
//! a search for the pattern, which then need not even be compiled.

use std::cmp::Reverse;
use std::iter::successors;
use std::ops::Range;

use regex_automata::MatchKind;
use regex_automata::util::prefilter::Prefilter;
use regex_syntax::hir::literal::{Extractor, Literal};
use regex_syntax::hir::{Hir, HirKind, Look};

/// A shorter text is in every file, and a longer one is hardly rarer than one of the most.
const FEWEST_BYTES: usize = 3;
const MOST_BYTES: usize = 8;
/// More are slow to search for.
const MOST_TEXTS: usize = 32;

/// One search for several texts.
#[derive(Debug)]
pub struct Clues(Prefilter);

impl Clues {
    pub fn among(texts: &[impl AsRef<[u8]>]) -> Option<Self> {
        Prefilter::new(MatchKind::LeftmostFirst, texts).map(Self)
    }

    /// `None` too for a pattern that looks at one end of a text alone.
    pub fn of(pattern: &Hir) -> Option<Self> {
        let properties = pattern.properties();
        if properties.look_set_prefix().contains(Look::Start)
            || properties.look_set_suffix().contains(Look::End)
        {
            return None;
        }
        Self::among(&needed(pattern)?)
    }

    /// Where the first of them starts.
    pub fn find(&self, text: &str) -> Option<usize> {
        self.find_from(text, 0)
    }

    /// A part of `text` outside which none of them occurs.
    pub fn reach(&self, text: &str) -> Range<usize> {
        let Some(first) = self.find(text) else { return 0..0 };
        let last =
            successors(Some(first), |at| self.find_from(text, at + 1)).fold(first, usize::max);
        text.floor_char_boundary(first)..text.ceil_char_boundary(last + self.0.max_needle_len())
    }

    fn find_from(&self, text: &str, start: usize) -> Option<usize> {
        self.0.find(text.as_bytes(), (start..text.len()).into()).map(|it| it.start)
    }
}

/// The rarest texts of which each match holds one.
fn needed(pattern: &Hir) -> Option<Vec<Literal>> {
    let texts = match pattern.kind() {
        HirKind::Empty | HirKind::Look(_) | HirKind::Class(_) => None,
        HirKind::Literal(text) => Some(vec![Literal::exact(&*text.0)]),
        HirKind::Repetition(it) => needed(&it.sub).filter(|_| it.min > 0),
        HirKind::Capture(it) => needed(&it.sub),
        HirKind::Alternation(options) => {
            options.iter().map(needed).collect::<Option<Vec<_>>>().map(|it| it.concat())
        }
        HirKind::Concat(parts) => {
            let pairs = parts.windows(2).filter(|it| matches!(it[0].kind(), HirKind::Literal(_)));
            let all = parts.iter().filter_map(needed).chain(pairs.filter_map(starts));
            all.filter(|it| is_rare(it)).max_by_key(|it| (shortest(it), Reverse(it.len())))
        }
    };
    texts.filter(|it| is_rare(it))
}

/// All the ways in which these parts in a row can start.
fn starts(parts: &[Hir]) -> Option<Vec<Literal>> {
    Some(Extractor::new().extract(&Hir::concat(parts.to_vec())).literals()?.to_vec())
}

fn is_rare(texts: &[Literal]) -> bool {
    texts.len() <= MOST_TEXTS && shortest(texts) >= FEWEST_BYTES
}

fn shortest(texts: &[Literal]) -> usize {
    texts.iter().map(Literal::len).min().unwrap_or(0).min(MOST_BYTES)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::Pattern;

    #[test]
    fn no_match_is_lost() {
        let texts =
            ["", ":param a:", "x :key", "import  b", "from c", "ABC", "abd", "abcabc", "é€"];
        for source in [
            "^ *:(?:param|key)",
            "(?:from|import) +b",
            "(?i)abc",
            "abc|",
            "ab(?:c|d)?",
            "(?:abc){2}",
            "(?:from)?abd",
            "é[€$]",
        ] {
            let pattern = Pattern::try_from(source.to_owned()).unwrap();
            for text in texts.map(|it| [&"\n".repeat(50), it].concat()) {
                assert_eq!(pattern.is_match(&text), pattern.find(&text).is_some(), "{source}");
            }
        }
    }

    #[test]
    fn the_reach_holds_each_text_whole() {
        let clues = Clues::among(&["@ts", "@ts-check", "lint"]).unwrap();
        let text = "é lint and @ts-check é, and no more";
        assert_eq!(&text[clues.reach(text)], "lint and @ts-check");
        assert!(clues.reach("nothing").is_empty());
    }

    #[test]
    fn the_rarest_texts_count() {
        let needed = |source| needed(&regex_syntax::parse(source).unwrap()).unwrap();
        assert_eq!(needed("(?:from|import) +twisted"), [Literal::exact("twisted")]);
        assert_eq!(needed(" *:(?:arg|key) +"), [":arg", ":key"].map(Literal::exact));
    }
}
