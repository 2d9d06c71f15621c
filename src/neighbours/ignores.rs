//! What git is told to ignore, and what a package manager installs.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use gix_glob::pattern::Case;
use gix_ignore::Search;

use super::snapshot::Neighbours;
use crate::paths::{self, is_within, portable};

pub const IGNORE_FILE: &str = ".gitignore";
const INSTALLED: [&str; 2] = ["node_modules", "site-packages"];

/// What holds for the paths in one folder.
#[derive(Default)]
pub struct Ignores {
    /// Each with the folder that it lies in, the weakest first.
    files: Vec<Arc<(PathBuf, Search)>>,
    /// Whether the folder itself is left out.
    has_all: bool,
}

impl Ignores {
    pub fn of(neighbours: &Neighbours<'_>, folder: &Path, top: &Path) -> Arc<Self> {
        let key = [top, folder].map(Path::as_os_str).join(OsStr::new("\0"));
        neighbours.remember(Path::new(&key), |neighbours| {
            let above = folder.parent().filter(|it| is_within(it, top));
            let above = above.map(|it| Self::of(neighbours, it, top)).unwrap_or_default();
            let mut files = above.files.clone();
            files.extend(neighbours.parsed(&folder.join(IGNORE_FILE), |text| {
                let mut search = Search::default();
                search.add_patterns_buffer(text.as_bytes(), "", None, Default::default()).ok();
                (folder.to_owned(), search)
            }));
            Self { files, has_all: folder != top && above.has(folder, true) }
        })
    }

    pub fn has(&self, path: &Path, is_folder: bool) -> bool {
        let verdict = self.files.iter().rev().map(Arc::as_ref).find_map(|(folder, search)| {
            let below = portable(paths::below(path, folder)?);
            let (below, is_folder) = (below.as_bytes().into(), Some(is_folder));
            let found = search.pattern_matching_relative_path(below, is_folder, Case::Sensitive)?;
            Some(!found.pattern.is_negative())
        });
        let is_installed = |name: &OsStr| INSTALLED.iter().any(|it| name == *it);
        self.has_all || verdict == Some(true) || path.file_name().is_some_and(is_installed)
    }
}
