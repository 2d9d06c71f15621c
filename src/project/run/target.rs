//! A file of a run before it is opened, and where its bytes come from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Context as _;

use super::twins;
use crate::limits::{Refusal, file_bytes};
use crate::neighbours::Snapshot;
use crate::notation::Mistake;
use crate::project::config::Config;
use crate::project::disk::read_within;
use crate::project::tree::Marks;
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
    /// They overrule what the content suggests.
    pub marks: Marks,
    /// Another name in its folder that differs only in case.
    pub twin: Option<String>,
    pub is_folder: bool,
}

pub enum Content {
    OnDisk,
    /// From standard input, git's index or an editor.
    Given(Vec<u8>),
}

impl Target {
    /// For a file that a hook or an editor names, which is judged as a whole run would judge it.
    pub fn new(path: &Path, content: Content, project: &Project) -> Result<Self, Mistake> {
        let absolute = project.base.absolute(path);
        let root = project.usual_root(&absolute).to_owned();
        Ok(Self { content, ..Self::below(&root, path, absolute, project)? })
    }

    /// For a file at or below the absolute `root`, which the user has named.
    pub fn below(
        root: &Path,
        path: &Path,
        absolute: PathBuf,
        project: &Project,
    ) -> Result<Self, Mistake> {
        Ok(Self {
            path: path.strip_prefix(".").unwrap_or(path).to_owned(),
            config: project.configs.of(&absolute)?,
            snapshot: Arc::clone(&project.snapshot),
            content: Content::OnDisk,
            is_named: root == absolute,
            marks: project.tree.marks(&absolute, root),
            twin: twins::of(&absolute, root, project),
            is_folder: false,
            absolute,
        })
    }

    /// For a folder below `root`, if there may be something to say of its name.
    pub(super) fn of_folder(root: &Path, absolute: &Path, project: &Project) -> Option<Self> {
        let is_judged = project.configs.of(absolute).ok()?.judges(absolute, true);
        if !is_judged && twins::of(absolute, root, project).is_none() {
            return None;
        }
        let shown = Some(project.base.shown(absolute)).filter(|it| *it != "");
        let shown = shown.unwrap_or(Path::new("."));
        let own = Self::below(root, shown, absolute.to_owned(), project).ok()?;
        let marks = project.tree.marks(&absolute.join("_"), root);
        Some(Self { is_folder: true, content: Content::Given(Vec::new()), marks, ..own })
    }

    /// For a file that stands on the command line. A hook names every file of a commit.
    pub fn named(path: &Path, is_for_hook: bool, project: &Project) -> Result<Self, Mistake> {
        let absolute = project.base.absolute(path);
        let root = if is_for_hook { project.usual_root(&absolute) } else { &absolute }.to_owned();
        Ok(Self { is_named: true, ..Self::below(&root, path, absolute, project)? })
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
        let most = file_bytes(&self.absolute);
        let bytes = match &self.content {
            Content::Given(bytes) => Some(bytes.clone()),
            Content::OnDisk => read_within(&self.absolute, most).context("cannot read it")?,
        };
        Ok(bytes.filter(|it| it.len() as u64 <= most).ok_or(Refusal::TooLarge)?)
    }
}
