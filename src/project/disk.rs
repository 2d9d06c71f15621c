//! The real file system behind [`Files`]. It keeps a note of each path that it was asked about, by
//! which `--watch` and the language server know when to check again.

use std::ffi::OsString;
use std::fmt;
use std::fs::{self, FileType, Metadata};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use rustc_hash::FxHashMap;

use super::listings::Listings;
use crate::limits::FILE_BYTES;
use crate::neighbours::{Entry, EntryKind, Files};
use crate::notation::{Document, Mistake};
use crate::source::{Source, decode};
use crate::sync::Mutex;

/// What a path was when it was first looked at. `None` if it was not there.
#[derive(PartialEq)]
struct Stamp {
    is_folder: Option<bool>,
    /// When it was last written, and its length, unless only its being there matters.
    content: Option<(Option<SystemTime>, u64)>,
}

#[derive(Default)]
pub struct Disk {
    stamps: Mutex<FxHashMap<OsString, Stamp>>,
    listings: Arc<Listings>,
}

impl Disk {
    pub(super) fn new(listings: Arc<Listings>) -> Self {
        Self { stamps: Mutex::default(), listings }
    }

    /// Notes that results depend on `path`, whether or not it is there.
    pub fn follow(&self, path: &Path) -> Option<Metadata> {
        self.note(path, true)
    }

    pub fn followed(&self) -> Vec<PathBuf> {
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
        let metadata = self.listings.metadata(path);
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

impl Files for Disk {
    fn kind(&self, path: &Path) -> Option<EntryKind> {
        kind(self.note(path, false)?.file_type())
    }

    fn text(&self, path: &Path) -> Option<String> {
        self.follow(path).filter(|it| it.is_file() && it.len() <= FILE_BYTES)?;
        text_of(fs::read(path).ok()?)
    }

    fn entries(&self, folder: &Path) -> Vec<Entry> {
        self.follow(folder);
        let listed = fs::read_dir(folder).into_iter().flatten().flatten();
        let entry = |it: fs::DirEntry| Entry {
            name: it.file_name(),
            kind: it.file_type().ok().and_then(kind),
        };
        let mut entries: Vec<_> = listed.map(entry).collect();
        entries.sort_unstable_by(|a, b| a.name.cmp(&b.name));
        entries
    }
}

/// Reads a file, in whichever encoding and with whichever line ends it was saved.
pub fn read_document(path: &Path) -> Result<Document, Mistake> {
    let failure = |cause: &dyn fmt::Display| Mistake::unreadable(path, cause);
    if !fs::metadata(path).map_err(|error| failure(&error))?.is_file() {
        return Err(failure(&"it is not a regular file"));
    }
    let bytes = fs::read(path).map_err(|error| failure(&error))?;
    let text = text_of(bytes).ok_or_else(|| failure(&"it is not text"))?;
    Ok(Document { path: path.to_owned(), text: text.into() })
}

fn text_of(bytes: Vec<u8>) -> Option<String> {
    Some(Source::new(decode(bytes, None)?.text).into_text())
}

fn kind(file_type: FileType) -> Option<EntryKind> {
    (file_type.is_file().then_some(EntryKind::File))
        .or(file_type.is_dir().then_some(EntryKind::Folder))
}
