//! All that one run knows of the disk.

use std::path::Path;
use std::sync::Arc;

use super::config::{Finder, Options};
use super::disk::Disk;
use super::paths::{Base, repository_root};
use super::tree::Tree;
use crate::neighbours::Snapshot;

/// It reads each thing once, so it takes a new one to see a change.
pub struct Project {
    pub base: Base,
    pub configs: Finder,
    pub tree: Tree,
    pub disk: Arc<Disk>,
    pub snapshot: Arc<Snapshot>,
}

impl Project {
    pub fn new(options: &Options) -> anyhow::Result<Arc<Self>> {
        let (base, disk) = (Base::current()?, Arc::<Disk>::default());
        Ok(Arc::new(Self {
            configs: Finder::new(options, &base)?,
            tree: Tree::default(),
            snapshot: Arc::new(Snapshot::new(Arc::<Disk>::clone(&disk), base.folder().to_owned())),
            base,
            disk,
        }))
    }

    /// Where the run would start that a hook or an editor stands in for, when it names the
    /// absolute `path`.
    pub fn usual_root<'p>(&'p self, path: &'p Path) -> &'p Path {
        let here = repository_root(self.base.folder()).filter(|it| path.starts_with(it));
        let folder = Some(self.base.folder()).filter(|it| path.starts_with(it));
        here.or_else(|| repository_root(path)).or(folder).or(path.parent()).unwrap_or(path)
    }
}
