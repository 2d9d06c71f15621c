//! The real file system behind [`Files`], for a run that ends before files change.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use super::listings::Listings;
use crate::limits::FILE_BYTES;
use crate::neighbours::{Contents, EntryKind, Files};
use crate::notation::{Document, Mistake};
use crate::source::{Source, decode};

impl Files for Listings {
    fn kind(&self, path: &Path) -> Option<EntryKind> {
        self.kind(path)
    }

    fn text(&self, path: &Path) -> Option<String> {
        self.is_file(path).then(|| read_text(path))?
    }

    fn contents(&self, folder: &Path) -> Arc<Contents> {
        self.contents(folder).unwrap_or_default()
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

/// The file must be a regular one, since opening a pipe may never end.
pub(super) fn read_text(path: &Path) -> Option<String> {
    text_of(read_within(path, FILE_BYTES).ok()??)
}

/// `None` for a file of more than `most` bytes.
pub(super) fn read_within(path: &Path, most: u64) -> io::Result<Option<Vec<u8>>> {
    let mut file = File::open(path)?;
    let length = file.metadata()?.len();
    if length > most {
        return Ok(None);
    }
    let mut bytes = vec![0; length as usize + 1];
    let first = file.read(&mut bytes);
    bytes.truncate(*first.as_ref().unwrap_or(&0));
    // One call that gives just the promised length has found the end.
    if first.is_err() || bytes.len() as u64 != length {
        file.read_to_end(&mut bytes)?;
    }
    Ok(Some(bytes))
}

fn text_of(bytes: Vec<u8>) -> Option<String> {
    Some(Source::new(decode(bytes, None)?.text).into_text())
}
