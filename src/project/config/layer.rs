//! Checks one table of `lint.toml`, and applies it to the settings.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use crate::check::excuse::Pardon;
use crate::check::naming::Convention;
use crate::check::pragma::Policy;
use crate::check::{Level, RuleSet, Settings};
use crate::names::unknown_word;
use crate::notation::{Document, List, Mistake};
use crate::rule_folders::Registry;

/// What a file, or one override in it, adds to the settings before it.
pub struct Layer {
    pub allow: Vec<String>,
    pub acronyms: Vec<String>,
    pub presets: Option<Spanned<List<String>>>,
    pub rules: BTreeMap<Spanned<String>, Level>,
    pub words: BTreeMap<String, Wording>,
    pub known: BTreeMap<Spanned<String>, List<String>>,
    pub conventions: Vec<Spanned<Convention>>,
    pub policies: Vec<Spanned<Policy>>,
    pub dictated: Vec<Pardon>,
    pub permits: Vec<Pardon>,
    pub other_linters: Option<bool>,
}

/// What to say instead of a word. `false` or an empty text bans it, and `true` allows it again.
#[derive(Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected the word to use instead, or `false` to ban this one")]
pub enum Wording {
    Instead(String),
    IsAllowed(bool),
}

impl Layer {
    pub fn apply(&self, settings: &mut Settings) {
        settings.choices.allow.extend(self.allow.iter().cloned());
        settings.choices.acronyms.extend(self.acronyms.iter().cloned());
        settings
            .choices
            .presets
            .extend(self.presets.iter().flat_map(|it| it.get_ref().iter()).cloned());
        // A group's name sorts before its rules, so a rule's own level wins.
        for (word, &level) in &self.rules {
            let rules: RuleSet = word.get_ref().parse().unwrap_or_default();
            settings.choices.levels.set(rules, level);
            // Making a whole group a warning only softens it.
            if level == Level::Error || (level == Level::Warn && word.get_ref().contains('/')) {
                settings.choices.insisted =
                    [settings.choices.insisted, rules].into_iter().collect();
            }
        }
        for (phrase, wording) in &self.words {
            let replacement = match wording {
                Wording::Instead(replacement) => replacement,
                Wording::IsAllowed(true) => phrase,
                Wording::IsAllowed(false) => "",
            };
            settings.vocabulary.add(phrase, replacement);
        }
        for (key, words) in &self.known {
            settings
                .choices
                .known
                .entry(key.get_ref().clone())
                .or_default()
                .extend(words.iter().cloned());
        }
        settings.conventions.extend(self.conventions.iter().map(|it| it.get_ref().clone()));
        settings.policies.extend(self.policies.iter().map(|it| it.get_ref().clone()));
        settings.dictated.extend(self.dictated.iter().cloned());
        settings.permits.extend(self.permits.iter().cloned());
        if let Some(are_honoured) = self.other_linters {
            settings.ignores_other_linters = !are_honoured;
        }
    }

    /// Finds the mistakes that only the rules and the languages can show.
    pub fn validate(&self, document: &Document, registry: &Registry) -> Result<(), Mistake> {
        for word in self.rules.keys() {
            word.get_ref().parse::<RuleSet>().map_err(|it| document.mistake(word.span(), it))?;
        }
        let of_conventions = self.conventions.iter().map(|it| &it.get_ref().language);
        let of_policies = self.policies.iter().map(|it| &it.get_ref().language);
        let of_pardons = self.dictated.iter().chain(&self.permits).map(|it| &it.language);
        for ids in of_conventions.chain(of_policies).chain(of_pardons).flatten() {
            document.check_each(ids, |id| registry.check_id(id))?;
        }
        if let Some(presets) = &self.presets {
            document.check_each(presets, |preset| check_preset(preset, registry))?;
        }
        for key in self.known.keys() {
            check_list(key.get_ref(), registry).map_err(|it| document.mistake(key.span(), it))?;
        }
        if let Some(idle) = self.conventions.iter().find(|it| it.get_ref().demands_nothing()) {
            let message =
                "this convention demands nothing; add `case`, `prefix`, `suffix` or `pattern`";
            return Err(document.mistake(idle.span(), message));
        }
        let is_idle = |it: &Policy| it.require.iter().chain(&*it.forbid).all(String::is_empty);
        match self.policies.iter().find(|it| is_idle(it.get_ref())) {
            Some(idle) => {
                Err(document.mistake(idle.span(), "this entry needs `require` or `forbid`"))
            }
            None => Ok(()),
        }
    }
}

fn check_preset(preset: &str, registry: &Registry) -> Result<(), String> {
    let (id, _) = preset.split_once('/').ok_or("a preset is written as `language/preset`")?;
    check_part("preset", preset, id, registry.require(id)?.presets.keys().map(String::as_str))
}

fn check_list(key: &str, registry: &Registry) -> Result<(), String> {
    match key.split_once('/') {
        Some((id, _)) => {
            check_part("list", key, id, registry.require(id)?.standard.pragmas.lists())
        }
        None => registry.check_id(key),
    }
}

/// Checks that `written` is `id`, a slash and one of `parts`.
fn check_part<'p>(
    what: &str,
    written: &str,
    id: &str,
    parts: impl Iterator<Item = &'p str>,
) -> Result<(), String> {
    let known: Vec<_> = parts.map(|part| format!("{id}/{part}")).collect();
    if known.iter().any(|it| it == written) {
        return Ok(());
    }
    Err(unknown_word(what, written, known.iter().map(String::as_str)))
}
