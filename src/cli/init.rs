//! `misnomer init`

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context as _, ensure};

use super::outcome::{Status, print, written};
use crate::escape::printable_path;
use crate::init::{Proposal, propose};
use crate::project::atomic;
use crate::project::config::FILE_NAME;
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
}

pub fn run(Arguments { folder, force }: &Arguments, colors: Colors) -> anyhow::Result<Status> {
    ensure!(folder.is_dir(), "there is no folder `{}`", folder.display());
    let path = folder.join(FILE_NAME);
    let path = path.strip_prefix(".").unwrap_or(&path);
    let is_taken = path.symlink_metadata().is_ok();
    ensure!(*force || !is_taken, "{} exists already; pass `--force` to replace it", path.display());

    let proposal = propose(folder)?;
    atomic::write(path, proposal.text.as_bytes())
        .with_context(|| format!("cannot write {}", path.display()))?;
    print(account(&proposal, path).as_bytes())?;
    let mut out = colors.stderr();
    let mut failures = proposal.failures.iter();
    written(failures.try_for_each(|it| terminal::error(&mut out, &it.to_string())))?;
    written(out.flush())?;
    Ok(if proposal.failures.is_empty() { Status::Clean } else { Status::Incomplete })
}

fn account(proposal: &Proposal, path: &Path) -> String {
    let Proposal { table, untranslated, findings_before, findings_after, .. } = proposal;
    let mut account = table.clone();
    if !untranslated.is_empty() {
        account += &format!("Could not translate:\n  {}\n\n", untranslated.join("\n  "));
    }
    account += &format!(
        "Wrote {}: {} with it, {findings_before} with the defaults.\n",
        printable_path(path),
        counted(*findings_after, "finding")
    );
    if *findings_after > 0 {
        account += "To report only new ones, run `misnomer --write-baseline misnomer-baseline.jsonl`\n\
                    and put `baseline = \"misnomer-baseline.jsonl\"` at the top of lint.toml.\n";
    }
    account
}
