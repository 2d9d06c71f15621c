//! What the core may ask of a file system.

use std::ffi::OsString;
use std::path::Path;

/// Every path is absolute. What cannot be read counts as absent.
pub trait Files: Send + Sync {
    fn kind(&self, path: &Path) -> Option<EntryKind>;

    /// The decoded text of a regular file within the size limit.
    fn text(&self, path: &Path) -> Option<String>;

    /// What lies directly in `folder`, ordered by name.
    fn entries(&self, folder: &Path) -> Vec<Entry>;
}

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum EntryKind {
    File,
    Folder,
}

pub struct Entry {
    pub name: OsString,
    /// `None` for a link, which a search should not follow, and for the likes of a pipe.
    pub kind: Option<EntryKind>,
}
