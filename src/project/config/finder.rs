//! Which `lint.toml` applies to a file.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::load::load;
use super::loaded::Config;
use super::options::Options;
use crate::notation::Mistake;
use crate::project::paths::Base;
use crate::sync::Mutex;

pub const FILE_NAME: &str = "lint.toml";

type Found = Result<Arc<Config>, Mistake>;

/// Finds the configuration of each folder, and reads each file once. A new finder reads anew.
pub struct Finder {
    base: Base,
    options: Options,
    /// For files with no `lint.toml` above them, and for all where the options name one.
    fallback: Arc<Config>,
    by_folder: Mutex<FxHashMap<PathBuf, Found>>,
}

impl Finder {
    pub fn new(options: &Options, base: &Base) -> Result<Self, Mistake> {
        let named = options.config.as_ref().map(|path| base.absolute(path));
        let fallback = Arc::new(load(named.as_deref(), options, base)?);
        Ok(Self {
            base: base.clone(),
            options: options.clone(),
            fallback,
            by_folder: Mutex::default(),
        })
    }

    /// The configuration of the file or folder at the absolute `path`, which is that of the
    /// folder that it is in.
    pub fn of(&self, path: &Path) -> Found {
        self.within(path.parent().unwrap_or(path))
    }

    /// The configuration of what lies directly in the absolute `folder`.
    pub fn within(&self, folder: &Path) -> Found {
        if self.options.isolated || self.options.config.is_some() {
            return Ok(Arc::clone(&self.fallback));
        }
        self.search(folder, &mut self.by_folder.lock())
    }

    /// The files and rule folders that bear on the settings within the absolute `folder`, or
    /// would if they were there.
    pub fn sources(&self, folder: &Path) -> Vec<PathBuf> {
        let mut sources: Vec<_> = folder.ancestors().map(|it| it.join(FILE_NAME)).collect();
        match self.within(folder) {
            Ok(config) => sources.extend(config.sources.iter().chain(&config.baseline).cloned()),
            Err(mistake) => sources.push(self.base.absolute(&mistake.path)),
        }
        sources
    }

    fn search(&self, folder: &Path, known: &mut FxHashMap<PathBuf, Found>) -> Found {
        if let Some(found) = known.get(folder) {
            return found.clone();
        }
        let path = folder.join(FILE_NAME);
        let found = match folder.parent() {
            _ if path.is_file() => load(Some(&path), &self.options, &self.base).map(Arc::new),
            Some(parent) => self.search(parent, known),
            None => Ok(Arc::clone(&self.fallback)),
        };
        known.insert(folder.to_owned(), found.clone());
        found
    }
}
