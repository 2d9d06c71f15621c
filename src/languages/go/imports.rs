//! The files of the package that an import names, if it is in the project.

use std::path::{Path, PathBuf};

use crate::lineage::Request;
use crate::neighbours::Sources;

/// The path that a `go.mod` gives its module.
struct ModulePath(Option<String>);

/// The module `.` is the package of the folder itself.
pub fn locate(&Request { module, folder, sources, .. }: &Request<'_>) -> Vec<PathBuf> {
    let package = match module {
        "." => Some(folder.to_owned()),
        _ => sources.upwards(folder).find_map(|root| within(root, module, sources)),
    };
    let files = package.into_iter().flat_map(|it| sources.neighbours.contents(&it).paths_in(&it));
    files.filter(|path| path.extension().is_some_and(|it| it == "go")).collect()
}

fn within(root: &Path, package: &str, sources: &Sources<'_>) -> Option<PathBuf> {
    let read = |text: &str| {
        let line = text.lines().find_map(|line| line.trim().strip_prefix("module"));
        ModulePath(line.and_then(|it| it.split_whitespace().next()).map(|it| it.replace('"', "")))
    };
    let module = sources.neighbours.parsed(&root.join("go.mod"), read)?;
    Some(root.join(Path::new(package).strip_prefix(module.0.as_ref()?).ok()?))
}
