//! Most questions are about files that are not there. Listing a folder answers them all at once.

use std::ffi::OsString;
use std::fs::{self, DirEntry, Metadata};
use std::io;
use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::sync::Mutex;

const MISSES_BEFORE_LISTING: usize = 24;

/// By the absolute path of each folder.
#[derive(Default)]
pub struct Listings(Mutex<FxHashMap<OsString, Folder>>);

enum Folder {
    Missed(usize),
    Listed {
        /// In lower case, since the file system may ignore case.
        names: FxHashSet<OsString>,
        may_have_twins: bool,
    },
}

impl Listings {
    pub fn list(&self, folder: &Path) -> io::Result<Vec<DirEntry>> {
        let entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
        let names: FxHashSet<_> =
            entries.iter().map(|it| it.file_name().to_ascii_lowercase()).collect();
        let may_have_twins = names.len() < entries.len() || !names.iter().all(|it| it.is_ascii());
        self.0.lock().insert(folder.into(), Folder::Listed { names, may_have_twins });
        Ok(entries)
    }

    /// Whether two names in `folder` may differ only in case.
    pub fn may_have_twins(&self, folder: &Path) -> bool {
        let known = self.0.lock();
        !matches!(known.get(folder.as_os_str()), Some(Folder::Listed { may_have_twins: false, .. }))
    }

    pub fn is_file(&self, path: &Path) -> bool {
        self.metadata(path).is_some_and(|it| it.is_file())
    }

    pub fn metadata(&self, path: &Path) -> Option<Metadata> {
        let parts = path.parent().zip(path.file_name()).filter(|(_, name)| name.is_ascii());
        let Some((folder, name)) = parts else { return fs::metadata(path).ok() };
        if let Some(Folder::Listed { names, .. }) = self.0.lock().get(folder.as_os_str())
            && !names.contains(&name.to_ascii_lowercase())
        {
            return None;
        }
        let metadata = fs::metadata(path).ok();
        if metadata.is_none() && self.miss(folder) == Some(MISSES_BEFORE_LISTING) {
            // A folder that cannot be listed is still asked name by name.
            self.list(folder).ok();
        }
        metadata
    }

    /// How often a folder that is not listed has now lacked a name.
    fn miss(&self, folder: &Path) -> Option<usize> {
        match self.0.lock().entry(folder.into()).or_insert(Folder::Missed(0)) {
            Folder::Missed(count) => {
                *count += 1;
                Some(*count)
            }
            Folder::Listed { .. } => None,
        }
    }
}
