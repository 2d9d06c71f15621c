//! The files of the project. What git ignores, or a package manager installs, is none of them.

use std::cell::LazyCell;
use std::collections::VecDeque;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use gix_glob::pattern::Case;
use gix_ignore::Search;
use rustc_hash::FxHashMap;

use super::files::EntryKind;
use super::snapshot::Neighbours;
use crate::paths::portable;

const MOST_FOLDERS: usize = 20_000;
const INSTALLED: [&str; 2] = ["node_modules", "site-packages"];

pub struct Sources<'s> {
    pub neighbours: &'s Neighbours<'s>,
    pub top: PathBuf,
}

/// Every file, ordered by path.
pub struct Index {
    pub files: Vec<PathBuf>,
    by_stem: FxHashMap<String, Vec<usize>>,
    by_folder_name: FxHashMap<String, Vec<usize>>,
}

/// What git is told of the paths in one folder.
struct Ignores {
    /// Each with the folder that it lies in, the weakest first.
    files: Vec<(PathBuf, Arc<IgnoreFile>)>,
    /// Whether the folder itself is left out.
    has_all: bool,
}

struct IgnoreFile(Search);

impl Sources<'_> {
    pub fn has(&self, path: &Path) -> bool {
        path.starts_with(&self.top)
            && self.neighbours.is_file(path)
            && path.parent().is_some_and(|folder| {
                !Ignores::of(self.neighbours, folder, &self.top).has(path, false)
            })
    }

    /// `folder` and those above it, as far as the top.
    pub fn upwards<'p>(&self, folder: &'p Path) -> impl Iterator<Item = &'p Path> {
        folder.ancestors().take_while(|it| it.starts_with(&self.top))
    }

    /// Listing them takes a while, so try likely places first.
    pub fn index(&self) -> Arc<Index> {
        self.neighbours.remember(&self.top, |neighbours| Index::new(neighbours, &self.top))
    }

    /// The files whose paths end with `tail`, the nearest to `folder` first.
    pub fn ending_with(&self, tail: &Path, folder: &Path) -> Vec<PathBuf> {
        let index = self.index();
        let named = index.with_stem(&stem(tail)).filter(|it| it.ends_with(tail));
        let mut found: Vec<_> = named.cloned().collect();
        found.sort_by_key(|it| distance(it, folder));
        found
    }
}

impl Index {
    fn new(neighbours: &Neighbours<'_>, top: &Path) -> Self {
        let (mut files, mut pending) = (Vec::new(), VecDeque::from([top.to_owned()]));
        for _ in 0..MOST_FOLDERS {
            let Some(folder) = pending.pop_front() else { break };
            let ignores = LazyCell::new(|| Ignores::of(neighbours, &folder, top));
            for entry in neighbours.entries(&folder) {
                let path = folder.join(&entry.name);
                match entry.kind {
                    _ if entry.name.as_encoded_bytes().starts_with(b".") => {}
                    Some(EntryKind::File) => files.push(path),
                    Some(_) if !ignores.has(&path, true) => pending.push_back(path),
                    _ => {}
                }
            }
        }
        files.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
        let grouped = |key: &dyn Fn(&Path) -> String| {
            let mut groups = FxHashMap::<_, Vec<_>>::default();
            files.iter().zip(0..).for_each(|(it, at)| groups.entry(key(it)).or_default().push(at));
            groups
        };
        let by_folder_name = grouped(&|it| folded(&stem(it.parent().unwrap_or(it))));
        Self { by_stem: grouped(&|it| folded(&stem(it))), by_folder_name, files }
    }

    /// `ShopCart` finds `shop_cart.rb` and `class-shop-cart.php` too.
    pub fn with_stem(&self, stem: &str) -> impl Iterator<Item = &PathBuf> + use<'_> {
        self.by_stem.get(&folded(stem)).into_iter().flatten().map(|&at| &self.files[at])
    }

    pub fn in_folders_called(&self, name: &str) -> impl Iterator<Item = &PathBuf> + use<'_> {
        self.by_folder_name.get(&folded(name)).into_iter().flatten().map(|&at| &self.files[at])
    }
}

/// How many levels up from `folder` the way to `path` leads.
pub fn distance(path: &Path, folder: &Path) -> usize {
    folder.ancestors().take_while(|it| !path.starts_with(it)).count()
}

impl Ignores {
    fn of(neighbours: &Neighbours<'_>, folder: &Path, top: &Path) -> Arc<Self> {
        let read = |text: &str| {
            let mut search = Search::default();
            search.add_patterns_buffer(text.as_bytes(), "", None, Default::default()).ok();
            IgnoreFile(search)
        };
        let key = [top, folder].map(Path::as_os_str).join(OsStr::new("\0"));
        neighbours.remember(Path::new(&key), |neighbours| {
            let above = folder.parent().filter(|it| it.starts_with(top));
            let above = above.map(|it| Self::of(neighbours, it, top));
            let has_all = above.as_ref().is_some_and(|it| it.has(folder, true));
            let mut files = above.map(|it| it.files.clone()).unwrap_or_default();
            let own = neighbours.parsed(&folder.join(".gitignore"), read);
            files.extend(own.map(|it| (folder.to_owned(), it)));
            Self { files, has_all }
        })
    }

    fn has(&self, path: &Path, is_folder: bool) -> bool {
        let verdict = self.files.iter().rev().find_map(|(folder, file)| {
            let below = portable(path.strip_prefix(folder).ok()?);
            let (below, is_folder) = (below.as_bytes().into(), Some(is_folder));
            let found = file.0.pattern_matching_relative_path(below, is_folder, Case::Sensitive)?;
            Some(!found.pattern.is_negative())
        });
        self.has_all || verdict == Some(true) || INSTALLED.iter().any(|it| path.ends_with(it))
    }
}

/// Up to the first `.` or `+`, as in `Cart.Totals.cs` and `Cart+Codable.swift`.
fn stem(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let name = name.strip_prefix("class-").or(name.strip_prefix("interface-")).unwrap_or(&name);
    name.split(['.', '+']).next().unwrap_or_default().to_owned()
}

fn folded(name: &str) -> String {
    name.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
