//! From the paths on the command line to the files below them.

use std::cell::LazyCell;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{fs, io};

use rustc_hash::FxHashSet;

use super::target::Target;
use crate::neighbours::{Entry, EntryKind};
use crate::notation::Mistake;
use crate::paths::{below, folders_around};
use crate::project::config::Config;
use crate::project::view::Project;

pub enum Found {
    File(Target),
    /// Something named that holds no text, such as a pipe.
    Special(Mistake),
    Failure(Mistake),
}

pub fn walk(path: &Path, project: &Project, force_exclude: bool, mut visit: impl FnMut(Found)) {
    let absolute = project.base.absolute(path);
    if force_exclude && is_excluded(&absolute, project) {
        return;
    }
    let passed_over = |reason: &str| {
        Found::Special(Mistake::in_file(path, format!("passed over, since {reason}")))
    };
    match fs::metadata(path) {
        Ok(kind) if kind.is_dir() => walk_folder(path, &absolute, project, visit),
        Ok(kind) if kind.is_file() => {
            visit(
                Target::named(path, force_exclude, project)
                    .map_or_else(Found::Failure, Found::File),
            );
        }
        Ok(_) => visit(passed_over("it is not a regular file")),
        Err(error) if path.is_symlink() && error.kind() != io::ErrorKind::PermissionDenied => {
            visit(passed_over("the link leads nowhere"));
        }
        Err(error) => visit(Found::Failure(Mistake::unreadable(path, error))),
    }
}

/// Whether a whole run would not come to the absolute `path`: it is excluded, hidden or ignored.
pub fn is_excluded(path: &Path, project: &Project) -> bool {
    let root = project.usual_root(path);
    let is_folder = |step: &Path| step != path || path.is_dir();
    let excludes =
        |step: &Path| project.configs.of(step).is_ok_and(|it| it.excludes(step, is_folder(step)));
    let mut below_root = path.ancestors().take_while(|it| *it != root && it.starts_with(root));
    path.ancestors().any(excludes)
        || below_root.any(|it| project.tree.hides(it, is_folder(it), root))
}

/// The absolute `root` and the folders below it that a walk enters.
pub fn folders(root: &Path, project: &Project) -> Vec<PathBuf> {
    let mut folders = vec![root.to_owned()];
    descend(root, project, |path, kind| {
        folders.extend(kind.is_ok_and(|it| it == Some(EntryKind::Folder)).then_some(path));
    });
    folders
}

/// Those around `file` that were not yet `entered`. A hook names only files, and git keeps no empty
/// folder. A mistake in the settings shows at the file.
pub fn new_folders(
    file: &Target,
    project: &Project,
    entered: &mut FxHashSet<OsString>,
) -> Vec<Target> {
    let root = LazyCell::new(|| project.usual_root(&file.absolute));
    let is_new =
        |it: &&Path| !entered.contains(it.as_os_str()) && entered.insert(it.into()) && it != &*root;
    let folders = folders_around(&file.absolute).take_while(is_new);
    folders.filter_map(|it| Target::of_folder(&root, it, project)).collect()
}

fn walk_folder(named: &Path, root: &Path, project: &Project, mut visit: impl FnMut(Found)) {
    if let Err(mistake) = project.configs.within(root) {
        visit(Found::Failure(mistake));
    }
    let start = named.strip_prefix(".").unwrap_or(named);
    let shown = |path: &Path| match below(path, root) {
        Some(way) if !way.as_os_str().is_empty() => start.join(way),
        _ => named.to_owned(),
    };
    descend(root, project, |path, kind| match kind {
        Ok(kind) if is_own_file(&path, kind, root) => {
            let target = Target::below(root, &shown(&path), path, project);
            visit(target.map_or_else(Found::Failure, Found::File));
        }
        Ok(_) => {}
        Err(error) => visit(Found::Failure(Mistake::unreadable(&shown(&path), error))),
    });
}

/// Each folder is listed before anything is asked about it, which spares the disk most questions.
fn descend(
    root: &Path,
    project: &Project,
    mut visit: impl FnMut(PathBuf, io::Result<Option<EntryKind>>),
) {
    let is_passed_over = |path: &Path, is_folder: bool, config: Option<&Config>| {
        // An excluded folder that the user names is meant to be checked.
        let excludes = |it: &Config| it.excludes(path, is_folder) && !it.excludes(root, true);
        project.tree.hides(path, is_folder, root) || config.is_some_and(excludes)
    };
    let mut pending = vec![root.to_owned()];
    while let Some(folder) = pending.pop() {
        let listed = project.listings.contents(&folder);
        let contents = listed.map_err(|error| visit(folder.clone(), Err(error)));
        let config = project.configs.within(&folder).ok();
        for Entry { name, kind } in contents.iter().flat_map(|it| it.iter()) {
            let (path, is_folder) = (folder.join(name), *kind == Some(EntryKind::Folder));
            if !is_passed_over(&path, is_folder, config.as_deref()) {
                pending.extend(is_folder.then(|| path.clone()));
                visit(path, Ok(*kind));
            }
        }
    }
}

/// A link counts if it leads to a file that the walk would not reach by itself.
fn is_own_file(path: &Path, kind: Option<EntryKind>, root: &Path) -> bool {
    if let Some(kind) = kind {
        return kind == EntryKind::File;
    }
    let (Ok(real), Ok(root)) = (path.canonicalize(), root.canonicalize()) else { return false };
    real.is_file() && !real.starts_with(root)
}
