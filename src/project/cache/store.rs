//! The cache's folder, kept within its size.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const MOST_BYTES: u64 = 64 << 20;
/// A file takes whole blocks, so counting them also bounds the number of files.
const BLOCK: u64 = 4096;
/// How much of the digest of a source folder's path names its pack.
const NAME_DIGITS: usize = 32;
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

    pub fn write_all<'p>(&self, packs: impl Iterator<Item = (&'p Path, Vec<u8>)>) {
        let mut has_grown = false;
        for (source, bytes) in packs {
            let path = self.path(source);
            let before = fs::metadata(&path).map_or(0, |it| on_disk(it.len()));
            has_grown |= self.write(&path, &bytes).is_ok() && on_disk(bytes.len() as u64) > before;
        }
        if has_grown {
            self.trim(MOST_BYTES);
        }
    }

    fn path(&self, source: &Path) -> PathBuf {
        let digest = blake3::hash(source.as_os_str().as_encoded_bytes()).to_hex();
        self.folder.join([&digest[..NAME_DIGITS], EXTENSION].concat())
    }

    /// The rename lets concurrent runs see only whole packs. A pack that a crash tears fails its
    /// digest, so nothing is synced.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let create = || tempfile::Builder::new().suffix(EXTENSION).tempfile_in(&self.folder);
        let mut draft =
            create().or_else(|_| fs::create_dir_all(&self.folder).and_then(|()| create()))?;
        draft.write_all(bytes)?;
        draft.persist(path).map(drop).map_err(|failure| failure.error)
    }

    /// Removes the oldest packs until the rest take at most `most` bytes.
    fn trim(&self, most: u64) {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let packs =
            entries.filter(|entry| entry.file_name().to_string_lossy().ends_with(EXTENSION));
        let mut packs: Vec<_> =
            packs.filter_map(|entry| Some((entry.metadata().ok()?, entry.path()))).collect();
        packs.sort_by_key(|(metadata, _)| std::cmp::Reverse(metadata.modified().ok()));
        let mut total = 0;
        for (metadata, path) in packs {
            total += on_disk(metadata.len());
            if total > most {
                // Another run may have removed it already.
                let _ = fs::remove_file(path);
            }
        }
    }
}

const fn on_disk(length: u64) -> u64 {
    length.next_multiple_of(BLOCK)
}
