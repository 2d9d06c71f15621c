//! What holds for each folder, worked out once from the folder above it.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use gix_glob::pattern::Case;
use gix_ignore::Search;
use rustc_hash::FxHashMap;

use super::attributes::{Attributes, Marks};
use super::settings::Settings;
use super::vendored;
use crate::paths::{below, folder_and_name, is_within, portable};
use crate::project::listings::Listings;
use crate::sync::Mutex;

/// Every path that it is asked about is absolute.
pub struct Tree {
    folders: Mutex<FxHashMap<OsString, Arc<Folder>>>,
    listings: Arc<Listings>,
}

struct Folder {
    /// That of its repository, or else of the file system.
    top: Arc<Top>,
    /// Each with the folder that its patterns start from, the weakest first.
    ignores: Vec<Arc<(PathBuf, Search)>>,
    attribute_files: Vec<PathBuf>,
    attributes: Arc<Attributes>,
    /// The innermost folder of other people's code that holds it, which may be itself.
    vendored: Option<PathBuf>,
}

struct Top {
    path: PathBuf,
    /// `None` outside a repository.
    settings: Option<Settings>,
}

impl Tree {
    pub fn new(listings: Arc<Listings>) -> Self {
        Self { folders: Mutex::default(), listings }
    }

    /// The top of the work tree that the folder around `path` is in.
    pub fn repository_of<'p>(&self, path: &'p Path) -> Option<&'p Path> {
        let top = &self.folder(path.parent()?).top;
        top.settings.as_ref().and_then(|_| path.ancestors().find(|it| *it == top.path))
    }

    /// Whether a walk that started at `root` passes over `path`, as hidden or as ignored by git.
    /// Outside a repository nothing bounds the ignore files above, so only those within count.
    pub fn hides(&self, path: &Path, is_folder: bool, root: &Path) -> bool {
        let Some((parent, name)) = folder_and_name(path) else { return false };
        let folder = self.folder(parent);
        let mut lists = folder.ignores.iter().rev().map(Arc::as_ref);
        let verdict = lists.find_map(|(start, search)| {
            let counts = folder.top.settings.is_some() || is_within(start, root);
            let way = portable(below(path, start).filter(|_| counts)?);
            let (way, case) = (way.as_bytes().into(), folder.top.case());
            let found = search.pattern_matching_relative_path(way, Some(is_folder), case)?;
            Some(!found.pattern.is_negative())
        });
        name == ".git" || verdict.unwrap_or(name.as_encoded_bytes().starts_with(b"."))
    }

    /// Whether the file is generated or vendored, for a run that was pointed at `root`.
    pub fn marks(&self, path: &Path, root: &Path) -> Marks {
        let folder = self.folder(folder_and_name(path).map_or(path, |it| it.0));
        let marks = folder.marks(path);
        let is_guessed = folder.vendored.as_ref().is_some_and(|it| !root.starts_with(it));
        // Only a pattern for all of the folder matches a name that no file has.
        let is_named = || {
            root == path
                || (root != folder.top.path
                    && self.folder(root).marks(&root.join("\u{1}")).is_vendored == Some(true))
        };
        Marks { is_vendored: Some(marks.is_vendored.unwrap_or(is_guessed) && !is_named()), ..marks }
    }

    fn folder(&self, path: &Path) -> Arc<Folder> {
        if let Some(known) = self.folders.lock().get(path.as_os_str()) {
            return Arc::clone(known);
        }
        let above = path.parent().map(|parent| self.folder(parent));
        let folder = Arc::new(Folder::new(path, above.as_deref(), &self.listings));
        self.folders.lock().insert(path.into(), Arc::clone(&folder));
        folder
    }
}

impl Folder {
    fn new(path: &Path, above: Option<&Self>, listings: &Listings) -> Self {
        let is_vendored = above.is_some_and(|Self { top, .. }| {
            top.settings.as_ref().is_some_and(|it| it.submodules.iter().any(|own| own == path))
                || vendored::is_vendored(path, &top.path)
        });
        let vendored =
            is_vendored.then(|| path.to_owned()).or(above.and_then(|it| it.vendored.clone()));
        let is_repository = listings.kind(&path.join(".git")).is_some();
        let above = above.filter(|_| !is_repository);
        let new_top = || {
            Arc::new(Top {
                path: path.to_owned(),
                settings: is_repository.then(|| Settings::of(path)),
            })
        };
        let top = above.map_or_else(new_top, |it| Arc::clone(&it.top));
        let settings = top.settings.as_ref();
        let (mut ignores, mut attribute_files) = match above {
            Some(above) => (above.ignores.clone(), above.attribute_files.clone()),
            None => {
                let lists = settings.iter().flat_map(|it| &it.ignore_files);
                let global = settings.and_then(|it| it.global_attributes.clone());
                (
                    lists.filter_map(|it| ignore_list(it, path, listings)).collect(),
                    Vec::from_iter(global),
                )
            }
        };
        ignores.extend(ignore_list(&path.join(".gitignore"), path, listings));
        let own = Some(path.join(".gitattributes")).filter(|it| listings.is_file(it));
        let inherited = above.filter(|_| own.is_none()).map(|it| Arc::clone(&it.attributes));
        attribute_files.extend(own);
        let attributes = inherited.unwrap_or_else(|| {
            let strongest = settings.map(|it| it.own_attributes.clone());
            Arc::new(Attributes::read(
                &[&attribute_files, strongest.as_slice()].concat(),
                &top.path,
            ))
        });
        Self { top, ignores, attribute_files, attributes, vendored }
    }

    fn marks(&self, path: &Path) -> Marks {
        self.attributes.marks(below(path, &self.top.path).unwrap_or(path), self.top.case())
    }
}

impl Top {
    fn case(&self) -> Case {
        if self.settings.as_ref().is_some_and(|it| it.ignores_case) {
            Case::Fold
        } else {
            Case::Sensitive
        }
    }
}

fn ignore_list(file: &Path, start: &Path, listings: &Listings) -> Option<Arc<(PathBuf, Search)>> {
    let bytes = fs::read(Some(file).filter(|it| listings.is_file(it))?).ok()?;
    let mut search = Search::default();
    search.add_patterns_buffer(&bytes, file, None, Default::default()).ok()?;
    Some(Arc::new((start.to_owned(), search)))
}
