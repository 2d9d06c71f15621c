//! Which lines are new since a revision.

use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::bail;
use rustc_hash::FxHashMap;
use similar::{Algorithm, DiffTag};

use super::blobs::Blobs;
use super::repository::{Repository, git, path_of};
use crate::check::Finding;
use crate::paths::{portable, relative};
use crate::project::paths::{Base, real};
use crate::project::run::{OpenFile, Scope};
use crate::source::{Source, Span, decode};
use crate::sync::Mutex;

pub struct Changes {
    /// Each changed file, with the id of its content at the merge base unless it is new.
    files: FxHashMap<PathBuf, Option<String>>,
    blobs: Mutex<Blobs>,
    /// The merge base, and the top of the work tree.
    start: (String, PathBuf),
}

impl Changes {
    /// From the merge base of `revision` and `HEAD` to the index, or else to the work tree.
    pub fn since(
        revision: &str,
        is_staged: bool,
        scope: &Scope,
        here: &Base,
    ) -> anyhow::Result<Self> {
        let repository = Repository::current()?;
        let base = merge_base(revision)?;
        scope.paths.iter().try_for_each(|it| repository.ensure_holds(&here.absolute(it), it))?;
        let arguments = if is_staged { &["--cached", &base][..] } else { &[&*base] };
        let differences = repository.differences(arguments)?;
        let mut files: FxHashMap<_, _> =
            differences.into_iter().map(|it| (it.path, it.old)).collect();
        if !is_staged {
            let untracked =
                git(&["ls-files", "-z", "--others", "--exclude-standard", "--full-name", ":/"])?;
            files.extend(
                untracked
                    .split(|&byte| byte == 0)
                    .map(|path| (repository.root.join(path_of(path)), None)),
            );
            // Standard input may differ from a file that is itself unchanged.
            for target in &scope.targets {
                repository.ensure_holds(&target.absolute, &target.path)?;
                let old = format!(
                    "{base}:{}",
                    portable(&relative(&real(&target.absolute), &repository.root))
                );
                files
                    .entry(real(&target.absolute))
                    .or_insert_with(|| line(&["rev-parse", "--verify", "--quiet", &old]));
            }
        }
        Ok(Self { files, blobs: Mutex::new(Blobs::new()?), start: (base, repository.root) })
    }

    pub fn touches(&self, path: &Path) -> bool {
        self.entry(path).is_some()
    }

    /// Drops the findings on lines that were there before.
    pub fn keep_new(&self, file: &OpenFile<'_>, findings: &mut Vec<Finding>) -> anyhow::Result<()> {
        if file.target.is_folder && !findings.is_empty() {
            let (base, root) = &self.start;
            let old = format!("{base}:{}", portable(&relative(&real(&file.target.absolute), root)));
            let is_new = line(&["rev-parse", "--verify", "--quiet", &old]).is_none();
            findings.retain(|_| is_new);
        }
        let Some(Some(id)) = self.entry(&file.target.absolute).filter(|_| !findings.is_empty())
        else {
            return Ok(());
        };
        let old = self.blobs.lock().read(id, file.target)?;
        // Comparing texts rather than bytes makes a change of encoding or of line ends no change.
        let old = decode(old, file.language.encoding.as_deref());
        let old = old.and_then(|it| file.source.revised(it.text));
        let changed = changed_lines(old.as_ref().map_or("", Source::text), file.source.text());
        findings.retain(|finding| {
            let Span { start, end } = finding.place.span;
            let [first, last] = [start, end].map(|it| file.source.position(it).line as usize - 1);
            changed
                .get(changed.partition_point(|lines| lines.end <= first))
                .is_some_and(|lines| lines.start <= last)
        });
        Ok(())
    }

    fn entry(&self, path: &Path) -> Option<&Option<String>> {
        self.files.get(path).or_else(|| self.files.get(&real(path)))
    }
}

/// The lines of `new`, counted from 0, that `old` lacks.
fn changed_lines(old: &str, new: &str) -> Vec<Range<usize>> {
    let [old, new] = [old, new].map(|text| text.lines().collect::<Vec<_>>());
    let steps = similar::capture_diff_slices(Algorithm::Myers, &old, &new);
    steps
        .iter()
        .filter(|step| matches!(step.tag(), DiffTag::Insert | DiffTag::Replace))
        .map(|step| step.new_range())
        .collect()
}

fn line(arguments: &[&str]) -> Option<String> {
    git(arguments).ok().map(|it| String::from_utf8_lossy(&it).trim().to_owned())
}

/// During a merge, it is that of the commit that is about to be made.
fn merge_base(revision: &str) -> anyhow::Result<String> {
    let with_head = |commit: &String| {
        line(&["merge-base", commit, "HEAD", "MERGE_HEAD"])
            .or_else(|| line(&["merge-base", commit, "HEAD"]))
    };
    let commit = line(&[
        "rev-parse",
        "--verify",
        "--quiet",
        "--end-of-options",
        &format!("{revision}^{{commit}}"),
    ]);
    if let Some(base) = commit.as_ref().and_then(with_head) {
        return Ok(base);
    }
    let problem = match commit {
        Some(_) => format!("`{revision}` and HEAD have no common ancestor"),
        None => format!("git knows no revision `{revision}`"),
    };
    if line(&["rev-parse", "--is-shallow-repository"]).is_some_and(|answer| answer == "true") {
        bail!(
            "{problem} in this shallow clone; fetch more history, \
             as with `git fetch --unshallow` or `fetch-depth: 0`"
        );
    }
    bail!(problem)
}
