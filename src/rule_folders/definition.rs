//! The form of a rule folder's TOML.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

use super::server::Server;
use crate::check::excuse::{Pardon, Tolerance};
use crate::check::naming::Convention;
use crate::check::pragma::Tables;
use crate::check::{RuleSet, Suppression, suspicious};
use crate::embedded::Container;
use crate::lineage;
use crate::notation::{Globs, List, Pattern};
use crate::syntax::{DeclarationPattern, DirectivePattern, DocStyle, Mark, Scanner, Skimmer, Tool};

/// The TOML files of a language's folder, merged. `docs/rule-folders.md` explains each key.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Definition {
    pub about: About,
    pub confirm: Vec<Confirmation>,
    pub encoding: Option<Pattern>,
    pub generated: List<Pattern>,
    pub generated_files: Globs,
    pub generated_traces: List<Pattern>,
    pub compiled_from: List<String>,
    pub minified: bool,
    pub embedded: Vec<Arc<Container>>,

    pub grammar: Option<String>,
    pub skim: Option<Box<Skimmer>>,
    pub parser: Option<String>,
    pub scanner: Option<Scanner>,
    pub module: Option<String>,
    pub blank: List<Pattern>,
    pub preamble: Option<Pattern>,
    pub ignore_case: bool,
    pub sigils: String,
    pub comment: Option<String>,
    pub comment_frames: Vec<[String; 2]>,
    pub line_continuations: List<String>,
    pub keywords: Globs,
    pub declaration: Vec<DeclarationPattern>,
    pub directive: Vec<DirectivePattern>,
    pub tool: Vec<Tool>,
    pub mark: Vec<Mark>,

    pub presets: BTreeMap<String, String>,
    pub convention: Vec<Convention>,
    pub dictated: Vec<Pardon>,
    pub tolerated: Vec<Tolerance>,
    pub lineage: Option<lineage::Table>,
    pub linter: BTreeMap<String, toml::Table>,
    pub pragma: Tables,
    pub suspicious: suspicious::Tables,
    pub docs: Option<DocStyle>,
    pub renaming: Option<RenamingTable>,
    pub server: Server,
    pub suppression: Vec<Suppression>,
    pub codes: BTreeMap<String, RuleSet>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct RenamingTable {
    pub resolver: String,
    #[serde(default)]
    pub reserved: Globs,
    #[serde(default)]
    pub inert_annotations: Globs,
    #[serde(default)]
    pub tags: List<Pattern>,
    #[serde(default)]
    pub packages: bool,
}

/// The language's entry in the manual.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct About {
    pub conventions: Option<String>,
    pub pragmas: Option<String>,
    pub suppressions: Option<String>,
    pub limits: Option<String>,
}

/// What a file must hold to be in this language, where its extension has other owners too.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Confirmation {
    pub extensions: List<String>,
    pub matching: Option<Pattern>,
    pub unless: Option<Pattern>,
}

impl Confirmation {
    pub fn holds(&self, text: &str) -> bool {
        self.matching.as_ref().is_none_or(|pattern| pattern.is_match(text))
            && !self.unless.as_ref().is_some_and(|pattern| pattern.is_match(text))
    }
}
