//! Descriptions of declarations, as conventions, marks and pragma tables write them.

use schemars::JsonSchema;
use serde::Deserialize;

use super::kind::Kind;
use crate::names::Case;
use crate::notation::{Globs, List, Pattern};

/// Picks declarations. Every key that is given must hold.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Selector {
    /// It is of one of these kinds.
    pub kind: List<Kind>,
    /// It has all of these traits.
    pub with: List<String>,
    /// It has none of these traits.
    pub without: List<String>,
    /// It has one of these annotations.
    #[serde(deserialize_with = "Globs::of_annotations")]
    #[schemars(with = "Globs")]
    pub annotated: Globs,
    /// It has one of these bases.
    pub extends: Globs,
    /// Its name is one of these.
    pub name: Globs,
    /// Its name matches this regular expression.
    pub matching: Option<Pattern>,
    /// Its name is in one of these cases.
    pub case: List<Case>,
    /// Its value matches this regular expression.
    pub value: Option<Pattern>,
    /// Its source text matches this regular expression. That of a file is the whole file.
    pub text: Option<Pattern>,
    /// The comments right above it match this regular expression.
    pub comment: Option<Pattern>,
    /// Its name is what the group of this regular expression captures somewhere in the file.
    pub mentioned: Option<Pattern>,
    /// The file that it is in matches one of these.
    pub file: List<Selector>,
    /// Its parent matches one of these.
    pub parent: List<Selector>,
    /// Some declaration around it matches one of these.
    pub inside: List<Selector>,
    /// Some child matches one of these.
    pub contains: List<Selector>,
    /// Some declaration of the same name in the file matches one of these.
    pub namesake: List<Selector>,
    /// It matches none of these.
    pub not: List<Selector>,
}

impl Selector {
    /// Whether nothing but its kind and its traits decides if a declaration matches.
    pub fn is_broad(&self) -> bool {
        let Self {
            kind: _,
            with: _,
            without: _,
            annotated,
            extends,
            name,
            matching,
            case,
            value,
            text,
            comment,
            mentioned,
            file,
            parent,
            inside,
            contains,
            namesake,
            not,
        } = self;
        [annotated, extends, name].iter().all(|it| it.is_empty())
            && [matching, value, text, comment, mentioned].iter().all(|it| it.is_none())
            && [file, parent, inside, contains, namesake, not].iter().all(|it| it.is_empty())
            && case.is_empty()
    }
}
