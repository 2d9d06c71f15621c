//! Names in one folder that differ only in case.

use std::path::Path;

use rustc_hash::FxHashMap;

use crate::neighbours::Contents;
use crate::paths::folder_and_name;
use crate::project::view::Project;

/// By their name in lower case. Nearly always empty.
struct Twins(FxHashMap<String, Vec<String>>);

/// A twin of the absolute `path` that a walk from `root` would come to.
pub fn of(path: &Path, root: &Path, project: &Project) -> Option<String> {
    let (folder, name) = folder_and_name(path)?;
    // It does not ask the neighbours, or every new file would count as a change to all beside it.
    let contents = project.listings.contents(folder).ok().filter(|it| it.may_have_twins)?;
    let name = name.to_str()?;
    let twins = project.snapshot.neighbours().remember(folder, |_| among(&contents));
    let is_seen = |it: &&String| {
        let path = folder.join(it);
        *it != name && !project.tree.hides(&path, path.is_dir(), root)
    };
    twins.0.get(&name.to_lowercase())?.iter().filter(is_seen).min().cloned()
}

fn among(contents: &Contents) -> Twins {
    let mut by_name = FxHashMap::<_, Vec<_>>::default();
    for name in contents.iter().filter_map(|it| it.name.to_str()) {
        by_name.entry(name.to_lowercase()).or_default().push(name.to_owned());
    }
    Twins(by_name.into_iter().filter(|(_, names)| names.len() > 1).collect())
}
