//! Results of earlier runs. Whatever goes wrong with the cache, the file is simply checked.

mod pack;
mod store;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::SystemTime;
use std::{env, fs};

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde_bytes::Bytes;

use self::pack::Pack;
use self::store::Store;
use super::run::{Content, OpenFile, pool};
use crate::check::Checked;
use crate::limits::Refusal;
use crate::neighbours::{Digest, Verifier};
use crate::paths::folder_and_name;
use crate::sync::Mutex;

/// Fewer are written in the time that a thread takes to start.
const PACKS_PER_THREAD: usize = 8;

pub struct Cache {
    store: Store,
    /// Tells this build, with its built-in rules, from any other of the same version.
    build: (&'static str, u64, SystemTime),
    /// One for each source folder, read when a file in it is first met.
    packs: Mutex<FxHashMap<OsString, Arc<OnceLock<Pack>>>>,
    verifier: Verifier,
}

impl Cache {
    /// `None` where the user has no cache folder.
    pub fn open() -> Option<Self> {
        let chosen = env::var_os("MISNOMER_CACHE").filter(|it| !it.is_empty()).map(PathBuf::from);
        let folder = chosen.or_else(|| Some(dirs::cache_dir()?.join("misnomer")))?;
        let program = fs::metadata(env::current_exe().ok()?).ok()?;
        let build = (env!("CARGO_PKG_VERSION"), program.len(), program.modified().ok()?);
        let (packs, verifier) = Default::default();
        Some(Self { store: Store::new(folder), build, packs, verifier })
    }

    pub fn check(&self, file: &OpenFile<'_>) -> Result<Checked, Refusal> {
        let path = &file.target.absolute;
        let (Content::OnDisk, Some((folder, name)), Some(key)) =
            (&file.target.content, folder_and_name(path), self.key(file))
        else {
            return file.check();
        };
        let slot = Arc::clone(self.packs.lock().entry(folder.into()).or_default());
        let pack = slot.get_or_init(|| Pack::from_bytes(&self.store.read(folder)));
        let name = name.as_encoded_bytes();
        if let Some(checked) =
            pack.get(name, key, |answer| self.verifier.confirms(answer, &file.target.snapshot))
        {
            return Ok(checked);
        }
        let checked = file.check()?;
        pack.put(name, key, file.neighbours.record().flattened(), &checked);
        Ok(checked)
    }

    pub fn save(&self, threads: usize) {
        let packs = self.packs.lock();
        let opened = packs.iter().filter_map(|(folder, pack)| Some((folder, pack.get()?)));
        let changed = Vec::from_iter(opened.filter(|(_, pack)| pack.is_changed()));
        let grows = |(folder, pack): &(&OsString, &Pack)| {
            pack.to_bytes().is_some_and(|bytes| self.store.write(Path::new(folder), &bytes))
        };
        let threads = threads.min(changed.len() / PACKS_PER_THREAD);
        let grown = match (threads > 1).then(|| pool(threads)) {
            Some(Ok(pool)) => pool.install(|| changed.par_iter().filter(|it| grows(it)).count()),
            _ => changed.iter().filter(|it| grows(it)).count(),
        };
        if grown > 0 {
            self.store.trim();
        }
    }

    /// Covers all that a result depends on but its neighbours. The path picks the overrides, and
    /// is a name itself.
    fn key(&self, file: &OpenFile<'_>) -> Option<Digest> {
        let OpenFile { target, source, language, .. } = file;
        // The key covers neither the rest of such a file, on which its places depend, nor a twin.
        if source.is_embedded() || target.twin.is_some() {
            return None;
        }
        let top = file.neighbours.project_top(&target.absolute);
        let places =
            [&target.absolute, &top].map(|it| Bytes::new(it.as_os_str().as_encoded_bytes()));
        let settings = Bytes::new(target.config.digest.as_bytes());
        let text = Digest::of(source.text().as_bytes());
        let all = (self.build, settings, places, language.id(), text);
        Some(Digest::of(&postcard::to_allocvec(&all).ok()?))
    }
}
