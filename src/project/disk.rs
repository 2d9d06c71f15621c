//! The real file system behind [`Files`]. It keeps a note of each path that it was asked about, by
//! which `--watch` and the language server know when to check again.

use std::fmt;
use std::fs::{self, FileType, Metadata};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rustc_hash::FxHashMap;

use crate::limits::FILE_BYTES;
use crate::neighbours::{Entry, EntryKind, Files};
use crate::notation::{Document, Mistake};
use crate::source::{Source, decode};
use crate::sync::Mutex;

/// When something was last written, and its length. `None` if it is not there.
type Stamp = Option<(Option<SystemTime>, u64)>;

#[derive(Default)]
pub struct Disk {
    /// As they were when first looked at.
    stamps: Mutex<FxHashMap<PathBuf, Stamp>>,
}

impl Disk {
    /// Notes that results depend on `path`, whether or not it is there.
    pub fn follow(&self, path: &Path) -> Option<Metadata> {
        let metadata = fs::metadata(path).ok();
        self.stamps.lock().entry(path.to_owned()).or_insert_with(|| metadata.as_ref().map(stamp));
        metadata
    }

    pub fn followed(&self) -> Vec<PathBuf> {
        self.stamps.lock().keys().cloned().collect()
    }

    /// Whether `path` is followed, and is no longer as it was.
    pub fn has_changed(&self, path: &Path) -> bool {
        self.stamps.lock().get(path).is_some_and(|known| differs(path, known))
    }

    pub fn is_stale(&self) -> bool {
        self.stamps.lock().iter().any(|(path, known)| differs(path, known))
    }
}

impl Files for Disk {
    fn kind(&self, path: &Path) -> Option<EntryKind> {
        kind(self.follow(path)?.file_type())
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

fn stamp(metadata: &Metadata) -> (Option<SystemTime>, u64) {
    (metadata.modified().ok(), metadata.len())
}

fn differs(path: &Path, known: &Stamp) -> bool {
    fs::metadata(path).ok().as_ref().map(stamp) != *known
}
