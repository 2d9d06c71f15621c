//! The files of `--staged`.

use std::path::PathBuf;

use anyhow::ensure;

use super::blobs::Blobs;
use super::repository::Repository;
use crate::paths::relative;
use crate::project::paths::real;
use crate::project::run::{Content, Target, is_excluded};
use crate::project::view::Project;

/// The files that the next commit would add or change, with their content in the index. Without
/// `paths` that is all of them, since a commit is not limited to the current folder.
pub fn staged(
    paths: &[PathBuf],
    any_language: bool,
    project: &Project,
) -> anyhow::Result<Vec<Target>> {
    let repository = Repository::current()?;
    let differences = repository.differences(&["--cached"])?;
    let mut wanted = Vec::new();
    for path in paths {
        let absolute = real(&project.base.absolute(path));
        let is_known =
            absolute.exists() || differences.iter().any(|it| it.path.starts_with(&absolute));
        ensure!(is_known, "{}: there is no such file or folder", path.display());
        repository.ensure_holds(&absolute, path)?;
        wanted.push(absolute);
    }
    let mut blobs = Blobs::new()?;
    let mut targets = Vec::new();
    for difference in differences {
        let path = &difference.path;
        if !(wanted.is_empty() || wanted.iter().any(|it| path.starts_with(it)))
            || is_excluded(path, project)
        {
            continue;
        }
        let target = Target::new(&relative(path, project.base.folder()), Content::OnDisk, project)?;
        if any_language || target.config.may_know(path) {
            let content = Content::Given(blobs.read(&difference.new, &target)?);
            targets.push(Target { content, ..target });
        } else {
            targets.push(target);
        }
    }
    Ok(targets)
}
