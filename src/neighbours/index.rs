//! Every file of a project, to be looked up by name.

use std::collections::VecDeque;
use std::ffi::OsStr;
use std::hash::Hasher;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHasher;

use super::contents::{Entry, EntryKind};
use super::digest::Digest;
use super::ignores::{IGNORE_FILE, Ignores};
use super::snapshot::Neighbours;

const MOST_FOLDERS: usize = 20_000;

#[derive(Default)]
pub struct Index {
    /// Ordered by path.
    pub files: Vec<PathBuf>,
    pub(super) digest: Digest,
    by_stem: Lookup,
    by_folder_name: Lookup,
}

/// The places of the files, ordered by a [`key`] of each.
type Lookup = OnceLock<Vec<(u64, usize)>>;

impl Index {
    pub(super) fn new(neighbours: &Neighbours<'_>, top: &Path) -> Self {
        let mut files = Vec::new();
        let mut pending = VecDeque::from([(top.to_owned(), Arc::default())]);
        for _ in 0..MOST_FOLDERS {
            let Some((folder, mut ignores)) = pending.pop_front() else { break };
            let contents = neighbours.files().contents(&folder);
            if contents.called_like(IGNORE_FILE).next().is_some() {
                ignores = Ignores::of(neighbours, &folder, top);
            }
            for Entry { name, kind } in contents.iter() {
                let path = folder.join(name);
                match kind {
                    _ if name.as_encoded_bytes().starts_with(b".") => {}
                    Some(EntryKind::File) => files.push(path),
                    Some(_) if !ignores.has(&path, true) => {
                        pending.push_back((path, Arc::clone(&ignores)));
                    }
                    _ => {}
                }
            }
        }
        files.sort_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
        Self { digest: Digest::of_paths(&files), files, ..Self::default() }
    }

    /// `ShopCart` finds `shop_cart.rb` and `class-shop-cart.php` too.
    pub fn with_stem(&self, name: &str) -> impl Iterator<Item = &PathBuf> + use<'_> {
        self.find(&self.by_stem, Path::file_name, name)
    }

    pub fn in_folders_called(&self, name: &str) -> impl Iterator<Item = &PathBuf> + use<'_> {
        self.find(&self.by_folder_name, |it| it.parent()?.file_name(), name)
    }

    fn find<'i>(
        &'i self,
        lookup: &'i Lookup,
        name_of: fn(&Path) -> Option<&OsStr>,
        name: &str,
    ) -> impl Iterator<Item = &'i PathBuf> + use<'i> {
        let all = lookup.get_or_init(|| {
            let names = self.files.iter().map(|it| name_of(it).unwrap_or_default());
            let mut all = Vec::from_iter(names.map(|it| key(&it.to_string_lossy())).zip(0..));
            all.sort_unstable();
            all
        });
        let wanted = key(name);
        let onward = all[all.partition_point(|it| it.0 < wanted)..].iter();
        onward.take_while(move |it| it.0 == wanted).map(|it| &self.files[it.1])
    }
}

/// A hash of the letters and digits, in any case, up to the first `.` or `+`, as in
/// `Cart.Totals.cs` and `Cart+Codable.swift`.
fn key(name: &str) -> u64 {
    let name = name.strip_prefix("class-").or(name.strip_prefix("interface-")).unwrap_or(name);
    let mut hasher = FxHasher::default();
    for own in name.chars().take_while(|it| !matches!(it, '.' | '+')) {
        if own.is_ascii_alphanumeric() {
            hasher.write_u32(own.to_ascii_lowercase().into());
        } else if own.is_alphanumeric() {
            own.to_lowercase().for_each(|it| hasher.write_u32(it.into()));
        }
    }
    hasher.finish()
}
