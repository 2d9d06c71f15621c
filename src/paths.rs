//! Paths as text: how they are written and compared, whatever is on the disk.

use std::borrow::Cow;
use std::path::{Component, Path, PathBuf};

/// A path as reports write it: with forward slashes on every system.
pub fn portable(path: &Path) -> Cow<'_, str> {
    let text = path.to_string_lossy();
    if cfg!(windows) { text.replace('\\', "/").into() } else { text }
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
