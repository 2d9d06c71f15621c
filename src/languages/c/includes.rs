//! Where an `#include` leads. The search path is the build's, so any folder may be on it.

use std::path::{Path, PathBuf};

use crate::lineage::Request;
use crate::paths::follow;

pub fn locate(&Request { module, folder, sources, is_in_library }: &Request<'_>) -> Vec<PathBuf> {
    let header = Path::new(module);
    let roots = sources.upwards(folder).flat_map(|it| [it.to_owned(), it.join("include")]);
    let near = roots.map(|root| follow(root, header)).find(|path| sources.has(path));
    let anywhere = || sources.ending_with(header, folder).into_iter().next();
    Vec::from_iter(if is_in_library { near } else { near.or_else(anywhere) })
}
