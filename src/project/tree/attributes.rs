//! What git's attributes say about generated and vendored files.

use std::fs;
use std::path::{Path, PathBuf};

use gix_attributes::search::{MetadataCollection, Outcome};
use gix_attributes::{Search, StateRef};
use gix_glob::pattern::Case;

use crate::paths::portable;

/// `None` where the attribute is not specified.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub is_generated: Option<bool>,
    pub is_vendored: Option<bool>,
    /// Whether git stores something else than the work tree holds, as git-crypt makes it do.
    pub is_filtered: bool,
}

/// The files of attributes that hold for one folder.
#[derive(Default)]
pub struct Attributes {
    search: Search,
    names: MetadataCollection,
}

impl Attributes {
    /// `files` come weakest first. Those in the tree hold for their own folder, and the others for
    /// all below `top`.
    pub fn read(files: &[PathBuf], top: &Path) -> Self {
        let Self { mut search, mut names } = Self::default();
        for path in files.iter().filter(|it| it.is_file()) {
            let Ok(bytes) = fs::read(path) else { continue };
            let is_in_tree = path.ends_with(".gitattributes") && path.starts_with(top);
            let allows_macros = !is_in_tree || path.parent() == Some(top);
            let root = is_in_tree.then_some(top);
            search.add_patterns_buffer(&bytes, path.clone(), root, &mut names, allows_macros).ok();
        }
        Self { search, names }
    }

    /// `path` starts at the top.
    pub fn marks(&self, path: &Path, case: Case) -> Marks {
        const NAMES: [&str; 3] = ["linguist-generated", "linguist-vendored", "filter"];
        if !self.names.iter().any(|(name, _)| NAMES.contains(&name)) {
            return Marks::default();
        }
        let mut outcome = Outcome::default();
        outcome.initialize_with_selection(&self.names, NAMES);
        let path = portable(path);
        self.search.pattern_matching_relative_path(
            path.as_bytes().into(),
            case,
            Some(false),
            &mut outcome,
        );
        let mut states = outcome.iter_selected().map(|it| match it.assignment.state {
            StateRef::Unspecified => None,
            StateRef::Value(value) => Some(value.as_bstr() != "false"),
            other => Some(other.is_set()),
        });
        let [is_generated, is_vendored, filter] = NAMES.map(|_| states.next().flatten());
        Marks { is_generated, is_vendored, is_filtered: filter == Some(true) }
    }
}
