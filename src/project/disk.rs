//! The real file system behind [`Files`]. It keeps a note of each path that it was asked about, by
//! which `--watch` and the language server know when to check again.

use std::ffi::OsString;
use std::fmt;
use std::fs::{self, FileType, Metadata};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rustc_hash::{FxHashMap, FxHashSet};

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
    folders: Mutex<FxHashMap<OsString, Folder>>,
}

/// Most questions are about files that are not there. Listing a folder answers them all at once.
enum Folder {
    Missed(usize),
    /// In lower case, since the file system may ignore case.
    Listed(FxHashSet<OsString>),
}

impl Disk {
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
        let metadata = self.metadata(path);
        let now = || Stamp::new(metadata.as_ref(), has_content);
        let mut stamps = self.stamps.lock();
        let known = stamps.entry(path.into()).or_insert_with(now);
        known.content = known.content.or(now().content);
        drop(stamps);
        metadata
    }

    fn metadata(&self, path: &Path) -> Option<Metadata> {
        const MISSES_BEFORE_LISTING: usize = 24;
        let parts = path.parent().zip(path.file_name()).filter(|(_, name)| name.is_ascii());
        let Some((folder, name)) = parts else { return fs::metadata(path).ok() };
        if let Some(Folder::Listed(names)) = self.folders.lock().get(folder.as_os_str())
            && !names.contains(&name.to_ascii_lowercase())
        {
            return None;
        }
        let metadata = fs::metadata(path).ok();
        if metadata.is_none() {
            let mut folders = self.folders.lock();
            let known = folders.entry(folder.into()).or_insert(Folder::Missed(0));
            if let Folder::Missed(count) = known {
                *count += 1;
                if let Some(Ok(entries)) =
                    (*count == MISSES_BEFORE_LISTING).then(|| fs::read_dir(folder))
                {
                    let names = entries.flatten().map(|it| it.file_name().to_ascii_lowercase());
                    *known = Folder::Listed(names.collect());
                }
            }
        }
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
