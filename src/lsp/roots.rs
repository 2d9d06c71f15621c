//! The folders that the editor has open. Each is checked as by a run that starts in it.

use std::env;
use std::path::PathBuf;

use super::params::{Buffer, Folder, FolderChange, file_path};
use super::workspace::Workspace;
use crate::project::paths::Base;

pub struct Roots {
    /// Where the server was started. It stands in while there is no folder.
    start: PathBuf,
    folders: Vec<PathBuf>,
    /// One for each folder, and never none.
    workspaces: Vec<Workspace>,
}

impl Roots {
    pub fn new() -> anyhow::Result<Self> {
        let start = Base::current()?.folder().to_owned();
        Ok(Self { workspaces: vec![Workspace::new()?], folders: Vec::new(), start })
    }

    /// Takes effect with [`Self::renew`].
    pub fn change(&mut self, FolderChange { added, removed }: FolderChange) {
        let paths = |folders: Vec<Folder>| folders.into_iter().filter_map(|it| file_path(&it.uri));
        let removed: Vec<_> = paths(removed).collect();
        self.folders.retain(|it| !removed.contains(it));
        self.folders.extend(paths(added));
    }

    /// Reads everything anew. A change of branch may have deleted or replaced a folder.
    pub fn renew(&mut self) -> anyhow::Result<()> {
        let stand_in = self.folders.is_empty().then_some(&self.start);
        let workspaces = self.folders.iter().chain(stand_in).map(|folder| {
            folder.ancestors().find(|it| env::set_current_dir(it).is_ok());
            Workspace::new()
        });
        self.workspaces = workspaces.collect::<Result<_, _>>()?;
        Ok(())
    }

    /// Whether a file has changed that was read or looked for.
    pub fn is_stale(&self) -> bool {
        self.workspaces.iter().any(Workspace::is_stale)
    }

    /// The innermost that holds `buffer`, or else the first. It becomes the current folder, from
    /// which settings and baselines are read.
    pub fn enter(&self, buffer: &Buffer) -> &Workspace {
        let path = file_path(&buffer.uri).unwrap_or_default();
        let around = self.folders.iter().zip(&self.workspaces).filter(|it| path.starts_with(it.0));
        let innermost = around.max_by_key(|(folder, _)| folder.components().count());
        let workspace = innermost.map_or(&self.workspaces[0], |(_, it)| it);
        // Where the folder has gone, so have its files.
        env::set_current_dir(workspace.base().folder()).ok();
        workspace
    }
}
