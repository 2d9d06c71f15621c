//! `misnomer check`

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::thread;

use anyhow::ensure;

use super::files::{Files, write_troubles};
use super::fix::{self, Fixer, Outcome};
use super::outcome::{Status, written};
use crate::check::naming::PATH_LANGUAGE;
use crate::check::{Checked, Level};
use crate::paths::portable;
use crate::project::Project;
use crate::project::baseline::{self, Baselines};
use crate::project::cache::Cache;
use crate::project::config::Options;
use crate::project::git::Changes;
use crate::project::paths::Base;
use crate::project::run::{OpenFile, Report, Scope, survey};
use crate::report::terminal::{self, Colors};
use crate::report::text::counted;
use crate::report::{
    Format, digest, progress, statistics, summarize, summarize_baselines, write_excused,
};

#[derive(Clone, clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// How to write the findings
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Count the findings of each rule
    #[arg(long)]
    statistics: bool,
    /// List the names that are excused too, each with its reason
    #[arg(long, conflicts_with_all = ["diff", "write_baseline"])]
    excused: bool,
    /// Exit with 0 even if there are findings
    #[arg(long)]
    exit_zero: bool,
    /// Write findings and errors, and nothing else
    #[arg(long, short, conflicts_with = "verbose")]
    pub quiet: bool,
    /// Name the files that were skipped or did not parse in full, and settings that were passed over
    #[arg(long, short)]
    verbose: bool,
    /// Check again whenever a file changes
    #[arg(long, short, conflicts_with_all = ["staged", "write_baseline"])]
    pub watch: bool,
    /// Neither read nor write the cache
    #[arg(long)]
    no_cache: bool,
    /// Report only findings on lines changed since the merge base with REV
    #[arg(long, value_name = "REV", help_heading = "Known findings")]
    changed: Option<String>,
    /// Report only findings that are not in this baseline
    #[arg(long, value_name = "FILE", help_heading = "Known findings")]
    pub baseline: Option<PathBuf>,
    /// Record the findings in this baseline instead of reporting them
    #[arg(long, value_name = "FILE", conflicts_with = "changed", help_heading = "Known findings")]
    write_baseline: Option<PathBuf>,
    #[command(flatten)]
    fixing: fix::Arguments,
    #[command(flatten)]
    pub files: Files,
}

/// Gives the findings of a file that the user has asked to see.
struct Checker {
    cache: Option<Cache>,
    baselines: Option<Baselines>,
    changes: Option<Arc<Changes>>,
    fixer: Option<Fixer>,
}

impl Arguments {
    pub fn options(&self) -> Options {
        Options { lists_excused: self.excused, ..self.files.options.clone() }
    }
}

pub fn run(arguments: &Arguments, colors: Colors) -> anyhow::Result<Status> {
    run_in(Project::new(&arguments.options())?, arguments, colors)
}

pub fn run_in(
    project: Arc<Project>,
    arguments: &Arguments,
    colors: Colors,
) -> anyhow::Result<Status> {
    let mut scope = Scope { has_names: true, ..arguments.files.scope(&project)? };
    scope.progress = (!arguments.quiet).then(|| progress("files")).flatten();
    let checker = Checker::new(arguments, &scope, &project.base)?;
    if let Some(changes) = checker.changes.clone() {
        scope.filter = Some(Box::new(move |path| changes.touches(path)));
    }
    let threads = scope.threads();
    let mut report = survey(&project, scope, |file| checker.check(file))?;
    report.files.retain(|it| {
        let is_silent = it.done.findings.is_empty() && it.done.excused.is_empty();
        !(is_silent && it.language == PATH_LANGUAGE && it.absolute.is_dir())
    });
    checker.cache.iter().for_each(|cache| cache.save(threads));
    let fixes = checker.fixer.map(|fixer| fixer.finish(&project, &mut report));
    if let Some(fixes) = &fixes {
        written(fixes.write_output(arguments.files.input(), colors))?;
    }

    let mut remark = checker.baselines.and_then(|baselines| summarize_baselines(baselines.tally()));
    if let Some(path) = &arguments.write_baseline {
        written(write_troubles(&report, true, &mut colors.stderr()))?;
        ensure!(
            report.failures.is_empty(),
            "no baseline was written, since the run was not complete"
        );
        baseline::write(&report, path, &project.base)?;
        remark = Some(format!(
            "recorded {} in {}",
            counted(report.findings().count(), "finding"),
            portable(path)
        ));
        report.files.iter_mut().for_each(|file| file.done.findings.clear());
    }
    if !arguments.fixing.diff {
        written(write_findings(&report, arguments, &project.base, colors))?;
    }
    written(write_remarks(&report, remark.as_deref(), fixes.as_ref(), arguments, colors))?;
    let status = status(&report, fixes.as_ref(), arguments);
    // Freeing many results takes a while, and the exit need not wait for it.
    drop(thread::Builder::new().spawn(move || drop((report, project, checker.cache))));
    Ok(status)
}

