//! Writes that leave either the old file or the new one, and change nothing else about it.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::Path;

/// Replaces or creates the file at `path`. A link to it stays a link. Where a new file could not
/// have its owner, its ACL, its extended attributes or its other names, it is written in place.
pub fn write(path: &Path, content: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let existing = fs::metadata(&path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return Err(io::Error::other("it is not a regular file"));
    }
    // `tempfile` would make a new file private; this one gets the permissions of any other.
    let create = |path: &Path| File::create_new(path);
    let mut builder = tempfile::Builder::new();
    builder.prefix(".misnomer-").suffix(".tmp");
    let mut draft = builder.make_in(path.parent().unwrap_or(&path), create)?;
    if let Some(existing) = existing {
        if !can_stand_in(draft.path(), &path, &existing) {
            drop(draft);
            let before = fs::read(&path)?;
            return overwrite(&path, content)
                .or_else(|error| overwrite(&path, &before).and(Err(error)));
        }
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.write_all(content)?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// Never leaves the file empty, and keeps the space that it would take to undo the write.
fn overwrite(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).open(path)?;
    file.write_all(content)?;
    file.set_len(content.len() as u64)?;
    file.sync_all()
}

/// Only a privileged user can give a file away.
#[cfg(unix)]
fn can_stand_in(draft: &Path, path: &Path, existing: &Metadata) -> bool {
    use std::collections::BTreeMap;
    use std::os::unix::fs::{MetadataExt, chown};
    let attributes = |path: &Path| -> BTreeMap<_, _> {
        let names = xattr::list(path).into_iter().flatten();
        names.map(|name| (name.clone(), xattr::get(path, name).ok())).collect()
    };
    existing.nlink() == 1
        && chown(draft, Some(existing.uid()), Some(existing.gid())).is_ok()
        && attributes(draft) == attributes(path)
}

/// A new file would get the ACL of its folder.
#[cfg(not(unix))]
const fn can_stand_in(_: &Path, _: &Path, _: &Metadata) -> bool {
    false
}
