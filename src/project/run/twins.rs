//! Names in one folder that differ only in case.

use std::fs;
use std::path::Path;

use rustc_hash::FxHashMap;

use crate::project::view::Project;

/// By their name in lower case. Nearly always empty.
struct Twins(FxHashMap<String, Vec<String>>);

/// A twin of the absolute `path` that a walk from `root` would come to.
pub fn of(path: &Path, root: &Path, project: &Project) -> Option<String> {
    let (folder, name) = path.parent().zip(path.file_name()?.to_str())?;
    if !project.listings.may_have_twins(folder) {
        return None;
    }
    let twins = project.snapshot.neighbours().remember(folder, |_| find(folder));
    let is_seen = |it: &&String| {
        let path = folder.join(it);
        *it != name && !project.tree.hides(&path, path.is_dir(), root)
    };
    twins.0.get(&name.to_lowercase())?.iter().filter(is_seen).min().cloned()
}

/// It does not ask the neighbours, or every new file would count as a change to all beside it.
fn find(folder: &Path) -> Twins {
    let mut by_name = FxHashMap::<_, Vec<_>>::default();
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    for name in entries.filter_map(|it| it.file_name().into_string().ok()) {
        by_name.entry(name.to_lowercase()).or_default().push(name);
    }
    Twins(by_name.into_iter().filter(|(_, names)| names.len() > 1).collect())
}