impl Checker {
    fn new(arguments: &Arguments, scope: &Scope, base: &Base) -> anyhow::Result<Self> {
        let baselines = arguments
            .write_baseline
            .is_none()
            .then(|| Baselines::new(arguments.baseline.as_deref(), base));
        let changes = arguments
            .changed
            .as_ref()
            .map(|revision| Changes::since(revision, arguments.files.staged, scope, base));
        Ok(Self {
            cache: (!arguments.no_cache).then(Cache::open).flatten(),
            baselines: baselines.transpose()?,
            changes: changes.transpose()?.map(Arc::new),
            fixer: Fixer::new(&arguments.fixing, base),
        })
    }

    fn check(&self, file: &OpenFile<'_>) -> anyhow::Result<Checked> {
        let mut checked =
            self.cache.as_ref().map_or_else(|| file.check(), |cache| cache.check(file))?;
        if let Some(baselines) = &self.baselines {
            baselines.keep_new(file, &mut checked.findings)?;
        }
        if let Some(changes) = &self.changes {
            changes.keep_new(file, &mut checked.findings)?;
        }
        if let Some(fixer) = &self.fixer {
            fixer.fix(file, &mut checked);
        }
        Ok(checked)
    }
}

fn status(report: &Report, fixes: Option<&Outcome>, arguments: &Arguments) -> Status {
    let has_findings = match fixes.filter(|_| arguments.fixing.diff) {
        Some(fixes) => !fixes.is_empty(),
        None => report.findings().any(|(_, it)| it.level == Level::Error),
    };
    if !report.failures.is_empty() {
        Status::Incomplete
    } else if has_findings && !arguments.exit_zero {
        Status::Findings
    } else {
        Status::Clean
    }
}

fn write_findings(
    report: &Report,
    arguments: &Arguments,
    base: &Base,
    colors: Colors,
) -> io::Result<()> {
    let mut out = match arguments.format.is_for_people() {
        true => colors.stderr(),
        // Standard output is taken by the fixed text.
        false if arguments.fixing.fix && arguments.files.input().is_some() => {
            Colors::Never.stderr()
        }
        false => Colors::Never.stdout(),
    };
    arguments.format.write(report, arguments.excused, base, &mut out)?;
    out.flush()
}

fn write_remarks(
    report: &Report,
    remark: Option<&str>,
    fixes: Option<&Outcome>,
    arguments: &Arguments,
    colors: Colors,
) -> io::Result<()> {
    let mut out = colors.stderr();
    if arguments.statistics {
        out.write_all(statistics(report).as_bytes())?;
    }
    if arguments.excused && arguments.format != Format::Json {
        write_excused(report, &mut out)?;
    }
    for what in report.passed_over().into_iter().filter(|_| arguments.verbose) {
        terminal::note(&mut out, &format!("passed over {what}"))?;
    }
    for (path, skip) in report.skipped.iter().filter(|_| arguments.verbose) {
        terminal::note(&mut out, &format!("{}: skipped as {}", portable(path), skip.label()))?;
    }
    for file in report.files.iter().filter(|_| arguments.verbose) {
        let Some(line) = file.done.misparsed else { continue };
        let message = "has syntax that did not parse; the rest was checked";
        terminal::note(&mut out, &format!("{}:{line}: {message}", portable(&file.path)))?;
    }
    write_troubles(report, arguments.quiet, &mut out)?;
    if !arguments.quiet {
        remark.map_or(Ok(()), |remark| terminal::note(&mut out, remark))?;
        if let Some(fixes) = fixes.filter(|_| arguments.format.is_for_people()) {
            fixes.summarize(report, &mut out)?;
        }
        if arguments.format == Format::Human && !arguments.fixing.diff {
            out.write_all(digest(report).as_bytes())?;
            writeln!(out, "{}", summarize(report))?;
        }
    }
    out.flush()
}
