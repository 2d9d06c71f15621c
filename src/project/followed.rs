//! The real file system behind [`Files`], with a note of each path that it was asked about. By
//! those `--watch` and the language server know when to check again.

use std::ffi::OsString;
use std::fs::{self, Metadata};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use rustc_hash::FxHashMap;

use super::disk::read_text;
use super::listings::{kind_of, list};
use crate::neighbours::{Contents, EntryKind, Files};
use crate::sync::Mutex;

#[derive(Default)]
pub struct Followed {
    stamps: Mutex<FxHashMap<OsString, Stamp>>,
}

/// What a path was when it was first looked at. `None` if it was not there.
#[derive(PartialEq)]
struct Stamp {
    is_folder: Option<bool>,
    /// When it was last written, and its length, unless only its being there matters.
    content: Option<(Option<SystemTime>, u64)>,
}

impl Followed {
    /// Notes that results depend on `path`, whether or not it is there.
    pub fn follow(&self, path: &Path) -> Option<Metadata> {
        self.note(path, true)
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        self.stamps.lock().keys().map(PathBuf::from).collect()
    }

    /// Whether `path` is followed, and is no longer as it was.
    pub fn has_changed(&self, path: &Path) -> bool {
        self.stamps.lock().get(path.as_os_str()).is_some_and(|known| known.is_outdated(path))
    }

    pub fn is_stale(&self) -> bool {
        self.stamps.lock().iter().any(|(path, known)| known.is_outdated(Path::new(path)))
    }

    fn note(&self, path: &Path, has_content: bool) -> Option<Metadata> {
        let metadata = fs::metadata(path).ok();
        let now = || Stamp::new(metadata.as_ref(), has_content);
        let mut stamps = self.stamps.lock();
        let known = stamps.entry(path.into()).or_insert_with(now);
        known.content = known.content.or(now().content);
        drop(stamps);
        metadata
    }
}

impl Stamp {
    fn new(metadata: Option<&Metadata>, has_content: bool) -> Self {
        let content = metadata.filter(|_| has_content).map(|it| (it.modified().ok(), it.len()));
        Self { is_folder: metadata.map(Metadata::is_dir), content }
    }

    fn is_outdated(&self, path: &Path) -> bool {
        *self != Self::new(fs::metadata(path).ok().as_ref(), self.content.is_some())
    }
}

impl Files for Followed {
    fn kind(&self, path: &Path) -> Option<EntryKind> {
        kind_of(self.note(path, false)?.file_type())
    }

    fn text(&self, path: &Path) -> Option<String> {
        self.follow(path)?.is_file().then(|| read_text(path))?
    }

    fn contents(&self, folder: &Path) -> Arc<Contents> {
        self.follow(folder);
        Arc::new(list(folder).unwrap_or_default())
    }
}
