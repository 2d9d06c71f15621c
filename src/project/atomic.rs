//! Writes that leave either the old file or the new one, whatever happens meanwhile.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// Replaces or creates the file at `path`. A link to it stays a link, and it keeps its permissions.
pub fn write(path: &Path, content: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let existing = fs::metadata(&path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return Err(io::Error::other("it is not a regular file"));
    }
    // `tempfile` would make a new file private; this one gets the permissions of any other.
    let create = |path: &Path| fs::File::create_new(path);
    let mut draft = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), create)?;
    if let Some(existing) = existing {
        keep_owner(draft.as_file(), &existing);
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.write_all(content)?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// As far as we may: only a privileged user can give a file away.
#[cfg(unix)]
fn keep_owner(draft: &fs::File, existing: &fs::Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let group = Some(existing.gid());
    let _ = fchown(draft, Some(existing.uid()), group).or_else(|_| fchown(draft, None, group));
}

#[cfg(not(unix))]
const fn keep_owner(_: &fs::File, _: &fs::Metadata) {}
