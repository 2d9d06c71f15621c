//! What a language says about inheritance.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use crate::facts::Selector;
use crate::neighbours::Sources;
use crate::notation::{Globs, List, Pattern};

#[derive(Default)]
pub struct Lineage {
    pub table: Table,
    pub locator: Option<Locator>,
}

/// The `[lineage]` table. `docs/rule-folders.md` explains each key.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Table {
    pub members: List<Selector>,
    pub super_call: Option<Pattern>,
    pub named_arguments: bool,
    pub ignore_case: bool,
    pub mixin: Option<Pattern>,
    pub reopened: List<Selector>,
    pub declares: Option<Pattern>,
    pub namespace: Option<Pattern>,
    pub imports: List<Pattern>,
    pub item: Option<Pattern>,
    pub locator: Option<String>,
    pub submodules: bool,
    pub structural: bool,
    pub signatures: bool,
    pub searched: List<String>,
    libraries: Globs,
}

impl Table {
    /// Whether a qualified name or a module is one of `libraries`, or lies within one.
    pub fn is_in_library(&self, name: &str) -> bool {
        let mut ends = name.match_indices(['.', '/']).map(|(at, _)| at).chain([name.len()]);
        ends.any(|end| self.libraries.matches(&name[..end], false))
    }
}

/// Gives the files that an import may mean, the likeliest first.
pub type Locator = fn(&Request<'_>) -> Vec<PathBuf>;

pub struct Request<'r> {
    /// The module, as the import writes it.
    pub module: &'r str,
    /// The folder of the file that imports it.
    pub folder: &'r Path,
    pub sources: &'r Sources<'r>,
    /// Whether it is so unlikely to be the project's that only nearby places are worth a look.
    pub is_in_library: bool,
}
