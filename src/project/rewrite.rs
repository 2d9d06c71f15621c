//! Gives a file a new text, and changes nothing else about it.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::atomic;
use super::run::OpenFile;
use crate::source::{decode, encode};

/// The bytes of a file as it is, and as it is to be.
pub struct Rewrite {
    pub before: Vec<u8>,
    pub after: Vec<u8>,
}

/// Why a file is left as it is.
#[derive(Debug, thiserror::Error)]
pub enum Obstacle {
    #[error("it changed while it was being checked")]
    Changed,
    #[error("it cannot be written back as {0} without loss")]
    Encoding(&'static str),
    #[error("it is read-only")]
    ReadOnly,
    #[error("it cannot be written: {0}")]
    Failed(#[from] io::Error),
    #[error("it was written before another file failed, and cannot be restored: {0}")]
    NotUndone(io::Error),
}

impl Rewrite {
    /// Reads the file again, to make sure that its bytes are just those of the text that we know.
    pub fn new(file: &OpenFile<'_>, text: &str) -> Result<Self, Obstacle> {
        let encoded = |text| encode(text, file.encoding, file.has_byte_order_mark);
        let reads_as = |bytes: &[u8], text: &str| {
            decode(bytes.to_vec(), file.language.encoding.as_deref())
                .is_some_and(|it| it.text == text)
        };
        let before = file.target.bytes().ok().filter(|it| reads_as(it, file.source.original()));
        let before = before.ok_or(Obstacle::Changed)?;
        let round_trips = encoded(file.source.original()).is_some_and(|bytes| bytes == before);
        let after = encoded(text).filter(|bytes| round_trips && reads_as(bytes, text));
        Ok(Self { before, after: after.ok_or(Obstacle::Encoding(file.encoding.name()))? })
    }

    pub fn save(&self, path: &Path) -> Result<(), Obstacle> {
        ensure_writable(path)?;
        Ok(atomic::write(path, &self.after)?)
    }
}

/// Saves all of the files, or else leaves them all as they were and names the one that failed.
pub fn save_all(files: &[(PathBuf, Rewrite)]) -> Result<(), (PathBuf, Obstacle)> {
    for (path, rewrite) in files {
        let is_same = || fs::read(path).is_ok_and(|it| it == rewrite.before);
        let checked =
            ensure_writable(path).and_then(|()| is_same().then_some(()).ok_or(Obstacle::Changed));
        checked.map_err(|obstacle| (path.clone(), obstacle))?;
    }
    for (done, (path, rewrite)) in files.iter().enumerate() {
        let Err(obstacle) = rewrite.save(path) else { continue };
        let undo = |(path, it): &(PathBuf, Rewrite)| {
            let error = atomic::write(path, &it.before).err()?;
            Some((path.clone(), Obstacle::NotUndone(error)))
        };
        let not_undone: Vec<_> = files[..done].iter().filter_map(undo).collect();
        return Err(not_undone.into_iter().next().unwrap_or((path.clone(), obstacle)));
    }
    Ok(())
}

/// Replacing a file needs no permission to write to it, so this asks for that first.
fn ensure_writable(path: &Path) -> Result<(), Obstacle> {
    let is_denied = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
    let is_read_only = fs::metadata(path)?.permissions().readonly()
        || File::options().write(true).open(path).is_err_and(is_denied);
    if is_read_only { Err(Obstacle::ReadOnly) } else { Ok(()) }
}
