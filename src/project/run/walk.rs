//! From the paths on the command line to the files below them.

use std::error::Error as _;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use ignore::{DirEntry, Walk, WalkBuilder};

use super::target::{Content, Target};
use crate::notation::Mistake;
use crate::project::paths::repository_root;
use crate::project::view::Project;

pub enum Found {
    File(Target),
    /// Something named that holds no text, such as a pipe.
    Special(Mistake),
    Failure(Mistake),
}

pub fn walk(
    path: &Path,
    project: &Arc<Project>,
    force_exclude: bool,
    mut visit: impl FnMut(Found),
) {
    let absolute = project.base.absolute(path);
    if force_exclude && is_excluded(&absolute, project) {
        return;
    }
    let passed_over = |reason: &str| {
        Found::Special(Mistake::in_file(path, format!("passed over, since {reason}")))
    };
    match fs::metadata(path) {
        Ok(kind) if kind.is_dir() => walk_folder(path, project, visit),
        Ok(kind) if kind.is_file() => visit(file(path, true, project)),
        Ok(_) => visit(passed_over("it is not a regular file")),
        Err(error) if path.is_symlink() && error.kind() != io::ErrorKind::PermissionDenied => {
            visit(passed_over("the link leads nowhere"));
        }
        Err(error) => visit(Found::Failure(Mistake::unreadable(path, error))),
    }
}

/// Whether a walk from above would leave out the absolute `path` because of `exclude`.
pub fn is_excluded(path: &Path, project: &Project) -> bool {
    path.ancestors().any(|step| project.configs.of(step).is_ok_and(|config| config.excludes(step)))
}

/// `root` and the folders below it that a walk enters.
pub fn folders(root: &Path, project: &Arc<Project>) -> impl Iterator<Item = PathBuf> + use<> {
    let is_folder = |entry: &DirEntry| entry.file_type().is_some_and(|kind| kind.is_dir());
    walker(root, project).flatten().filter(is_folder).map(DirEntry::into_path)
}

fn walk_folder(root: &Path, project: &Arc<Project>, mut visit: impl FnMut(Found)) {
    if let Err(mistake) = project.configs.within(&project.base.absolute(root)) {
        visit(Found::Failure(mistake));
    }
    for entry in walker(root, project) {
        match entry {
            Ok(entry) if is_own_file(&entry, root) => visit(file(entry.path(), false, project)),
            Ok(_) => {}
            Err(error) => {
                if let Some(failure) = failure(&error, root) {
                    visit(Found::Failure(failure));
                }
            }
        }
    }
}

fn walker(root: &Path, project: &Arc<Project>) -> Walk {
    let absolute = project.base.absolute(root);
    let is_in_git = repository_root(&absolute).is_some();
    let mut builder = WalkBuilder::new(root);
    // Outside a repository nothing bounds the ignore files above, so only those within count.
    builder
        .require_git(is_in_git)
        .parents(is_in_git)
        .git_global(is_in_git)
        .git_exclude(is_in_git)
        .ignore(false);
    let shared = Arc::clone(project);
    builder.filter_entry(move |entry| {
        let path = shared.base.absolute(entry.path());
        // An excluded folder that the user names is meant to be checked.
        !shared
            .configs
            .of(&path)
            .is_ok_and(|config| config.excludes(&path) && !config.excludes(&absolute))
    });
    builder.build()
}

/// A link counts if it leads to a file that the walk would not reach by itself.
fn is_own_file(entry: &DirEntry, root: &Path) -> bool {
    if !entry.path_is_symlink() {
        return entry.file_type().is_some_and(|kind| kind.is_file());
    }
    let (Ok(real), Ok(root)) = (entry.path().canonicalize(), root.canonicalize()) else {
        return false;
    };
    real.is_file() && !real.starts_with(root)
}

fn file(path: &Path, is_named: bool, project: &Project) -> Found {
    let target = Target::new(path, Content::OnDisk, project);
    target.map_or_else(Found::Failure, |target| Found::File(Target { is_named, ..target }))
}

/// A bad line in an ignore file is no failure: git passes over it too.
fn failure(error: &ignore::Error, path: &Path) -> Option<Mistake> {
    match error {
        ignore::Error::WithPath { path, err } => failure(err, path),
        ignore::Error::WithDepth { err, .. } => failure(err, path),
        ignore::Error::Io(error) => {
            let shown = path.strip_prefix(".").ok().filter(|it| *it != "").unwrap_or(path);
            // The outer error only repeats the path.
            Some(Mistake::unreadable(shown, error.source().unwrap_or(error)))
        }
        _ => None,
    }
}
