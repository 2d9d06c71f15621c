//! A file of a run before it is opened, and where its bytes come from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Context as _;

use crate::limits::{FILE_BYTES, Refusal};
use crate::neighbours::Snapshot;
use crate::notation::Mistake;
use crate::project::config::Config;
use crate::project::view::Project;

/// A file that a run is to look at.
pub struct Target {
    /// As reports show it.
    pub path: PathBuf,
    pub absolute: PathBuf,
    pub config: Arc<Config>,
    pub snapshot: Arc<Snapshot>,
    pub content: Content,
    /// Whether the user named it, rather than a folder around it.
    pub is_named: bool,
    /// What `.gitattributes` says, which overrules what the content suggests.
    pub is_generated: Option<bool>,
}

pub enum Content {
    OnDisk,
    /// From standard input, git's index or an editor.
    Given(Vec<u8>),
}

impl Target {
    pub fn new(path: &Path, content: Content, project: &Project) -> Result<Self, Mistake> {
        let absolute = project.base.absolute(path);
        let config = project.configs.of(&absolute)?;
        let path = path.strip_prefix(".").unwrap_or(path).to_owned();
        let is_generated = project.attributes.is_generated(&absolute);
        let snapshot = Arc::clone(&project.snapshot);
        Ok(Self { path, absolute, config, snapshot, content, is_named: false, is_generated })
    }

    /// The first bytes, for a look at a file that may not be worth reading in full.
    pub(super) fn head(&self) -> Vec<u8> {
        const LENGTH: usize = 4096;
        match &self.content {
            Content::Given(bytes) => bytes[..bytes.len().min(LENGTH)].to_vec(),
            Content::OnDisk => {
                let mut head = Vec::with_capacity(LENGTH);
                let read = File::open(&self.absolute)
                    .and_then(|file| file.take(LENGTH as u64).read_to_end(&mut head));
                read.map(|_| head).unwrap_or_default()
            }
        }
    }

    pub fn bytes(&self) -> anyhow::Result<Vec<u8>> {
        let bytes = match &self.content {
            Content::Given(bytes) => bytes.clone(),
            Content::OnDisk => {
                read(&self.absolute).context("cannot read it")?.ok_or(Refusal::TooLarge)?
            }
        };
        if bytes.len() as u64 > FILE_BYTES { Err(Refusal::TooLarge.into()) } else { Ok(bytes) }
    }
}

/// `None` for a file past the size limit.
fn read(path: &Path) -> std::io::Result<Option<Vec<u8>>> {
    let mut file = File::open(path)?;
    let length = file.metadata()?.len();
    if length > FILE_BYTES {
        return Ok(None);
    }
    let mut bytes = Vec::with_capacity(length as usize + 1);
    file.read_to_end(&mut bytes)?;
    Ok(Some(bytes))
}
