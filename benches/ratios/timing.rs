use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use anyhow::{Context as _, Result, ensure};

/// `MISNOMER` names another build than the one of this checkout.
pub fn binary() -> OsString {
    env::var_os("MISNOMER").unwrap_or_else(|| env!("CARGO_BIN_EXE_misnomer").into())
}

pub fn misnomer(path: &Path) -> Command {
    check(binary(), path)
}

/// It runs in the folder, as far as which bases are sought.
pub fn check(binary: impl AsRef<OsStr>, path: &Path) -> Command {
    let mut command = Command::new(binary);
    command.args(["check", "--isolated", "--format", "json"]).arg(path);
    command.current_dir(path.ancestors().find(|it| it.is_dir()).unwrap_or(path));
    command
}

/// Runs a linter to its end. Linters differ too much in their exit statuses to judge them here.
pub fn run(command: &mut Command) -> Result<()> {
    let status = command.stdout(Stdio::null()).stderr(Stdio::null()).status();
    let status =
        status.with_context(|| format!("cannot run {}", command.get_program().display()))?;
    ensure!(status.code().is_some(), "{} was killed", command.get_program().display());
    Ok(())
}

/// The median of `first` / `second`. They take turns, so that a busy moment slows both, and one
/// round that is not counted warms the disk's cache.
pub fn ratio(
    rounds: usize,
    mut first: impl FnMut() -> Result<()>,
    mut second: impl FnMut() -> Result<()>,
) -> Result<String> {
    let timed = |work: &mut dyn FnMut() -> Result<()>| {
        let start = Instant::now();
        work().map(|()| start.elapsed().as_secs_f64() * 1000.0)
    };
    let mut pairs = (0..=rounds)
        .map(|_| Ok((timed(&mut first)?, timed(&mut second)?)))
        .collect::<Result<Vec<_>>>()?;
    pairs.remove(0);
    pairs.sort_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1)));
    let (first, second) = pairs[rounds / 2];
    Ok(format!("{:.2} ({first:.1} ms / {second:.1} ms)", first / second))
}

/// Linux keeps the peak for as long as the process lives, so the last reading is the highest.
pub fn peak_mebibytes(command: &mut Command) -> Result<u64> {
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
    let mut peak = None;
    while child.try_wait()?.is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kibibytes =
            status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
        peak = peak.max(kibibytes.and_then(|text| text.parse::<u64>().ok()));
        thread::sleep(Duration::from_millis(1));
    }
    Ok(peak.context("memory is measured on Linux only")? / 1024)
}
