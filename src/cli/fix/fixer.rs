//! Fixes files as they are checked, and then the names that the files of a package share.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::arguments::Arguments;
use super::outcome::{Change, Outcome};
use super::packages::{self, Renamed, Sharing};
use crate::check::Checked;
use crate::fix::{Fixed, fix};
use crate::notation::Mistake;
use crate::project::paths::Base;
use crate::project::run::{Content, OpenFile, Report};
use crate::project::{Obstacle, Project, Rewrite, save_all};
use crate::report::diff;
use crate::sync::Mutex;

pub struct Fixer {
    is_preview: bool,
    base: Base,
    /// By the path that reports show.
    attempts: Mutex<BTreeMap<PathBuf, Result<Change, Obstacle>>>,
    sharing: Mutex<Sharing>,
}

impl Fixer {
    pub fn new(arguments: &Arguments, base: &Base) -> Option<Self> {
        let (attempts, sharing) = Default::default();
        let fixer = || Self { is_preview: arguments.diff, base: base.clone(), attempts, sharing };
        (arguments.fix || arguments.diff).then(fixer)
    }

    /// Fixes what it can of `checked`, and leaves the rest in it.
    pub fn fix(&self, file: &OpenFile<'_>, checked: &mut Checked) {
        let Some(renaming) = &file.language.renaming else { return };
        let mut unsaved = None;
        if let Some(Fixed { source, renamed, remaining }) =
            fix(&file.input(), renaming, file.criteria(), &checked.findings)
        {
            let output = self.deliver(file, source.original());
            if output.is_ok() {
                checked.findings = remaining;
                unsaved = self.is_preview.then(|| source.original().to_owned());
            }
            let mut attempts = self.attempts.lock();
            attempts
                .insert(file.target.path.clone(), output.map(|output| Change { renamed, output }));
        }
        if renaming.has_packages && matches!(file.target.content, Content::OnDisk) {
            self.sharing.lock().add(file, unsaved);
        }
    }

    fn deliver(&self, file: &OpenFile<'_>, text: &str) -> Result<Option<Vec<u8>>, Obstacle> {
        let (rewrite, path) = (Rewrite::new(file, text)?, &file.target.absolute);
        match (self.is_preview, &file.target.content) {
            (true, _) => Ok(Some(self.diff(path, &rewrite))),
            (false, Content::Given(_)) => Ok(Some(rewrite.after)),
            (false, Content::OnDisk) => rewrite.save(path).map(|()| None),
        }
    }

    fn diff(&self, path: &Path, rewrite: &Rewrite) -> Vec<u8> {
        diff::unified(&self.base.patched(path), &rewrite.before, &rewrite.after)
    }

    /// Tells `report` of the files that could not be changed.
    pub fn finish(self, project: &Project, report: &mut Report) -> Outcome {
        let sharing = std::mem::take(&mut *self.sharing.lock());
        for package in sharing.folders() {
            if let Some(files) = packages::rename(&package, project, report) {
                self.deliver_together(files, report);
            }
        }
        let mut changes = Vec::new();
        for (path, attempt) in self.attempts.into_inner() {
            match attempt {
                Ok(change) => changes.push((path, change)),
                Err(obstacle) => record(&path, &obstacle, report),
            }
        }
        Outcome { is_preview: self.is_preview, changes }
    }

    fn deliver_together(&self, files: Vec<(Renamed, Rewrite)>, report: &mut Report) {
        let with_path = |(it, rewrite): (Renamed, Rewrite)| {
            let path = report.files[it.index].absolute.clone();
            (it, (path, rewrite))
        };
        let (files, rewrites): (Vec<_>, Vec<_>) = files.into_iter().map(with_path).unzip();
        if let Some(Err((path, obstacle))) = (!self.is_preview).then(|| save_all(&rewrites)) {
            return record(&path, &obstacle, report);
        }
        let mut attempts = self.attempts.lock();
        for (Renamed { index, renamed, remaining }, (path, rewrite)) in
            files.into_iter().zip(rewrites)
        {
            let file = &mut report.files[index];
            file.done.findings = remaining;
            if let Ok(change) =
                attempts.entry(file.path.clone()).or_insert_with(|| Ok(Change::default()))
            {
                change.renamed.extend(renamed);
                change.renamed.sort_by_key(|(finding, _)| finding.place.start);
                change.output = self.is_preview.then(|| self.diff(&path, &rewrite));
            }
        }
    }
}

fn record(path: &Path, obstacle: &Obstacle, report: &mut Report) {
    let is_failure = matches!(obstacle, Obstacle::Failed(_) | Obstacle::NotUndone(_));
    let list = if is_failure { &mut report.failures } else { &mut report.notes };
    list.push(Mistake::in_file(path, format!("not fixed, since {obstacle}")));
}
