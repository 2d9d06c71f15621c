//! The file of the module that an import names.

use std::path::{Path, PathBuf};

use crate::lineage::Request;

pub fn locate(&Request { module, folder, sources, is_in_library }: &Request<'_>) -> Vec<PathBuf> {
    let name = module.trim_start_matches('.');
    let path = PathBuf::from_iter(name.split('.').filter(|it| !it.is_empty()));
    let forms = |it: &Path| {
        let whole = ["py", "pyi"].map(|extension| it.join("__init__").with_extension(extension));
        let single = ["py", "pyi"].map(|extension| it.with_extension(extension));
        whole.into_iter().chain(single.into_iter().filter(|_| !name.is_empty()))
    };
    let first_in = |root: &Path| forms(&root.join(&path)).find(|it| sources.has(it));
    if let Some(levels) = (module.len() - name.len()).checked_sub(1) {
        return Vec::from_iter(folder.ancestors().nth(levels).and_then(first_in));
    }
    // An absolute import starts outside every package.
    let is_root = |it: &Path| !sources.has(&it.join("__init__.py"));
    let roots = sources.upwards(folder).flat_map(|it| [it.to_owned(), it.join("src")]);
    let near = roots.filter(|it| is_root(it)).find_map(|root| first_in(&root));
    let in_another_package = || {
        let starts_at_root = |found: &PathBuf, tail: &Path| {
            found.ancestors().nth(tail.iter().count()).is_some_and(is_root)
        };
        let tails = forms(&path).filter(|it| it.iter().count() > 1);
        tails.into_iter().find_map(|tail| {
            sources.ending_with(&tail, folder).into_iter().find(|it| starts_at_root(it, &tail))
        })
    };
    Vec::from_iter(if is_in_library { near } else { near.or_else(in_another_package) })
}
