//! The files of the project. What git ignores, or a package manager installs, is none of them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::ignores::Ignores;
use super::index::Index;
use super::record::Question;
use super::snapshot::Neighbours;
use crate::paths::is_within;

pub struct Sources<'s> {
    pub neighbours: &'s Neighbours<'s>,
    pub top: PathBuf,
}

impl Sources<'_> {
    pub fn has(&self, path: &Path) -> bool {
        is_within(path, &self.top)
            && self.neighbours.is_file(path)
            && path.parent().is_some_and(|folder| {
                !Ignores::of(self.neighbours, folder, &self.top).has(path, false)
            })
    }

    /// `folder` and those above it, as far as the top.
    pub fn upwards<'p>(&self, folder: &'p Path) -> impl Iterator<Item = &'p Path> {
        folder.ancestors().take_while(|it| is_within(it, &self.top))
    }

    /// Listing them takes a while, so try likely places first.
    pub fn index(&self) -> Arc<Index> {
        self.neighbours.remember(&self.top, |neighbours| {
            let index = Index::new(neighbours, &self.top);
            neighbours.sum_up(Question::Index, &self.top, index.digest);
            index
        })
    }

    /// The files whose paths end with `tail`, the nearest to `folder` first.
    pub fn ending_with(&self, tail: &Path, folder: &Path) -> Vec<PathBuf> {
        let index = self.index();
        let name = tail.file_name().unwrap_or_default().to_string_lossy();
        let named = index.with_stem(&name).filter(|it| it.ends_with(tail));
        let mut found: Vec<_> = named.cloned().collect();
        found.sort_by_key(|it| distance(it, folder));
        found
    }
}

/// How many levels up from `folder` the way to `path` leads.
pub fn distance(path: &Path, folder: &Path) -> usize {
    folder.ancestors().take_while(|it| !is_within(path, it)).count()
}
