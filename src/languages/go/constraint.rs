//! Build constraints, in their old and their new notation.

use std::collections::BTreeSet;

/// Each further tag doubles the combinations to try.
const MOST_TAGS: usize = 16;
/// Bounds the recursion of the parser.
const LONGEST: usize = 1024;

pub enum Constraint<'t> {
    Tag(&'t str),
    Not(Box<Self>),
    All(Vec<Self>),
    Any(Vec<Self>),
}

impl<'t> Constraint<'t> {
    /// Reads the expression of a `//go:build` line.
    pub fn parse(mut text: &'t str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        let constraint = Self::any(&mut text)?;
        text.trim().is_empty().then_some(constraint)
    }

    /// In `+build` lines a comma means "and", a space "or", and a further line "and" again.
    pub fn of_old_lines(lines: impl Iterator<Item = &'t str>) -> Self {
        let term = |term: &'t str| {
            term.strip_prefix('!').map_or(Self::Tag(term), |tag| Self::Not(Self::Tag(tag).into()))
        };
        let option = |option: &'t str| Self::All(option.split(',').map(term).collect());
        Self::All(
            lines.map(|line| Self::Any(line.split_whitespace().map(option).collect())).collect(),
        )
    }

    /// `false` also where there are too many tags to tell.
    pub fn differs_from(&self, other: &Self) -> bool {
        let mut tags = BTreeSet::new();
        self.gather_tags(&mut tags);
        other.gather_tags(&mut tags);
        let differs = |combination: u32| {
            let is_set = |tag: &str| {
                tags.iter().position(|it| *it == tag).is_some_and(|bit| combination >> bit & 1 == 1)
            };
            self.holds(&is_set) != other.holds(&is_set)
        };
        tags.len() <= MOST_TAGS && (0..1 << tags.len()).any(differs)
    }

    fn holds(&self, is_set: &impl Fn(&str) -> bool) -> bool {
        match self {
            Self::Tag(tag) => is_set(tag),
            Self::Not(inner) => !inner.holds(is_set),
            Self::All(parts) => parts.iter().all(|part| part.holds(is_set)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(is_set)),
        }
    }

    fn gather_tags(&self, tags: &mut BTreeSet<&'t str>) {
        match self {
            Self::Tag(tag) => tags.extend([tag]),
            Self::Not(inner) => inner.gather_tags(tags),
            Self::All(parts) | Self::Any(parts) => {
                parts.iter().for_each(|part| part.gather_tags(tags))
            }
        }
    }

    fn any(text: &mut &'t str) -> Option<Self> {
        Self::joined(text, "||", |text| Self::joined(text, "&&", Self::operand).map(Self::All))
            .map(Self::Any)
    }

    fn joined(
        text: &mut &'t str,
        sign: &str,
        part: fn(&mut &'t str) -> Option<Self>,
    ) -> Option<Vec<Self>> {
        let mut parts = vec![part(text)?];
        while eat(text, sign) {
            parts.push(part(text)?);
        }
        Some(parts)
    }

    fn operand(text: &mut &'t str) -> Option<Self> {
        if eat(text, "!") {
            return Some(Self::Not(Self::operand(text)?.into()));
        }
        if eat(text, "(") {
            return Self::any(text).filter(|_| eat(text, ")"));
        }
        let rest = text.trim_start();
        let length = rest
            .find(|it: char| !it.is_alphanumeric() && it != '_' && it != '.')
            .unwrap_or(rest.len());
        *text = &rest[length..];
        (length > 0).then(|| Self::Tag(&rest[..length]))
    }
}

fn eat(text: &mut &str, sign: &str) -> bool {
    text.trim_start().strip_prefix(sign).map(|rest| *text = rest).is_some()
}
