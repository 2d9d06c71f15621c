//! The ids of the rules, and the text that explains each. Both come from `rules/_catalogue/`.

use std::fmt;
use std::ops::Deref;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::names::unknown_word;
use crate::notation::List;

pub struct Entry {
    pub id: &'static str,
    /// Whether it reports nothing until `lint.toml` asks for it.
    pub opt_in: bool,
    /// Whether its findings are warnings until `lint.toml` says otherwise.
    pub warns: bool,
    pub what: &'static str,
    pub why: &'static str,
    /// The name of the file that the examples are in.
    pub file: &'static str,
    pub bad: &'static str,
    pub good: &'static str,
    /// The name of the good example's file, where that is what differs.
    pub good_file: Option<&'static str>,
    /// The name of a file that the examples need beside them.
    pub beside: Option<&'static str>,
    /// The `lint.toml` that the examples need.
    pub setup: Option<&'static str>,
}

const ENTRIES: &[Entry] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
const _: () = assert!(ENTRIES.len() <= u128::BITS as usize, "a `RuleSet` has a bit for each rule");

#[derive(Clone, Copy, Eq, Hash, Ord, PartialEq, PartialOrd, Deserialize, JsonSchema, Serialize)]
#[serde(try_from = "String", into = "&str")]
#[schemars(with = "String", inline)]
pub struct Rule(u8);

impl Rule {
    /// For constants: an id that is not in the catalogue stops the build.
    pub const fn known(id: &str) -> Self {
        let mut index = 0;
        while !ENTRIES[index].id.eq_ignore_ascii_case(id) {
            index += 1;
        }
        Self(index as u8)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..ENTRIES.len() as u8).map(Self)
    }

    pub fn group(self) -> &'static str {
        self.id.split_once('/').map_or(self.id, |(group, _)| group)
    }

    pub const fn is_naming(self) -> bool {
        matches!(ENTRIES[self.0 as usize].id.as_bytes().first_chunk(), Some(b"naming/"))
    }
}

impl Deref for Rule {
    type Target = Entry;

    fn deref(&self) -> &Entry {
        &ENTRIES[usize::from(self.0)]
    }
}

impl FromStr for Rule {
    type Err = String;

    fn from_str(id: &str) -> Result<Self, String> {
        let found = Self::all().find(|rule| rule.id == id);
        found.ok_or_else(|| unknown_word("rule", id, Self::all().map(|rule| rule.id)))
    }
}

impl TryFrom<String> for Rule {
    type Error = String;

    fn try_from(id: String) -> Result<Self, String> {
        id.parse()
    }
}

impl From<Rule> for &str {
    fn from(rule: Rule) -> Self {
        rule.id
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.id)
    }
}

/// Rules, written as ids and as names of groups.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq, Deserialize)]
#[serde(try_from = "List<String>")]
pub struct RuleSet(u128);

impl RuleSet {
    pub const ALL: Self = Self(u128::MAX);

    pub const fn has(self, rule: Rule) -> bool {
        self.0 & (1 << rule.0) != 0
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub const fn complement(self) -> Self {
        Self(!self.0)
    }

    pub fn iter(self) -> impl Iterator<Item = Rule> {
        Rule::all().filter(move |&rule| self.has(rule))
    }
}

impl From<Rule> for RuleSet {
    fn from(rule: Rule) -> Self {
        Self(1 << rule.0)
    }
}

impl<Part: Into<Self>> FromIterator<Part> for RuleSet {
    fn from_iter<Parts: IntoIterator<Item = Part>>(parts: Parts) -> Self {
        Self(parts.into_iter().fold(0, |bits, part| bits | part.into().0))
    }
}

/// Reads one id or one group.
impl FromStr for RuleSet {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        let word = word.trim();
        // Quicker than `group`, which would search every id for its slash.
        let is_meant = |rule: &Rule| {
            rule.id.strip_prefix(word).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        let set: Self = Rule::all().filter(is_meant).collect();
        if set.is_empty() {
            let known = Rule::all().flat_map(|rule| [rule.id, rule.group()]);
            return Err(unknown_word("rule", word, known));
        }
        Ok(set)
    }
}

impl TryFrom<List<String>> for RuleSet {
    type Error = String;

    fn try_from(words: List<String>) -> Result<Self, String> {
        words.iter().map(|word| word.parse::<Self>()).collect()
    }
}
