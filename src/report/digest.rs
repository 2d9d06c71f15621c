//! Where the findings of a long report lie, and what to do next.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use crate::escape::printable_path;
use crate::project::run::Report;

/// A shorter report can be taken in without help.
const FEWEST_FINDINGS: usize = 20;
const ROWS: usize = 3;
/// How many levels of folders are told apart, below the one that holds all findings.
const DEPTH: usize = 2;

pub fn digest(report: &Report) -> String {
    if report.findings().nth(FEWEST_FINDINGS - 1).is_none() {
        return String::new();
    }
    let rules = commonest(report.findings().map(|(_, finding)| (finding.rule.id.to_owned(), 1)));
    let files = || report.files.iter().filter(|file| !file.done.findings.is_empty());
    let depth = shared_depth(files().map(|file| folder(&file.path))) + DEPTH;
    let folders = commonest(files().map(|file| {
        let place: PathBuf = folder(&file.path).components().take(depth).collect();
        let place = if place == Path::new("") { Component::CurDir.as_ref() } else { &*place };
        (printable_path(place) + "/", file.done.findings.len())
    }));
    let step = if files().any(|file| file.is_configured) {
        "`misnomer --write-baseline misnomer-baseline.jsonl` records these, and \
         `--baseline` then reports only new ones"
    } else {
        "`misnomer init --baseline` learns this project's style, and records what is left"
    };
    format!("Most findings, by rule\n{rules}By folder\n{folders}Next: {step}.\n\n")
}

fn folder(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

/// How many leading components all of `folders` share.
fn shared_depth<'p>(mut folders: impl Iterator<Item = &'p Path>) -> usize {
    let first = folders.next().unwrap_or(Path::new(""));
    let shared = |other: &Path| first.iter().zip(other).take_while(|(a, b)| a == b).count();
    folders.map(shared).min().unwrap_or_else(|| shared(first))
}

fn commonest(items: impl Iterator<Item = (String, usize)>) -> String {
    let mut counts = BTreeMap::<String, usize>::new();
    items.for_each(|(label, count)| *counts.entry(label).or_default() += count);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts.iter().take(ROWS).map(|(label, count)| format!("{count:>7}  {label}\n")).collect()
}
