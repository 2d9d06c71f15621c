//! The `[[tool]]` tables of a rule folder.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::phrase::Phrase;
use crate::notation::{List, Pattern};

/// Directives that one tool reads in one way. `docs/rule-folders.md` explains each key.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tool {
    pub(super) name: String,
    pub(super) directives: List<Phrase>,
    #[serde(default)]
    pub(super) instead: BTreeMap<Phrase, String>,
    pub(super) reads: Pattern,
    pub(super) form: String,
    pub(super) tail: Option<Pattern>,
    pub(super) anywhere: Option<String>,
}

impl Tool {
    pub fn directives(&self) -> impl Iterator<Item = &str> {
        self.directives.iter().map(|it| it.text.as_str())
    }
}
