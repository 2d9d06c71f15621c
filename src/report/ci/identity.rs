//! How a service tells one finding from another.

use std::path::{Path, PathBuf};

use crate::check::Finding;
use crate::paths::{portable, relative};
use crate::project::paths::{Base, real, repository_root};
use crate::project::run::Report;

/// Each finding with its path from the top of the repository, which is what services match on.
/// Outside a repository, paths start at the current folder.
pub fn from_root<'r>(
    report: &'r Report,
    base: &'r Base,
) -> impl Iterator<Item = (PathBuf, &'r Finding)> {
    let root = repository_root(base.folder()).unwrap_or(base.folder());
    report.files.iter().filter(|file| !file.done.findings.is_empty()).flat_map(move |file| {
        let real = real(&file.absolute);
        let path = relative(if real.starts_with(root) { &real } else { &file.absolute }, root);
        file.done.findings.iter().map(move |finding| (path.clone(), finding))
    })
}

/// Services keep these to follow a finding over time, so what goes into one must never change.
pub fn fingerprint(path: &Path, finding: &Finding) -> String {
    const DIGITS: usize = 32;
    let parts = [finding.rule.id, &portable(path), &finding.name, &finding.occurrence.to_string()];
    blake3::hash(parts.join("\0").as_bytes()).to_hex()[..DIGITS].to_owned()
}
