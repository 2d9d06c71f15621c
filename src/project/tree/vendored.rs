//! Folders that hold other people's code, by their names and by what lies in and beside them.

use std::path::Path;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::notation::Globs;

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
    let is_called = |path: &Path, names: &Globs| {
        path.file_name().is_some_and(|it| names.matches(&it.to_string_lossy(), true))
    };
    let has = |paths: &[String]| paths.iter().any(|it| folder.join(it).exists());
    let above = || folder.ancestors().skip(1).take_while(|it| *it != top);
    TABLE.folder.iter().any(|Sign { names, with, without, within }| {
        is_called(folder, names)
            && (within.is_empty() || above().any(|it| is_called(it, within)))
            && (with.is_empty() || has(with))
            && !has(without)
    })
}
