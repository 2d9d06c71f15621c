//! The arguments that say which files a command reads.

use std::io::{self, Read, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use anyhow::{Context as _, ensure};

use crate::limits;
use crate::project::config::Options;
use crate::project::run::{Content, Scope, Survey, Target, is_excluded};
use crate::project::{Project, git};
use crate::report::terminal::{self, Stream};

const STANDARD_INPUT: &str = "-";

#[derive(Clone, clap::Args)]
pub struct Files {
    /// Files and folders; `-` reads standard input [default: .]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Check the content that is staged in git's index
    #[arg(long, conflicts_with = "stdin_filename", help_heading = "Files")]
    pub staged: bool,
    /// Read every file as this language
    #[arg(long, value_name = "ID", help_heading = "Files")]
    pub language: Option<String>,
    /// Read standard input as if it were this file
    #[arg(long, value_name = "PATH", help_heading = "Files")]
    stdin_filename: Option<PathBuf>,
    /// Pass over the named paths that a whole run would not check, as a hook should
    #[arg(long, help_heading = "Files")]
    force_exclude: bool,
    /// How many threads to use [default: one for each core]
    #[arg(long, short, value_name = "N", help_heading = "Files")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    pub options: Options,
    #[arg(skip)]
    input: OnceLock<Vec<u8>>,
}

impl Files {
    pub fn project(&self) -> anyhow::Result<Arc<Project>> {
        Project::new(&self.options)
    }

    pub fn reads_standard_input(&self) -> bool {
        self.paths.iter().any(|path| path == STANDARD_INPUT)
            || (self.paths.is_empty() && self.stdin_filename.is_some())
    }

    /// What [`Self::scope`] has read from standard input, if that was all of it.
    pub fn input(&self) -> Option<&[u8]> {
        self.input.get().map(Vec::as_slice).filter(|bytes| bytes.len() as u64 <= self.most_input())
    }

    fn most_input(&self) -> u64 {
        self.stdin_filename.as_deref().map_or(limits::FILE_BYTES, limits::file_bytes)
    }

    pub fn scope(&self, project: &Project) -> anyhow::Result<Scope> {
        let mut scope = Scope {
            paths: self.paths.iter().filter(|path| *path != STANDARD_INPUT).cloned().collect(),
            language: self.language.clone(),
            force_exclude: self.force_exclude,
            jobs: self.jobs,
            ..Scope::default()
        };
        if let Some(id) = &self.language {
            let first = self.stdin_filename.as_ref().or(scope.paths.first());
            let first = project.base.absolute(first.map_or(Path::new(""), PathBuf::as_path));
            project.configs.within(&first)?.registry.check_id(id).map_err(anyhow::Error::msg)?;
        }
        if self.staged {
            scope.targets = git::staged(&self.paths, self.language.is_some(), project)?;
            scope.paths.clear();
        } else if self.reads_standard_input() {
            scope.targets.extend(self.standard_input(project)?);
        } else if scope.paths.is_empty() {
            scope.paths.push(".".into());
        }
        Ok(scope)
    }

    fn standard_input(&self, project: &Project) -> anyhow::Result<Option<Target>> {
        let mut bytes = Vec::new();
        io::stdin()
            .take(self.most_input() + 1)
            .read_to_end(&mut bytes)
            .context("cannot read standard input")?;
        ensure!(
            self.language.is_some() || self.stdin_filename.is_some() || bytes.starts_with(b"#!"),
            "cannot tell the language of standard input; \
             pass `--language ID` or `--stdin-filename PATH`"
        );
        self.input.get_or_init(|| bytes.clone());
        let path = self.stdin_filename.as_deref().unwrap_or(Path::new(STANDARD_INPUT));
        let target = Target {
            content: Content::Given(bytes),
            ..Target::named(path, self.force_exclude, project)?
        };
        Ok(Some(target)
            .filter(|target| !(self.force_exclude && is_excluded(&target.absolute, project))))
    }
}

/// Says what went wrong with single files, and unless `is_quiet`, why a named one was passed over.
pub fn write_troubles<Done>(
    survey: &Survey<Done>,
    is_quiet: bool,
    out: &mut Stream,
) -> io::Result<()> {
    for note in survey.warnings.iter().chain(survey.notes.iter().filter(|_| !is_quiet)) {
        terminal::note(out, &note.to_string())?;
    }
    for failure in &survey.failures {
        terminal::error(out, &failure.to_string())?;
    }
    out.flush()
}
