//! What the server has read from the disk: settings, baselines and neighbours.

use std::env;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use url::Url;

use super::params::Buffer;
use crate::check::Finding;
use crate::project::Project;
use crate::project::baseline::Baselines;
use crate::project::config::Options;
use crate::project::paths::Base;
use crate::project::run::{Content, OpenFile, Target, is_excluded, open};

pub struct Workspace {
    project: Arc<Project>,
    baselines: Baselines,
}

impl Workspace {
    pub fn new() -> anyhow::Result<Self> {
        let project = Project::new(&Options::default())?;
        let baselines = Baselines::new(None, &project.base)?;
        Ok(Self { project, baselines })
    }

    /// Reads everything anew. A change of branch may have deleted or replaced the current folder.
    pub fn renewed(&self) -> anyhow::Result<Self> {
        self.base().folder().ancestors().find(|folder| env::set_current_dir(folder).is_ok());
        Self::new()
    }

    pub fn base(&self) -> &Base {
        &self.project.base
    }

    /// Notes the state of the settings of `buffer`. Its neighbours are noted as they are read.
    pub fn follow(&self, buffer: &Buffer) {
        let Some(path) = self.path_of(buffer) else { return };
        for source in self.project.configs.sources(path.parent().unwrap_or(&path)) {
            self.project.disk.follow(&source);
        }
    }

    /// Whether a file has changed that was read or looked for.
    pub fn is_stale(&self) -> bool {
        self.project.disk.is_stale()
    }

    /// Gives `buffer` to `work`, unless a run would pass over its file.
    pub fn with_file<Done: Default>(
        &self,
        buffer: &Buffer,
        work: impl FnOnce(&OpenFile<'_>) -> anyhow::Result<Done>,
    ) -> anyhow::Result<Done> {
        let path = self.path_of(buffer).filter(|path| !is_excluded(path, &self.project));
        let Some(path) = path else { return Ok(Done::default()) };
        let content = Content::Given(buffer.text.clone().into_bytes());
        let target = Target::new(&path, content, &self.project)?;
        let is_usable =
            |id: &&str| is_untitled(&buffer.uri) && target.config.registry.check_id(id).is_ok();
        match open(&target, buffer.language_id.as_deref().filter(is_usable))? {
            Ok(file) => work(&file),
            Err(_) => Ok(Done::default()),
        }
    }

    pub fn findings(&self, file: &OpenFile<'_>) -> anyhow::Result<Vec<Finding>> {
        let mut findings = file.check()?.findings;
        self.baselines.keep_new(file, &mut findings)?;
        Ok(findings)
    }

    /// A buffer that was never saved counts as a file in the current folder. Other schemes show
    /// what cannot be edited, such as old revisions.
    fn path_of(&self, Buffer { uri, language_id, .. }: &Buffer) -> Option<PathBuf> {
        if is_untitled(uri) {
            let extension = language_id.as_deref().and_then(extension_of).unwrap_or_default();
            return Some(self.base().absolute(&Path::new("untitled").with_extension(extension)));
        }
        let url = Url::parse(uri).ok().filter(|url| url.scheme() == "file")?;
        url.to_file_path().ok()
    }
}

fn extension_of(language_id: &str) -> Option<String> {
    let extensions: toml::Table = include_str!("../../rules/editor-ids.toml").parse().ok()?;
    Some(extensions.get(language_id)?.as_str()?.to_owned())
}

fn is_untitled(uri: &str) -> bool {
    uri.starts_with("untitled:")
}
