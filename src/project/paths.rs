//! Paths as the disk has them.

use std::path::{Path, PathBuf};

use anyhow::Context as _;

use crate::paths::{below, follow, relative};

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

    /// Without `.` and `..`. A path need not exist, and its links are left as they are, except
    /// those that only give another name to this folder or to one above it.
    pub fn absolute(&self, path: &Path) -> PathBuf {
        let path = follow(self.0.clone(), path);
        let mut foreign =
            path.ancestors().take_while(|it| !path.starts_with(&self.0) && !self.0.starts_with(it));
        let renamed = foreign.find_map(|alias| {
            let real = Some(real(alias)).filter(|it| self.0.starts_with(it))?;
            Some(follow(real, path.strip_prefix(alias).ok()?))
        });
        renamed.unwrap_or(path)
    }

    /// The path that a patch names. Neither `git apply` nor `patch` follows a link.
    pub fn patched(&self, path: &Path) -> PathBuf {
        relative(&real(path), &real(&self.0))
    }

    /// An absolute path as a message shows it.
    pub fn shown<'p>(&self, path: &'p Path) -> &'p Path {
        below(path, &self.0).filter(|it| !it.as_os_str().is_empty()).unwrap_or(path)
    }
}

/// With its links resolved, or as it is where that fails. On Windows it has the form that git
/// gives, without `\\?\`.
pub fn real(path: &Path) -> PathBuf {
    dunce::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

/// The top of the git work tree that holds the absolute `path`.
pub fn repository_root(path: &Path) -> Option<&Path> {
    path.ancestors().find(|folder| is_repository_root(folder))
}

pub fn is_repository_root(folder: &Path) -> bool {
    folder.join(".git").exists()
}
