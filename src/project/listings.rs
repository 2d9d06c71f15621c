//! Most questions are about files that are not there. Listing a folder answers them all at once.

use std::ffi::OsString;
use std::fs::{self, DirEntry, FileType};
use std::io;
use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::neighbours::{Contents, Entry, EntryKind};
use crate::paths::folder_and_name;
use crate::sync::Mutex;

const MISSES_BEFORE_LISTING: usize = 24;

/// By the absolute path of each folder.
#[derive(Default)]
pub struct Listings(Mutex<FxHashMap<OsString, Folder>>);

enum Folder {
    Missed(usize),
    Listed(Arc<Contents>),
}

impl Listings {
    pub fn contents(&self, folder: &Path) -> io::Result<Arc<Contents>> {
        if let Some(Folder::Listed(known)) = self.0.lock().get(folder.as_os_str()) {
            return Ok(Arc::clone(known));
        }
        let contents = Arc::new(list(folder)?);
        self.0.lock().insert(folder.into(), Folder::Listed(Arc::clone(&contents)));
        Ok(contents)
    }

    /// Links are followed.
    pub fn kind(&self, path: &Path) -> Option<EntryKind> {
        let place = folder_and_name(path).filter(|(_, name)| name.is_ascii());
        let Some((folder, name)) = place.and_then(|it| Some((it.0, it.1.to_str()?))) else {
            return ask(path);
        };
        if let Some(Folder::Listed(contents)) = self.0.lock().get(folder.as_os_str()) {
            // Only the file system knows whether it ignores case, and where a link leads.
            let alike = contents.called_like(name).next()?;
            if alike.name == name && alike.kind.is_some() {
                return alike.kind;
            }
        }
        let kind = ask(path);
        if kind.is_none() && self.miss(folder) == Some(MISSES_BEFORE_LISTING) {
            // A folder that cannot be listed is still asked name by name.
            self.contents(folder).ok();
        }
        kind
    }

    pub fn is_file(&self, path: &Path) -> bool {
        self.kind(path) == Some(EntryKind::File)
    }

    /// How often a folder that is not listed has now lacked a name.
    fn miss(&self, folder: &Path) -> Option<usize> {
        match self.0.lock().entry(folder.into()).or_insert(Folder::Missed(0)) {
            Folder::Missed(count) => {
                *count += 1;
                Some(*count)
            }
            Folder::Listed(_) => None,
        }
    }
}

/// As it is now.
pub fn list(folder: &Path) -> io::Result<Contents> {
    let entry = |it: DirEntry| Ok(Entry { name: it.file_name(), kind: kind_of(it.file_type()?) });
    fs::read_dir(folder)?.map(|it| entry(it?)).collect::<io::Result<Vec<_>>>().map(Contents::from)
}

pub fn kind_of(file_type: FileType) -> Option<EntryKind> {
    (file_type.is_file().then_some(EntryKind::File))
        .or(file_type.is_dir().then_some(EntryKind::Folder))
}

fn ask(path: &Path) -> Option<EntryKind> {
    kind_of(fs::metadata(path).ok()?.file_type())
}
