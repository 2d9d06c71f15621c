//! All that one run knows of the disk.

use std::sync::Arc;

use super::attributes::Attributes;
use super::config::{Finder, Options};
use super::disk::Disk;
use super::paths::Base;
use crate::neighbours::Snapshot;

/// It reads each thing once, so it takes a new one to see a change.
pub struct Project {
    pub base: Base,
    pub configs: Finder,
    pub attributes: Attributes,
    pub disk: Arc<Disk>,
    pub snapshot: Arc<Snapshot>,
}

impl Project {
    pub fn new(options: &Options) -> anyhow::Result<Arc<Self>> {
        let (base, disk) = (Base::current()?, Arc::<Disk>::default());
        Ok(Arc::new(Self {
            configs: Finder::new(options, &base)?,
            attributes: Attributes::default(),
            snapshot: Arc::new(Snapshot::new(Arc::<Disk>::clone(&disk))),
            base,
            disk,
        }))
    }
}
