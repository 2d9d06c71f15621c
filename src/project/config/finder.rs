//! Which `lint.toml` applies to a file.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::load::load;
use super::loaded::Config;
use super::names::{OWN_NAME, USUAL_NAME, settings_in};
use super::options::Options;
use crate::notation::Mistake;
use crate::paths::folder_and_name;
use crate::project::listings::Listings;
use crate::project::paths::Base;
use crate::sync::Mutex;

type Found = Result<Arc<Config>, Mistake>;

/// Finds the configuration of each folder, and reads each file once. A new finder reads anew.
pub struct Finder {
    base: Base,
    options: Options,
    listings: Arc<Listings>,
    /// For files with no `lint.toml` above them, and for all where the options name one.
    fallback: Arc<Config>,
    by_folder: Mutex<FxHashMap<OsString, Found>>,
    /// The files called `lint.toml` that are another tool's.
    foreign: Mutex<Vec<PathBuf>>,
}

impl Finder {
    pub fn new(options: &Options, base: &Base, listings: Arc<Listings>) -> Result<Self, Mistake> {
        let named = options.config.as_ref().map(|path| base.absolute(path));
        let fallback = Arc::new(load(named.as_deref(), options, base)?);
        Ok(Self {
            base: base.clone(),
            options: options.clone(),
            listings,
            fallback,
            by_folder: Mutex::default(),
            foreign: Mutex::default(),
        })
    }

    /// The configuration of the file or folder at the absolute `path`, which is that of the
    /// folder that it is in.
    pub fn of(&self, path: &Path) -> Found {
        self.within(folder_and_name(path).map_or(path, |it| it.0))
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
        let files = folder.ancestors().flat_map(|it| [it.join(OWN_NAME), it.join(USUAL_NAME)]);
        let mut sources: Vec<_> = files.collect();
        match self.within(folder) {
            Ok(config) => sources.extend(config.sources.iter().chain(&config.baseline).cloned()),
            Err(mistake) => sources.push(self.base.absolute(&mistake.path)),
        }
        sources
    }

    /// The warnings about the settings that have been read, and notes on those that were not.
    pub fn remarks(&self) -> (Vec<Mistake>, Vec<Mistake>) {
        let known = self.by_folder.lock();
        let configs = known.values().flatten().chain([&self.fallback]);
        let note =
            format!("passed over, since its keys are another tool's; ours may go in {OWN_NAME}");
        let notes = self
            .foreign
            .lock()
            .iter()
            .map(|it| Mistake::in_file(self.base.shown(it), &note))
            .collect();
        (configs.flat_map(|it| it.warnings.clone()).collect(), notes)
    }

    fn search(&self, folder: &Path, known: &mut FxHashMap<OsString, Found>) -> Found {
        if let Some(found) = known.get(folder.as_os_str()) {
            return found.clone();
        }
        let mut files = [OWN_NAME, USUAL_NAME].into_iter().map(|name| folder.join(name));
        let file = files.find(|it| self.listings.is_file(it));
        let found = match (file.as_ref().and_then(|_| settings_in(folder)), folder.parent()) {
            (Some(path), _) => load(Some(&path), &self.options, &self.base).map(Arc::new),
            (None, parent) => {
                self.foreign.lock().extend(file);
                parent.map_or_else(|| Ok(Arc::clone(&self.fallback)), |it| self.search(it, known))
            }
        };
        known.insert(folder.into(), found.clone());
        found
    }
}
