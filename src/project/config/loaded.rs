//! The settings that one `lint.toml` gives each file.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::layer::Layer;
use super::path_globs::PathGlobs;
use crate::check::{Level, RuleSet, Settings};
use crate::notation::Mistake;
use crate::rule_folders::{Detection, Registry};
use crate::sync::Mutex;

/// One `lint.toml` with all that it extends. Every path that it is asked about is absolute.
pub struct Config {
    pub registry: Registry,
    pub baseline: Option<PathBuf>,
    /// The files and rule folders that it was read from.
    pub sources: Vec<PathBuf>,
    /// Changes with everything that went into it.
    pub digest: blake3::Hash,
    pub(super) warnings: Vec<Mistake>,
    pub(super) excludes: Vec<PathGlobs>,
    pub(super) languages: Vec<(PathGlobs, String)>,
    pub(super) base: Settings,
    pub(super) overrides: Vec<(PathGlobs, Layer)>,
    /// The `paths` of conventions, each at its [`Convention::reach`](crate::check::naming::Convention).
    pub(super) reaches: Vec<PathGlobs>,
    /// What the command line switches off, which no override can undo.
    pub(super) switched_off: RuleSet,
    pub(super) by_overrides: Mutex<FxHashMap<[Vec<usize>; 2], Arc<Settings>>>,
}

impl Config {
    pub fn excludes(&self, path: &Path, is_folder: bool) -> bool {
        self.excludes.iter().any(|it| it.holds(path, is_folder))
    }

    /// The language that `[languages]` gives a file. The last entry that matches wins, or else the
    /// last that would with the extension in lower case.
    pub fn language_of(&self, path: &Path) -> Option<&str> {
        let last = |path: &Path| self.languages.iter().rev().find(|(globs, _)| globs.matches(path));
        let in_lower_case = || {
            let extension = path.extension().filter(|_| !self.languages.is_empty())?;
            last(&path.with_extension(extension.to_ascii_lowercase()))
        };
        last(path).or_else(in_lower_case).map(|(_, id)| id.as_str())
    }

    /// Whether a file may be in a language that is known, going by its name alone.
    pub fn may_know(&self, path: &Path) -> bool {
        self.language_of(path).is_some() || self.registry.detect(path) != Detection::Unknown
    }

    /// Whether a convention is for the name of this file or folder.
    pub fn judges(&self, path: &Path, is_folder: bool) -> bool {
        self.reaches.iter().any(|it| it.holds(path, is_folder))
    }

    pub fn settings(&self, path: &Path, is_folder: bool) -> Arc<Settings> {
        let applies = |&index: &usize| self.overrides[index].0.holds(path, is_folder);
        let reaches = |&index: &usize| self.reaches[index].holds(path, is_folder);
        let key = [
            (0..self.overrides.len()).filter(applies).collect(),
            (0..self.reaches.len()).filter(reaches).collect(),
        ];
        let mut known = self.by_overrides.lock();
        Arc::clone(known.entry(key).or_insert_with_key(|[applying, reaching]| {
            let mut settings = self.base.clone();
            applying.iter().for_each(|&index| self.overrides[index].1.apply(&mut settings));
            settings.conventions.retain(|it| it.reach.is_none_or(|own| reaching.contains(&own)));
            settings.choices.levels.set(self.switched_off, Level::Off);
            Arc::new(settings)
        }))
    }
}
