//! What the server has read from the disk for one folder: settings, baselines and neighbours.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::params::{Buffer, file_path};
use crate::check::Finding;
use crate::project::baseline::Baselines;
use crate::project::config::Options;
use crate::project::paths::Base;
use crate::project::run::{Content, OpenFile, Target, is_excluded, open};
use crate::project::{Followed, Project};

pub struct Workspace {
    project: Arc<Project>,
    followed: Arc<Followed>,
    baselines: Baselines,
}

impl Workspace {
    /// For the current folder.
    pub fn new() -> anyhow::Result<Self> {
        let followed = Arc::default();
        let project = Project::following(&Options::default(), &followed)?;
        let baselines = Baselines::new(None, &project.base)?;
        Ok(Self { project, followed, baselines })
    }

    pub fn base(&self) -> &Base {
        &self.project.base
    }

    /// Notes the state of the settings of `buffer`. Its neighbours are noted as they are read.
    pub fn follow(&self, buffer: &Buffer) {
        let Some(path) = self.path_of(buffer) else { return };
        for source in self.project.configs.sources(path.parent().unwrap_or(&path)) {
            self.followed.follow(&source);
        }
    }

    /// Whether a file has changed that was read or looked for.
    pub fn is_stale(&self) -> bool {
        self.followed.is_stale()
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
        if !is_untitled(uri) {
            return file_path(uri);
        }
        // A notebook has no language, but a name such as `Untitled-1.ipynb?jupyter-notebook`.
        let own = || Some(uri.split('?').next()?.rsplit_once('.')?.1.to_owned());
        let extension = language_id.as_deref().map_or_else(own, extension_of);
        let extension = extension.filter(|it| it.chars().all(char::is_alphanumeric));
        let name = Path::new("untitled").with_extension(extension.unwrap_or_default());
        Some(self.base().absolute(&name))
    }
}

fn extension_of(language_id: &str) -> Option<String> {
    let extensions: toml::Table = include_str!("../../rules/editor-ids.toml").parse().ok()?;
    Some(extensions.get(language_id)?.as_str()?.to_owned())
}

fn is_untitled(uri: &str) -> bool {
    uri.starts_with("untitled:")
}
