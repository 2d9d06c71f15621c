//! Reads the rule folders that a user has written.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::notation::Mistake;
use crate::project::disk::read_document;
use crate::project::paths::real;
use crate::rule_folders::{Folder, MAIN_FILE};

/// Reads the language at `path`, or else each language directly within it.
pub fn read_all(path: &Path) -> Result<Vec<Folder>, Mistake> {
    if path.join(MAIN_FILE).exists() {
        return Ok(vec![read(path)?]);
    }
    let inside = entries(path)?;
    let mut folders = Vec::new();
    for folder in inside.iter().filter(|entry| entry.is_dir()) {
        if entries(folder)?.iter().any(|file| is_data(file)) {
            folders.push(read(folder)?);
        }
    }
    if folders.is_empty() && inside.iter().any(|file| is_data(file)) {
        return Err(Mistake::in_file(path, format!("this rule folder has no `{MAIN_FILE}`")));
    }
    Ok(folders)
}

fn read(path: &Path) -> Result<Folder, Mistake> {
    let mut documents = vec![read_document(&path.join(MAIN_FILE))?];
    for file in entries(path)? {
        if is_data(&file) && !file.ends_with(MAIN_FILE) {
            documents.push(read_document(&file)?);
        }
    }
    let real_path = real(path);
    let id = path.file_name().or(real_path.file_name()).unwrap_or_default();
    Folder::new(id.to_string_lossy().into_owned(), documents)
}

fn is_data(file: &Path) -> bool {
    file.extension().is_some_and(|it| it == "toml" || it == "scm")
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>, Mistake> {
    let walk = WalkDir::new(folder).min_depth(1).max_depth(1).sort_by_file_name();
    let paths = walk.into_iter().map(|entry| entry.map(|entry| entry.into_path()));
    paths
        .collect::<Result<_, _>>()
        .map_err(|error| Mistake::in_file(folder, format!("cannot read this rule folder: {error}")))
}
