//! The settings that any rule may consult.

use std::collections::BTreeMap;

use super::catalogue::RuleSet;
use super::levels::Levels;
use crate::notation::Globs;

#[derive(Clone, Debug, Default)]
pub struct Choices {
    pub levels: Levels,
    /// The rules that `lint.toml` switches on in so many words.
    pub insisted: RuleSet,
    pub allow: Globs,
    pub acronyms: Vec<String>,
    /// Each as `language/name`.
    pub presets: Vec<String>,
    /// Further valid words in directives, by `language` or by `language/list`.
    pub known: BTreeMap<String, Vec<String>>,
}

impl Choices {
    pub fn has_preset(&self, language: &str, preset: &str) -> bool {
        self.presets.iter().any(|chosen| chosen.split_once('/') == Some((language, preset)))
    }

    pub fn known(&self, key: &str) -> &[String] {
        self.known.get(key).map_or(&[], Vec::as_slice)
    }
}
