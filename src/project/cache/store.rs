//! The cache's folder, kept within its size.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::neighbours::Digest;

const MOST_BYTES: u64 = 64 << 20;
/// A file takes whole blocks, so counting them also bounds the number of files.
const BLOCK: u64 = 4096;
/// Only files that end in this are ever removed.
const EXTENSION: &str = ".pack";

pub struct Store {
    folder: PathBuf,
}

impl Store {
    pub const fn new(folder: PathBuf) -> Self {
        Self { folder }
    }

    /// The pack of a source folder; nothing if there is none.
    pub fn read(&self, source: &Path) -> Vec<u8> {
        let path = self.path(source);
        path.is_file().then(|| fs::read(path).ok()).flatten().unwrap_or_default()
    }

    /// Says whether the folder has grown by it.
    pub fn write(&self, source: &Path, bytes: &[u8]) -> bool {
        let path = self.path(source);
        let before = self.put(&path, bytes);
        before.is_ok_and(|before| on_disk(bytes.len() as u64) > on_disk(before))
    }

    fn path(&self, source: &Path) -> PathBuf {
        let digest = Digest::of(source.as_os_str().as_encoded_bytes());
        self.folder.join(format!("{digest}{EXTENSION}"))
    }

    /// Gives the length of what it replaces. A pack that is half written, or that a crash tears,
    /// fails its digest, so nothing is synced.
    fn put(&self, path: &Path, bytes: &[u8]) -> io::Result<u64> {
        let Ok(old) = fs::symlink_metadata(path) else {
            let create = || File::create_new(path);
            let made =
                create().or_else(|_| fs::create_dir_all(&self.folder).and_then(|()| create()));
            return made?.write_all(bytes).map(|()| 0);
        };
        let mut draft = tempfile::Builder::new().suffix(EXTENSION).tempfile_in(&self.folder)?;
        draft.write_all(bytes)?;
        draft.persist(path)?;
        Ok(old.len())
    }

    /// Removes the oldest packs until the rest fit.
    pub fn trim(&self) {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let packs =
            entries.filter(|entry| entry.file_name().to_string_lossy().ends_with(EXTENSION));
        let mut packs: Vec<_> =
            packs.filter_map(|entry| Some((entry.metadata().ok()?, entry.path()))).collect();
        packs.sort_by_key(|(metadata, _)| std::cmp::Reverse(metadata.modified().ok()));
        let mut total = 0;
        for (metadata, path) in packs {
            total += on_disk(metadata.len());
            if total > MOST_BYTES {
                // Another run may have removed it already.
                let _ = fs::remove_file(path);
            }
        }
    }
}

const fn on_disk(length: u64) -> u64 {
    length.next_multiple_of(BLOCK)
}
