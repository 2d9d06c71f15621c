//! All that one run knows of the disk.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::config::{Finder, Options};
use super::disk::Disk;
use super::listings::Listings;
use super::paths::{Base, is_repository_root, repository_root};
use super::tree::Tree;
use crate::neighbours::Snapshot;

/// It reads each thing once, so it takes a new one to see a change.
pub struct Project {
    pub base: Base,
    pub configs: Finder,
    pub tree: Tree,
    pub disk: Arc<Disk>,
    pub snapshot: Arc<Snapshot>,
    pub(super) listings: Arc<Listings>,
    /// The top of the work tree that holds the current folder.
    repository: Option<PathBuf>,
}

impl Project {
    pub fn new(options: &Options) -> anyhow::Result<Arc<Self>> {
        let (base, listings) = (Base::current()?, Arc::<Listings>::default());
        let disk = Arc::new(Disk::new(Arc::clone(&listings)));
        Ok(Arc::new(Self {
            configs: Finder::new(options, &base, Arc::clone(&listings))?,
            tree: Tree::new(Arc::clone(&listings)),
            snapshot: Arc::new(Snapshot::new(Arc::<Disk>::clone(&disk), base.folder().to_owned())),
            repository: repository_root(base.folder()).map(Path::to_owned),
            base,
            listings,
            disk,
        }))
    }

    /// Where the run would start that a hook or an editor stands in for, when it names the
    /// absolute `path`.
    pub fn usual_root<'p>(&'p self, path: &'p Path) -> &'p Path {
        let here = self.repository.as_deref().filter(|it| path.starts_with(it));
        let folder = Some(self.base.folder()).filter(|it| path.starts_with(it));
        let own = || Some(path).filter(|it| is_repository_root(it));
        here.or_else(own)
            .or_else(|| self.tree.repository_of(path))
            .or(folder)
            .or(path.parent())
            .unwrap_or(path)
    }
}
