//! All that one run knows of the disk.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::config::{Finder, Options};
use super::followed::Followed;
use super::listings::Listings;
use super::paths::{Base, is_repository_root, repository_root};
use super::tree::Tree;
use crate::neighbours::{Files, Snapshot};
use crate::paths::is_within;

/// It reads each thing once, so it takes a new one to see a change.
pub struct Project {
    pub base: Base,
    pub configs: Finder,
    pub tree: Tree,
    pub snapshot: Arc<Snapshot>,
    pub(super) listings: Arc<Listings>,
    /// The top of the work tree that holds the current folder.
    repository: Option<PathBuf>,
}

impl Project {
    pub fn new(options: &Options) -> anyhow::Result<Arc<Self>> {
        let listings = Arc::<Listings>::default();
        Self::with_files(options, Arc::<Listings>::clone(&listings), listings)
    }

    /// One that leaves a note in `followed` of each neighbour that is asked about.
    pub fn following(options: &Options, followed: &Arc<Followed>) -> anyhow::Result<Arc<Self>> {
        Self::with_files(options, Arc::<Followed>::clone(followed), Arc::default())
    }

    fn with_files(
        options: &Options,
        files: Arc<dyn Files>,
        listings: Arc<Listings>,
    ) -> anyhow::Result<Arc<Self>> {
        let base = Base::current()?;
        Ok(Arc::new(Self {
            configs: Finder::new(options, &base, Arc::clone(&listings))?,
            tree: Tree::new(Arc::clone(&listings)),
            snapshot: Arc::new(Snapshot::new(files, base.folder().to_owned())),
            repository: repository_root(base.folder()).map(Path::to_owned),
            base,
            listings,
        }))
    }

    /// Where the run would start that a hook or an editor stands in for, when it names the
    /// absolute `path`.
    pub fn usual_root<'p>(&'p self, path: &'p Path) -> &'p Path {
        let here = self.repository.as_deref().filter(|it| is_within(path, it));
        let folder = || Some(self.base.folder()).filter(|it| is_within(path, it));
        let own = || Some(path).filter(|it| !self.listings.is_file(it) && is_repository_root(it));
        here.or_else(own)
            .or_else(|| self.tree.repository_of(path))
            .or_else(folder)
            .or_else(|| path.parent())
            .unwrap_or(path)
    }
}
