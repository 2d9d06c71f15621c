//! `misnomer init`

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context as _, ensure};

use super::outcome::{Status, print, written};
use crate::escape::printable_path;
use crate::init::{Proposal, propose};
use crate::project::config::{Options, place_for_settings};
use crate::project::run::{Scope, survey};
use crate::project::{Project, atomic, baseline};
use crate::report::summarize;
use crate::report::terminal::{self, Colors};
use crate::report::text::counted;

#[derive(clap::Args)]
pub struct Arguments {
    /// The project's folder
    #[arg(default_value = ".")]
    folder: PathBuf,
    /// Replace the lint.toml that is there
    #[arg(long)]
    force: bool,
    /// Also record the findings that are left in misnomer-baseline.jsonl, so that a run passes
    #[arg(long)]
    baseline: bool,
}

const BASELINE: &str = "misnomer-baseline.jsonl";

pub fn run(arguments: &Arguments, colors: Colors) -> anyhow::Result<Status> {
    let Arguments { folder, force, baseline } = arguments;
    ensure!(folder.is_dir(), "there is no folder `{}`", folder.display());
    let path = place_for_settings(folder);
    let path = path.strip_prefix(".").unwrap_or(&path);
    let is_taken = path.symlink_metadata().is_ok();
    ensure!(*force || !is_taken, "{} exists already; pass `--force` to replace it", path.display());
    let known = path.with_file_name(BASELINE);
    if *baseline {
        baseline::ensure_replaceable(&known)?;
    }
    let proposal = propose(folder, baseline.then_some(BASELINE))?;
    atomic::write(path, proposal.text.as_bytes())
        .with_context(|| format!("cannot write {}", path.display()))?;
    print(account(&proposal, path).as_bytes())?;
    if *baseline {
        print(record(folder, &known)?.as_bytes())?;
    } else if proposal.findings_after > 0 {
        print(ADVICE.as_bytes())?;
    }
    let mut out = colors.stderr();
    let mut failures = proposal.failures.iter();
    written(failures.try_for_each(|it| terminal::error(&mut out, &it.to_string())))?;
    written(out.flush())?;
    Ok(if proposal.failures.is_empty() { Status::Clean } else { Status::Incomplete })
}

const ADVICE: &str = "To report only new ones, run `misnomer init --force --baseline`, or write a \
                      baseline later with `--write-baseline`.\n";

fn account(proposal: &Proposal, path: &Path) -> String {
    let Proposal { table, untranslated, findings_before, findings_after, .. } = proposal;
    let mut account = table.clone();
    if !untranslated.is_empty() {
        account += &format!("Could not translate:\n  {}\n\n", untranslated.join("\n  "));
    }
    let (path, findings) = (printable_path(path), counted(*findings_after, "finding"));
    account + &format!("Wrote {path}: {findings} with it, {findings_before} with the defaults.\n")
}

/// Writes the baseline, and says what a run then reports.
fn record(folder: &Path, path: &Path) -> anyhow::Result<String> {
    let project = Project::new(&Options::default())?;
    let scope = Scope { paths: vec![folder.to_owned()], ..Scope::default() };
    let mut report = survey(&project, scope, |file| {
        Ok((file.check()?, file.target.config.baseline == Some(project.base.absolute(path))))
    })?;
    // A folder with settings of its own does not use this baseline.
    let apart: Vec<_> = report.files.extract_if(.., |file| !file.done.1).collect();
    let mut report = report.map(|(checked, _)| checked);
    baseline::write(&report, path, &project.base)?;
    let recorded = counted(report.findings().count(), "finding");
    report.files.iter_mut().for_each(|file| file.done.findings.clear());
    report.files.extend(apart.into_iter().map(|file| file.map(|(checked, _)| checked)));
    Ok(format!("Recorded {recorded} in {}.\n{}\n", printable_path(path), summarize(&report)))
}
