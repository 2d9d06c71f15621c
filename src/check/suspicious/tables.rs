//! The `[suspicious]` table of a rule folder. `docs/rule-folders.md` explains each key.

use serde::Deserialize;

use super::accessors::Accessors;
use super::calls::Calls;
use super::duplicates::Duplicates;
use super::hooks::Hook;
use super::imports::Import;
use super::labels::Label;
use crate::source::Span;
use crate::syntax::Scanner;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tables {
    scanner: Option<Scanner>,
    pub(super) hook: Vec<Hook>,
    pub(super) duplicates: Option<Duplicates>,
    pub(super) label: Vec<Label>,
    pub(super) calls: Option<Calls>,
    pub(super) accessors: Option<Accessors>,
    pub(super) import: Vec<Import>,
}

impl Tables {
    /// The string literals of a text, as far as the language has a scanner for them.
    pub fn strings(&self, text: &str) -> Vec<Span> {
        self.scanner.as_ref().map(|it| it.read(text).strings).unwrap_or_default()
    }
}
