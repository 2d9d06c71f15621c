//! Characters that a pattern cannot match without. Most names lack them, and seeing so takes less
//! time than starting a search.

use regex_syntax::hir::{Class, Hir, HirKind};

/// ASCII characters of which each match holds one.
#[derive(Clone, Copy, Debug)]
pub struct Essentials(u128);

impl Essentials {
    /// The rarest such set, if there is any.
    pub fn of(pattern: &Hir) -> Option<Self> {
        let rarest = |it: &Self| it.commonness();
        match pattern.kind() {
            HirKind::Empty | HirKind::Look(_) => None,
            HirKind::Literal(text) => {
                text.0.iter().filter_map(|&it| Self::among([it.into()])).min_by_key(rarest)
            }
            HirKind::Class(Class::Unicode(class)) => {
                Self::among(class.iter().flat_map(|it| it.start().into()..=it.end().into()))
            }
            HirKind::Class(Class::Bytes(class)) => {
                Self::among(class.iter().flat_map(|it| it.start().into()..=it.end().into()))
            }
            HirKind::Repetition(it) => Self::of(&it.sub).filter(|_| it.min > 0),
            HirKind::Capture(it) => Self::of(&it.sub),
            HirKind::Concat(parts) => parts.iter().filter_map(Self::of).min_by_key(rarest),
            HirKind::Alternation(options) => {
                options.iter().try_fold(Self(0), |all, it| Some(Self(all.0 | Self::of(it)?.0)))
            }
        }
    }

    pub fn occur_in(self, text: &str) -> bool {
        // A shift of all 128 bits takes several steps.
        let quarters = [self.0 as u64, (self.0 >> 64) as u64, 0, 0];
        text.bytes().any(|it| quarters[usize::from(it / 64)] >> (it % 64) & 1 == 1)
    }

    fn among(codes: impl IntoIterator<Item = u32>) -> Option<Self> {
        codes.into_iter().try_fold(Self(0), |all, it| Some(Self(all.0 | 1_u128.checked_shl(it)?)))
    }

    /// Names are mostly small letters.
    const fn commonness(self) -> u32 {
        const SMALL_LETTERS: u128 = ((1 << 26) - 1) << b'a';
        self.0.count_ones() + 8 * (self.0 & SMALL_LETTERS).count_ones()
    }
}

#[cfg(test)]
mod tests {
    use crate::notation::Pattern;

    #[test]
    fn no_match_is_lost() {
        let texts = ["", "a", "K", "\u{212a}", "é", "a_1", "1_2", "__", "Ab", "ab\n_", "-"];
        for source in [
            "_|^$",
            "(?i)k",
            "é|_",
            "_?a",
            "_*$",
            "[^a]",
            "(?-u:[0-9])_[0-9]",
            "^_.",
            "a{0}-",
            "[a&&b]",
            "(_)+|[A-Z]b",
        ] {
            let pattern = Pattern::try_from(source.to_owned()).unwrap();
            for text in texts {
                assert_eq!(pattern.is_match(text), pattern.find(text).is_some(), "{source} {text}");
            }
        }
    }

    #[test]
    fn the_rarest_characters_count() {
        let pattern = regex_syntax::parse("[a-z].*[0-9]_[0-9]|[^_]__+").unwrap();
        assert_eq!(super::Essentials::of(&pattern).unwrap().0, 1 << b'_');
    }
}
