//! Paths as text: how they are written and compared, whatever is on the disk.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::iter::successors;
use std::path::{Component, Path, PathBuf, is_separator};

/// A path as reports write it: with forward slashes on every system.
pub fn portable(path: &Path) -> Cow<'_, str> {
    let text = path.to_string_lossy();
    if cfg!(windows) { text.replace('\\', "/").into() } else { text }
}

/// As [`Path::strip_prefix`], which takes both paths apart and so is slow to do for every file.
pub fn below<'p>(path: &'p Path, folder: &Path) -> Option<&'p Path> {
    let quickly = || {
        let start = folder.to_str().filter(|it| !it.is_empty())?;
        let rest = path.to_str()?.strip_prefix(start)?.strip_prefix(is_separator)?;
        is_plain(rest).then(|| Path::new(rest))
    };
    quickly().or_else(|| path.strip_prefix(folder).ok())
}

pub fn is_within(path: &Path, folder: &Path) -> bool {
    below(path, folder).is_some()
}

/// As [`Path::parent`] and [`Path::file_name`], and quicker than either.
pub fn folder_and_name(path: &Path) -> Option<(&Path, &OsStr)> {
    let quickly = || {
        let text = path.to_str()?;
        let at = text.bytes().rposition(|it| is_separator(it.into()))?;
        let (folder, name) = (&text[..at], &text[at + 1..]);
        // On Windows the folder may be the name of a share, which keeps its separator.
        (cfg!(unix) && is_plain(folder.get(1..)?) && !name.ends_with('.') && !name.is_empty())
            .then(|| (Path::new(folder), OsStr::new(name)))
    };
    quickly().or_else(|| path.parent().zip(path.file_name()))
}

/// The innermost first.
pub fn folders_around(path: &Path) -> impl Iterator<Item = &Path> {
    let above = |path| folder_and_name(path).map(|(folder, _)| folder);
    successors(above(path), move |&it| above(it))
}

/// Whether both ends of a path are surely those of names.
fn is_plain(path: &str) -> bool {
    let is_in_name = |byte: Option<&u8>| byte.is_some_and(|&it| !b"./\\".contains(&it));
    is_in_name(path.as_bytes().first()) && is_in_name(path.as_bytes().last())
}

/// The way from `folder` to `path`, both absolute.
pub fn relative(path: &Path, folder: &Path) -> PathBuf {
    let mut ways = folder
        .ancestors()
        .enumerate()
        .filter_map(|(up, above)| Some((up, path.strip_prefix(above).ok()?)));
    let Some((up, down)) = ways.next() else { return path.to_owned() };
    std::iter::repeat_n(Component::ParentDir, up).chain(down.components()).collect()
}

/// An absolute path without `.` and `..`.
pub fn normalized(path: &Path) -> PathBuf {
    follow(PathBuf::new(), path)
}

/// Where `path` leads from `place`.
pub fn follow(mut place: PathBuf, path: &Path) -> PathBuf {
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(place.pop()),
            other => place.push(other),
        }
    }
    place
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every path of up to `length` characters, of one that makes names and the two that do not.
    fn paths(length: usize) -> Vec<String> {
        let longer = |it: String| ['a', '.', '/'].map(|last| format!("{it}{last}"));
        let shorter = length.checked_sub(1).map(paths).unwrap_or_default();
        shorter.into_iter().flat_map(longer).chain([String::new()]).collect()
    }

    #[test]
    fn the_quick_ways_give_what_the_standard_ones_do() {
        let folders = paths(3);
        for path in paths(6).iter().map(Path::new) {
            let whole =
                |(folder, name): (&Path, &OsStr)| [folder.as_os_str(), name].map(OsStr::to_owned);
            let standard = path.parent().zip(path.file_name());
            assert_eq!(folder_and_name(path).map(whole), standard.map(whole), "{path:?}");
            for folder in folders.iter().map(Path::new) {
                let standard = path.strip_prefix(folder).ok().map(Path::as_os_str);
                assert_eq!(
                    below(path, folder).map(Path::as_os_str),
                    standard,
                    "{path:?} {folder:?}"
                );
            }
        }
    }
}
