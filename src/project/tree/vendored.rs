//! Folders that hold other people's code, by their names and by what lies in and beside them.

use std::ffi::OsStr;
use std::path::Path;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::notation::Globs;
use crate::paths::{below, folder_and_name};

#[derive(Deserialize)]
struct Table {
    folder: Vec<Sign>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Sign {
    names: Globs,
    /// Paths from the folder, of which one must be there.
    #[serde(default)]
    with: Vec<String>,
    #[serde(default)]
    without: Vec<String>,
    /// Globs for the folders above it, of which one must match.
    #[serde(default)]
    within: Globs,
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    toml::from_str(include_str!("../../../rules/vendored.toml")).expect("the table is valid")
});

/// `folder` is absolute, and lies below `top`.
pub fn is_vendored(folder: &Path, top: &Path) -> bool {
    let lower_case = |name: &OsStr| name.to_string_lossy().to_ascii_lowercase();
    let Some((above, own)) = below(folder, top).and_then(folder_and_name) else { return false };
    let own = lower_case(own);
    let has = |paths: &[String]| paths.iter().any(|it| folder.join(it).exists());
    TABLE.folder.iter().any(|Sign { names, with, without, within }| {
        names.matches(&own, false)
            && (within.is_empty() || above.iter().any(|it| within.matches(&lower_case(it), false)))
            && (with.is_empty() || has(with))
            && !has(without)
    })
}
