//! Which file in a folder holds our settings. Other tools have a `lint.toml` too.

use std::path::{Path, PathBuf};

use super::file::KEYS;
use crate::names::near_miss;
use crate::project::disk::read_document;

pub const OWN_NAME: &str = "misnomer.toml";
pub const USUAL_NAME: &str = "lint.toml";

pub fn settings_in(folder: &Path) -> Option<PathBuf> {
    let own = Some(folder.join(OWN_NAME)).filter(|it| it.is_file());
    own.or_else(|| Some(folder.join(USUAL_NAME)).filter(|it| it.is_file() && !is_foreign(it)))
}

/// Where `init` writes.
pub fn place_for_settings(folder: &Path) -> PathBuf {
    let usual = folder.join(USUAL_NAME);
    settings_in(folder)
        .unwrap_or_else(|| if usual.is_file() { folder.join(OWN_NAME) } else { usual })
}

/// None of its keys is ours, and most are not even near one. A broken file counts as ours, so that
/// its mistake is reported.
fn is_foreign(path: &Path) -> bool {
    let Ok(table) = read_document(path).and_then(|it| it.parse::<toml::Table>()) else {
        return false;
    };
    let near = table.keys().filter(|key| near_miss(&key.replace('_', "-"), KEYS).is_some()).count();
    !table.keys().any(|key| KEYS.contains(&key.as_str())) && near * 2 < table.len()
}
