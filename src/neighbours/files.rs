//! What the core may ask of a file system.

use std::path::Path;
use std::sync::Arc;

use super::contents::{Contents, EntryKind};

/// Every path is absolute. What cannot be read counts as absent.
pub trait Files: Send + Sync {
    fn kind(&self, path: &Path) -> Option<EntryKind>;

    /// The decoded text of a regular file within the size limit.
    fn text(&self, path: &Path) -> Option<String>;

    fn contents(&self, folder: &Path) -> Arc<Contents>;
}
