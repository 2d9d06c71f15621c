//! Results of earlier runs. Whatever goes wrong with the cache, the file is simply checked.

mod pack;
mod store;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::SystemTime;
use std::{env, fs};

use rustc_hash::FxHashMap;

use self::pack::{Key, Pack};
use self::store::Store;
use super::run::{Content, OpenFile};
use crate::check::Checked;
use crate::limits::Refusal;
use crate::neighbours::Verifier;
use crate::sync::Mutex;

/// A result that rests on more of its neighbours is as quick to find again as to confirm.
const MOST_ANSWERS: usize = 1024;

pub struct Cache {
    store: Store,
    /// Tells this build, with its built-in rules, from any other of the same version.
    build: (&'static str, u64, SystemTime),
    /// One for each source folder, read when a file in it is first met.
    packs: Mutex<FxHashMap<OsString, Arc<OnceLock<Mutex<Pack>>>>>,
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
        let (Content::OnDisk, Some(folder), Some(key)) =
            (&file.target.content, path.parent(), self.key(file))
        else {
            return file.check();
        };
        let slot = Arc::clone(self.packs.lock().entry(folder.into()).or_default());
        let pack = slot.get_or_init(|| Mutex::new(Pack::from_bytes(&self.store.read(folder))));
        let name = path.file_name().unwrap_or_default().as_encoded_bytes();
        let known = pack.lock().get(name, key);
        if let Some((checked, _)) =
            known.filter(|(_, it)| self.verifier.confirms(it, &file.target.snapshot))
        {
            return Ok(checked);
        }
        let checked = file.check()?;
        if let Some(answers) = file.neighbours.answers(MOST_ANSWERS) {
            pack.lock().put(name, key, &checked, answers);
        }
        Ok(checked)
    }

    pub fn save(self) {
        let packs = self.packs.lock();
        let changed = packs.iter().filter_map(|(folder, pack)| {
            Some((Path::new(folder), pack.get()?.lock().changed_bytes()?))
        });
        self.store.write_all(changed);
    }

    /// Covers all that a result depends on but its neighbours. The path picks the overrides, and
    /// is a name itself.
    fn key(&self, file: &OpenFile<'_>) -> Option<Key> {
        let OpenFile { target, source, language, .. } = file;
        // The key covers neither the rest of such a file, on which its places depend, nor a twin.
        if source.is_embedded() || target.twin.is_some() {
            return None;
        }
        let path = target.absolute.as_os_str().as_encoded_bytes();
        let top = file.neighbours.project_top(&target.absolute);
        let places = (path, top.as_os_str().as_encoded_bytes());
        let circumstances = (self.build, target.config.digest.as_bytes(), places, language.id());
        let mut hasher = blake3::Hasher::new();
        hasher
            .update(&postcard::to_allocvec(&circumstances).ok()?)
            .update(source.text().as_bytes());
        Some(hasher.finalize().into())
    }
}
