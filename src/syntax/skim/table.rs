//! The form of a `[skim]` table. `docs/skimming.md` explains each key.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::notation::{Globs, List, Pattern};
use crate::syntax::scanner::Scanner;

/// Each text is words, signs and `$classes` with spaces between them.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Table {
    pub scanner: Scanner,
    pub telling: Option<Pattern>,
    #[serde(default)]
    pub word_signs: String,
    #[serde(default)]
    pub word_endings: String,
    #[serde(default)]
    pub signs: List<String>,
    pub keywords: List<String>,
    pub shorten: Option<Shorten>,
    #[serde(default)]
    pub classes: BTreeMap<String, List<String>>,
    pub line_ends: Option<LineEnds>,
    pub statements: Statements,
    #[serde(default)]
    pub spoilers: List<String>,
    pub kept: List<String>,
    #[serde(default)]
    pub declaring: List<String>,
    pub step: Vec<Step>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shorten {
    #[serde(default)]
    pub except: Globs,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct LineEnds {
    pub after: String,
    #[serde(default)]
    pub unless_before: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Statements {
    pub end: String,
    #[serde(default)]
    pub go_on: List<String>,
    #[serde(default)]
    pub stay: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub on: List<String>,
    #[serde(default, rename = "in")]
    pub within: List<Mode>,
    pub to: Option<Mode>,
    pub stub: Option<String>,
    #[serde(default)]
    pub until: List<String>,
    #[serde(default)]
    pub unless: String,
    #[serde(default)]
    pub opaque: bool,
}

/// What the tokens at hand are taken for.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum Mode {
    /// Any name may be a declared one. A file starts so.
    Declarations,
    /// The head of a type, which most steps leave alone, up to the end of its braces.
    Heading,
    /// The head of a function, whose braces hold code.
    Signature,
    /// Expressions. Braces in them hold statements.
    Code,
}
