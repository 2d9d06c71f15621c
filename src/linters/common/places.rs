//! Where files of settings lie.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::linters::inquiry::Inquiry;
use crate::paths::{follow, portable, relative};

/// The first of `names` that is a file in `folder`.
pub fn first_file(inquiry: &Inquiry<'_>, folder: &Path, names: &[&str]) -> Option<PathBuf> {
    struct Found(Option<PathBuf>);
    let paths = || names.iter().map(|name| folder.join(name));
    let found = inquiry.neighbours.remember(&paths().next()?, |neighbours| {
        Found(paths().find(|path| neighbours.is_file(path)))
    });
    found.0.clone()
}

/// Where `written` leads from `folder`, unless that is out of the repository.
pub fn within(inquiry: &Inquiry<'_>, folder: &Path, written: &str) -> Option<PathBuf> {
    let path = follow(folder.to_owned(), Path::new(&written.replace('\\', "/")));
    inquiry.folders().last().is_some_and(|top| path.starts_with(top)).then_some(path)
}

/// The file that a build script in `folder` means. A variable at the start of its path, such as
/// `${rootDir}` or `$(SolutionDir)`, stands for that folder or one above it.
pub fn located(inquiry: &Inquiry<'_>, folder: &Path, written: &str) -> Option<PathBuf> {
    let written = written.trim();
    let written = written.strip_prefix("file://").unwrap_or(written);
    let literal = match written.rfind('$').map(|start| &written[start..]) {
        Some(variable) => variable.split_once(['}', ')', '/'])?.1,
        None => written,
    };
    let literal = literal.trim_start_matches(['/', '\\']);
    let mut paths = folder.ancestors().map_while(|folder| within(inquiry, folder, literal));
    paths.find(|path| inquiry.neighbours.is_file(path))
}

/// For patterns that a tool runs on absolute paths: that of the file, as if the repository, or
/// outside one `folder`, lay at `/_`. So the answer does not depend on where it is checked out.
pub fn rooted(inquiry: &Inquiry<'_>, folder: &Path) -> String {
    let top = inquiry.neighbours.repository_top(inquiry.path);
    format!("/_/{}", portable(&relative(inquiry.path, top.as_deref().unwrap_or(folder))))
}

/// The path of the source file from `folder`.
pub fn below(inquiry: &Inquiry<'_>, folder: &Path) -> PathBuf {
    relative(inquiry.path, folder)
}

/// A relative path, and each folder above it.
pub fn steps(path: &Path) -> impl Iterator<Item = &Path> {
    path.ancestors().filter(|it| *it != Path::new(""))
}

/// In the innermost folder that has one, the first of `names`: that folder, the file as it is
/// shown, and its text without the lines that are comments.
pub fn nearest_text<'i>(
    inquiry: &Inquiry<'i>,
    names: &[&str],
) -> Option<(&'i Path, String, Arc<String>)> {
    let (folder, path) =
        inquiry.folders().find_map(|it| Some((it, first_file(inquiry, it, names)?)))?;
    let code = |text: &str| {
        Vec::from_iter(text.lines().filter(|it| !it.trim_start().starts_with('#'))).join("\n")
    };
    Some((folder, inquiry.shown(&path), inquiry.neighbours.parsed(&path, code)?))
}
