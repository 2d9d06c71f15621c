//! Findings that a project has put up with, so that only new ones fail a run.

mod file;

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context as _, ensure};
use rustc_hash::{FxHashMap, FxHashSet};

use self::file::Entry;
use super::paths::Base;
use super::run::{OpenFile, Report};
use super::{atomic, config, git};
use crate::check::{Finding, Rule, Settings};
use crate::notation::Mistake;
use crate::paths::{normalized, portable, relative};
use crate::sync::Mutex;

/// The baselines of one run: the one on the command line, or else that of each `lint.toml`.
pub struct Baselines {
    base: Base,
    named: Option<PathBuf>,
    /// By absolute path.
    loaded: Mutex<BTreeMap<PathBuf, Result<Arc<Baseline>, Mistake>>>,
    tally: Mutex<Tally>,
}

/// Entries by their path.
type Baseline = FxHashMap<String, Vec<Entry>>;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    /// Findings that an entry hid.
    pub known: usize,
    /// Entries whose finding, or whose file, is gone.
    pub stale: usize,
}

impl Baselines {
    pub fn new(named: Option<&Path>, base: &Base) -> Result<Self, Mistake> {
        let named = named.map(|path| base.absolute(path));
        let baselines =
            Self { base: base.clone(), named, loaded: Mutex::default(), tally: Mutex::default() };
        if let Some(path) = &baselines.named {
            baselines.load(path)?;
        }
        Ok(baselines)
    }

    /// Drops the findings that are known. Each entry accounts for one finding.
    pub fn keep_new(
        &self,
        file: &OpenFile<'_>,
        findings: &mut Vec<Finding>,
    ) -> Result<(), Mistake> {
        let Some(path) = self.named.as_ref().or(file.target.config.baseline.as_ref()) else {
            return Ok(());
        };
        let baseline = self.load(path)?;
        let Some(entries) = baseline.get(&entry_path(&file.target.absolute, path)) else {
            return Ok(());
        };
        let before = findings.len();
        let stale = subtract(entries, findings, &file.settings);
        let mut tally = self.tally.lock();
        tally.known += before - findings.len();
        tally.stale += stale;
        Ok(())
    }

    pub fn tally(self) -> Tally {
        let mut tally = self.tally.into_inner();
        for (path, baseline) in self.loaded.into_inner() {
            let files = baseline.iter().flat_map(|baseline| baseline.iter());
            let beside = Files::beside(&path);
            tally.stale += files
                .filter(|(file, _)| beside.is_gone(file))
                .map(|(_, entries)| entries.len())
                .sum::<usize>();
        }
        tally
    }

    fn load(&self, path: &Path) -> Result<Arc<Baseline>, Mistake> {
        let mut loaded = self.loaded.lock();
        let read = || {
            let mut baseline = Baseline::default();
            for entry in file::read(self.base.shown(path))? {
                baseline.entry(entry.path.clone()).or_default().push(entry);
            }
            Ok(Arc::new(baseline))
        };
        loaded.entry(path.to_owned()).or_insert_with(read).clone()
    }
}

pub fn ensure_replaceable(path: &Path) -> Result<(), Mistake> {
    file::salvage(path).map(drop)
}

/// Records the findings of `report`. The entries of the files and rules that it does not cover stay.
pub fn write(report: &Report, path: &Path, base: &Base) -> anyhow::Result<()> {
    let absolute = base.absolute(path);
    let is_source = report.files.iter().any(|file| file.absolute == absolute);
    ensure!(!is_source, "{}: this is source code, so no baseline is written to it", path.display());
    let is_settings =
        config::settings_in(absolute.parent().unwrap_or(&absolute)).as_ref() == Some(&absolute);
    ensure!(
        !is_settings,
        "{}: this holds settings, so no baseline is written to it",
        path.display()
    );
    let covered: FxHashMap<_, _> = report
        .files
        .iter()
        .map(|file| (entry_path(&file.absolute, &absolute), file.rules))
        .collect();
    let (mut entries, files) = (file::salvage(path)?, Files::beside(&absolute));
    entries.retain(|entry| match covered.get(&entry.path) {
        Some(rules) => entry.rule.parse::<Rule>().is_ok_and(|rule| !rules.has(rule)),
        None => !files.is_gone(&entry.path),
    });
    entries.extend(report.findings().map(|(file, finding)| Entry {
        path: entry_path(&file.absolute, &absolute),
        rule: finding.rule.id.to_owned(),
        name: finding.name.clone(),
        context: file::context(finding),
    }));
    atomic::write(path, &file::render(entries)?)
        .with_context(|| format!("{}: cannot write it", path.display()))
}

/// Returns how many entries found no finding although their rule is on.
fn subtract(entries: &[Entry], findings: &mut Vec<Finding>, settings: &Settings) -> usize {
    let mut by_name = FxHashMap::<(&str, String), usize>::default();
    let mut by_line = FxHashMap::<(&str, String, String), usize>::default();
    for Entry { rule, name, context, .. } in entries {
        *by_name.entry((rule, name.clone())).or_default() += 1;
        *by_line.entry((rule, name.clone(), context.clone())).or_default() += 1;
    }
    // Uses up one entry, and says whether there was one.
    let take = |count: Option<&mut usize>| {
        count.filter(|count| **count > 0).map(|count| *count -= 1).is_some()
    };
    // Those on unchanged lines go first, so that of two namesakes the newer is left.
    findings.retain(|it| {
        let is_on_known_line =
            take(by_line.get_mut(&(it.rule.id, it.name.clone(), file::context(it))));
        !(is_on_known_line && take(by_name.get_mut(&(it.rule.id, it.name.clone()))))
    });
    findings.retain(|it| !take(by_name.get_mut(&(it.rule.id, it.name.clone()))));
    let is_on =
        |id: &str| id.parse::<Rule>().is_ok_and(|rule| settings.choices.levels.of(rule).is_on());
    by_name
        .into_iter()
        .filter(|((rule, _), count)| *count > 0 && is_on(rule))
        .map(|(_, count)| count)
        .sum()
}

fn entry_path(file: &Path, baseline: &Path) -> String {
    portable(&relative(file, baseline.parent().unwrap_or(baseline))).into_owned()
}

/// The files that the entries of one baseline name.
struct Files<'f> {
    baseline: &'f Path,
    /// A sparse checkout lacks some of them.
    tracked: OnceCell<FxHashSet<PathBuf>>,
}

impl<'f> Files<'f> {
    const fn beside(baseline: &'f Path) -> Self {
        Self { baseline, tracked: OnceCell::new() }
    }

    /// A path that was not UTF-8 cannot be looked up again, and is taken to be there.
    fn is_gone(&self, entry_path: &str) -> bool {
        let path = normalized(&self.baseline.with_file_name(entry_path));
        !entry_path.contains(char::REPLACEMENT_CHARACTER)
            && !path.exists()
            && !self.tracked.get_or_init(|| git::tracked(self.baseline)).contains(&path)
    }
}
