//! Paths as the disk has them.

use std::path::{Path, PathBuf};

use anyhow::Context as _;

use crate::paths::follow;

/// The folder that relative paths start from.
#[derive(Clone, Debug)]
pub struct Base(PathBuf);

impl Base {
    pub fn current() -> anyhow::Result<Self> {
        std::env::current_dir().map(Self).context("cannot tell the current folder")
    }

    pub fn folder(&self) -> &Path {
        &self.0
    }

    /// Without `.` and `..`. Links are left as they are, so a path need not exist.
    pub fn absolute(&self, path: &Path) -> PathBuf {
        follow(self.0.clone(), path)
    }

    /// An absolute path as a message shows it.
    pub fn shown<'p>(&self, path: &'p Path) -> &'p Path {
        path.strip_prefix(&self.0).ok().filter(|it| !it.as_os_str().is_empty()).unwrap_or(path)
    }
}

/// With its links resolved, or as it is where that fails.
pub fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// The top of the git work tree that holds the absolute `path`.
pub fn repository_root(path: &Path) -> Option<&Path> {
    path.ancestors().find(|folder| is_repository_root(folder))
}

pub fn is_repository_root(folder: &Path) -> bool {
    folder.join(".git").exists()
}
