//! The files as one run sees them, and one file's view of the others.

use std::any::{Any, TypeId};
use std::cell::{Ref, RefCell};
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::contents::{Contents, EntryKind};
use super::digest::Digest;
use super::files::Files;
use super::record::{Answer, Question, Record};
use crate::paths::{folder_and_name, is_within};
use crate::sync::Mutex;

/// A value that was worked out from some files, and the record of that.
type Memory = OnceLock<(Arc<dyn Any + Send + Sync>, Arc<Record>)>;

/// What the files of a run share. It takes files to stay as they are, so a change needs a new one.
pub struct Snapshot {
    files: Arc<dyn Files>,
    /// The current folder.
    start: PathBuf,
    memories: Mutex<FxHashMap<TypeId, FxHashMap<OsString, Arc<Memory>>>>,
    /// Many files ask after the same few, such as an `__init__.py`.
    kinds: Mutex<FxHashMap<OsString, Option<EntryKind>>>,
}

/// Answers questions about other files, by their absolute paths, and keeps a record.
pub struct Neighbours<'s> {
    snapshot: &'s Snapshot,
    record: RefCell<Record>,
}

impl Snapshot {
    pub fn new(files: Arc<dyn Files>, start: PathBuf) -> Self {
        let (memories, kinds) = Default::default();
        Self { files, start, memories, kinds }
    }

    /// A view with an empty record.
    pub fn neighbours(&self) -> Neighbours<'_> {
        Neighbours { snapshot: self, record: RefCell::default() }
    }

    fn memory(&self, value_type: TypeId, key: &OsStr) -> Arc<Memory> {
        let mut memories = self.memories.lock();
        let of_type = memories.entry(value_type).or_default();
        let known = of_type.get(key).map(Arc::clone);
        known.unwrap_or_else(|| Arc::clone(of_type.entry(key.to_owned()).or_default()))
    }
}

impl Neighbours<'_> {
    pub fn kind(&self, path: &Path) -> Option<EntryKind> {
        let Snapshot { kinds, files, .. } = self.snapshot;
        let known = kinds.lock().get(path.as_os_str()).copied();
        let kind = known.unwrap_or_else(|| {
            let kind = files.kind(path);
            kinds.lock().insert(path.into(), kind);
            kind
        });
        self.note(Question::Kind, path, Digest::of_kind(kind));
        kind
    }

    pub fn is_file(&self, path: &Path) -> bool {
        self.kind(path) == Some(EntryKind::File)
    }

    /// The text is not kept, so [`Self::remember`] what is drawn from it.
    pub fn text(&self, path: &Path) -> Option<String> {
        let text = self.snapshot.files.text(path);
        self.note(Question::Text, path, Digest::of_text(text.as_deref()));
        text
    }

    pub fn contents(&self, folder: &Path) -> Arc<Contents> {
        let list = |it: &Neighbours<'_>| {
            let contents = self.snapshot.files.contents(folder);
            it.note(Question::Contents, folder, Digest::of_entries(&contents));
            contents
        };
        Arc::clone(&*self.remember(folder, list))
    }

    /// Does `work` once in a run for each `key` and type of value, and records its reading for
    /// all who ask. `work` must not come back to its own key, as it might by following imports.
    pub fn remember<Value: Any + Send + Sync>(
        &self,
        key: &Path,
        work: impl FnOnce(&Neighbours<'_>) -> Value,
    ) -> Arc<Value> {
        let memory = self.snapshot.memory(TypeId::of::<Value>(), key.as_os_str());
        let (value, record) = memory.get_or_init(|| {
            let neighbours = self.snapshot.neighbours();
            (Arc::new(work(&neighbours)), Arc::new(neighbours.record.into_inner()))
        });
        self.record.borrow_mut().parts.push(Arc::clone(record));
        Arc::clone(value).downcast().expect("the key holds the type of the value")
    }

    /// What `read` makes of the text of a file, once in a run. `None` where there is no text.
    pub fn parsed<Value: Any + Send + Sync>(
        &self,
        path: &Path,
        read: impl FnOnce(&str) -> Value,
    ) -> Option<Arc<Value>> {
        let parse = |it: &Neighbours<'_>| it.text(path).map(|text| Arc::new(read(&text)));
        Option::clone(&self.remember(path, parse))
    }

    /// The top of the git work tree that holds the file at `path`.
    pub fn repository_top(&self, path: &Path) -> Option<PathBuf> {
        struct Top(Option<PathBuf>);
        let (folder, _) = folder_and_name(path)?;
        let find = |it: &Neighbours<'_>| match it.kind(&folder.join(".git")) {
            Some(_) => Top(Some(folder.to_owned())),
            None => Top(it.repository_top(folder)),
        };
        self.remember(folder, find).0.clone()
    }

    /// How far a search for other files reaches. Outside a repository that is the current folder,
    /// if it holds the file.
    pub fn project_top(&self, path: &Path) -> PathBuf {
        self.repository_top(path).unwrap_or_else(|| {
            let start = Some(&*self.snapshot.start).filter(|it| is_within(path, it));
            start.or(path.parent()).unwrap_or(path).into()
        })
    }

    /// All that has been asked so far.
    pub fn record(&self) -> Ref<'_, Record> {
        self.record.borrow()
    }

    /// What is asked of them is not recorded.
    pub(super) fn files(&self) -> &dyn Files {
        &*self.snapshot.files
    }

    /// Puts one answer in the place of all so far, on which it rests.
    pub(super) fn sum_up(&self, question: Question, path: &Path, digest: Digest) {
        self.record.take();
        self.note(question, path, digest);
    }

    fn note(&self, question: Question, path: &Path, digest: Digest) {
        self.record.borrow_mut().answers.push(Answer { question, path: path.to_owned(), digest });
    }
}
