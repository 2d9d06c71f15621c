//! Gives a file a new text, and changes nothing else about it.

use std::fs::{self, File};
use std::io;
use std::path::Path;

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
        let metadata = fs::metadata(path)?;
        // Replacing a file needs no permission to write to it, so ask for that first.
        let is_denied = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
        if metadata.permissions().readonly()
            || File::options().write(true).open(path).is_err_and(is_denied)
        {
            return Err(Obstacle::ReadOnly);
        }
        Ok(atomic::write(path, &self.after)?)
    }
}
