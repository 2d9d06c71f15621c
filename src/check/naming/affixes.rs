//! Prefixes and suffixes. One that a user asks for need not be in the case of the name: the `m_`
//! of `m_userName` leaves it camelCase.

use crate::names::{capitalized, split};

/// A name in three parts.
pub struct Affixed<'n> {
    name: &'n str,
    prefix: &'n str,
    stem: &'n str,
    suffix: &'n str,
}

impl<'n> Affixed<'n> {
    pub const fn new(name: &'n str) -> Self {
        Self { name, prefix: "", stem: name, suffix: "" }
    }

    /// A separator that is no part of the prefix is a matter of case, so `is_ok` keeps its `is`.
    pub fn with_prefix(self, prefixes: &[String]) -> Self {
        let stems = prefixes.iter().filter_map(|it| self.stem.strip_prefix(it.as_str()));
        let stem =
            stems.filter(|it| it.starts_with(char::is_alphanumeric)).min_by_key(|it| it.len());
        let Some(stem) = stem.filter(|_| self.prefix.is_empty()) else { return self };
        Self { prefix: &self.stem[..self.stem.len() - stem.len()], stem, ..self }
    }

    pub fn with_suffix(self, suffixes: &[String]) -> Self {
        let stems = suffixes.iter().filter_map(|it| self.stem.strip_suffix(it.as_str()));
        let stem = stems.filter(|it| it.ends_with(char::is_alphanumeric)).min_by_key(|it| it.len());
        let Some(stem) = stem.filter(|_| self.suffix.is_empty()) else { return self };
        Self { suffix: &self.stem[stem.len()..], stem, ..self }
    }

    /// What lies between the affixes, if there are any.
    pub fn stem(&self) -> Option<&'n str> {
        (self.stem != self.name).then_some(self.stem)
    }

    /// Repairs the whole name if that keeps the affixes, and otherwise the stem.
    pub fn repair(&self, repair: impl Fn(&str) -> Option<String>) -> Option<String> {
        let Self { name, prefix, suffix, .. } = *self;
        (repair(name).filter(|whole| whole.starts_with(prefix) && whole.ends_with(suffix)))
            .or_else(|| Some([prefix, &repair(self.stem()?)?, suffix].concat()))
    }
}

pub fn prefixed(prefix: &str, name: &str) -> String {
    if prefix.ends_with(char::is_alphanumeric) {
        return [prefix, &capitalized(name)].concat();
    }
    [prefix, if prefix.ends_with('_') { name.trim_start_matches('_') } else { name }].concat()
}

/// `None` for a name that holds the word already, as `ConfigErrors` does `Error`.
pub fn suffixed(name: &str, suffix: &str) -> Option<String> {
    let is_suffix = |word: &str| word == suffix || word.strip_suffix('s') == Some(suffix);
    let stem = if suffix.starts_with('_') { name.trim_end_matches('_') } else { name };
    (!split(name, &[]).into_iter().any(is_suffix)).then(|| [stem, suffix].concat())
}
