//! Runs the `git` program, and reads what it says.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context as _, bail, ensure};
use rustc_hash::FxHashSet;

use crate::project::paths::{real, repository_root};

/// The work tree around the current folder.
pub struct Repository {
    pub root: PathBuf,
}

/// A regular file that differs between two states of the repository.
pub struct Difference {
    /// Absolute.
    pub path: PathBuf,
    /// The id of its earlier content, unless it is new.
    pub old: Option<String>,
    /// The id of its content in the index.
    pub new: String,
}

impl Repository {
    pub fn current() -> anyhow::Result<Self> {
        let root = git(&["rev-parse", "--show-toplevel"]).context("this needs a git repository")?;
        Ok(Self { root: real(&path_of(root.strip_suffix(b"\n").unwrap_or(&root))) })
    }

    /// Git knows nothing of the changes in a submodule or in another repository.
    pub fn ensure_holds(&self, absolute: &Path, shown: &Path) -> anyhow::Result<()> {
        let is_own = repository_root(&real(absolute)).is_some_and(|it| it == self.root);
        ensure!(
            is_own || (!absolute.exists() && absolute.starts_with(&self.root)),
            "{}: this is not in the current repository, so git cannot say what has changed in it; \
             run misnomer from within it",
            shown.display()
        );
        Ok(())
    }

    /// Runs `git diff` with these further arguments.
    pub fn differences(&self, arguments: &[&str]) -> anyhow::Result<Vec<Difference>> {
        const PLAIN: [&str; 7] =
            ["diff", "--raw", "-z", "--no-abbrev", "--no-relative", "--no-color", "--find-renames"];
        let output = git(&[&PLAIN, arguments, &["--"]].concat())?;
        let mut fields = output.split(|&byte| byte == 0);
        let mut found = Vec::new();
        while let Some(head) = fields.next().filter(|head| !head.is_empty()) {
            let head = String::from_utf8_lossy(head);
            let [old_mode, new_mode, old, new, status] =
                head[1..].split(' ').collect::<Vec<_>>()[..]
            else {
                bail!("cannot understand `{head}` from `git diff`");
            };
            // A rename or a copy lists the old path first.
            let path = fields.nth(usize::from(status.starts_with(['R', 'C']))).unwrap_or_default();
            // Links and submodules have modes that start otherwise.
            let is_regular = |mode: &str| mode.starts_with("100");
            if is_regular(new_mode) {
                let old = is_regular(old_mode).then(|| old.to_owned());
                found.push(Difference {
                    path: self.root.join(path_of(path)),
                    old,
                    new: new.to_owned(),
                });
            }
        }
        Ok(found)
    }
}

/// The absolute paths in the index of the repository that holds the absolute `path`.
pub fn tracked(path: &Path) -> FxHashSet<PathBuf> {
    let Some(root) = repository_root(path) else { return FxHashSet::default() };
    let listed = Command::new("git")
        .args(["ls-files", "-z"])
        .current_dir(root)
        .stdin(Stdio::null())
        .output();
    let listed = listed.map(|it| it.stdout).unwrap_or_default();
    listed.split(|&byte| byte == 0).map(|it| root.join(path_of(it))).collect()
}

/// Whether the repository that holds the absolute `path` has no changes and no new files.
pub fn is_clean(path: &Path) -> anyhow::Result<bool> {
    let root = repository_root(path).context("this is no git repository")?.to_string_lossy();
    let status = ["status", "--porcelain", "--untracked-files=normal", "--ignore-submodules=dirty"];
    Ok(git(&[&["-C", &root, "-c", "core.fsmonitor=false"][..], &status].concat())?.is_empty())
}

pub fn git(arguments: &[&str]) -> anyhow::Result<Vec<u8>> {
    let output = Command::new("git")
        .args(arguments)
        .stdin(Stdio::null())
        .output()
        .context("cannot run `git`")?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        bail!(
            "`git {}` failed: {}",
            arguments[0],
            said.lines().next().unwrap_or("no reason given")
        );
    }
    Ok(output.stdout)
}

#[cfg(unix)]
pub fn path_of(bytes: &[u8]) -> PathBuf {
    <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
pub fn path_of(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}
