//! `--fix` and `--diff`

use std::collections::BTreeMap;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use codespan_reporting::term::termcolor::Color;

use crate::check::{Checked, Finding};
use crate::escape::{printable, printable_path};
use crate::fix::{Fixed, fix};
use crate::notation::Mistake;
use crate::paths::relative;
use crate::project::paths::{Base, real};
use crate::project::run::{Content, OpenFile, Report};
use crate::project::{Obstacle, Rewrite};
use crate::report::diff;
use crate::report::terminal::{self, Colors, Stream};
use crate::report::text::counted;
use crate::sync::Mutex;

#[derive(Clone, clap::Args)]
#[group(id = "fixing", multiple = true, conflicts_with_all = ["staged", "watch", "write_baseline"])]
pub struct Arguments {
    /// Rename what can be renamed safely, and report the rest
    #[arg(long, help_heading = "Fixing")]
    pub fix: bool,
    /// Write nothing, but print what `--fix` would change
    #[arg(long, help_heading = "Fixing")]
    pub diff: bool,
}

/// Fixes files as they are checked.
pub struct Fixer {
    is_preview: bool,
    base: Base,
    /// By the path that reports show.
    attempts: Mutex<BTreeMap<PathBuf, Result<Change, Obstacle>>>,
}

struct Change {
    renamed: Vec<(Finding, String)>,
    /// A diff, or the new text of standard input.
    output: Option<Vec<u8>>,
}

/// What a run has changed, or would change.
pub struct Outcome {
    is_preview: bool,
    changes: Vec<(PathBuf, Change)>,
}

impl Fixer {
    pub fn new(arguments: &Arguments, base: &Base) -> Option<Self> {
        let fixer =
            || Self { is_preview: arguments.diff, base: base.clone(), attempts: Mutex::default() };
        (arguments.fix || arguments.diff).then(fixer)
    }

    /// Fixes what it can of `checked`, and leaves the rest in it.
    pub fn fix(&self, file: &OpenFile<'_>, checked: &mut Checked) {
        let fixed = |renaming| fix(&file.input(), renaming, file.criteria(), &checked.findings);
        let Some(Fixed { source, renamed, remaining }) =
            file.language.renaming.as_ref().and_then(fixed)
        else {
            return;
        };
        let output = self.deliver(file, source.original());
        if output.is_ok() {
            checked.findings = remaining;
        }
        let mut attempts = self.attempts.lock();
        attempts.insert(file.target.path.clone(), output.map(|output| Change { renamed, output }));
    }

    fn deliver(&self, file: &OpenFile<'_>, text: &str) -> Result<Option<Vec<u8>>, Obstacle> {
        let (rewrite, path) = (Rewrite::new(file, text)?, &file.target.absolute);
        match (self.is_preview, &file.target.content) {
            (true, _) => {
                Ok(Some(diff::unified(&self.patched(path), &rewrite.before, &rewrite.after)))
            }
            (false, Content::Given(_)) => Ok(Some(rewrite.after)),
            (false, Content::OnDisk) => rewrite.save(path).map(|()| None),
        }
    }

    /// The path that a patch names. Neither `git apply` nor `patch` follows a link.
    fn patched(&self, path: &Path) -> PathBuf {
        relative(&real(path), &real(self.base.folder()))
    }

    /// Tells `report` of the files that could not be changed.
    pub fn finish(self, report: &mut Report) -> Outcome {
        let mut changes = Vec::new();
        for (path, attempt) in self.attempts.into_inner() {
            match attempt {
                Ok(change) => changes.push((path, change)),
                Err(obstacle) => {
                    let is_failure = matches!(obstacle, Obstacle::Failed(_));
                    let list = if is_failure { &mut report.failures } else { &mut report.notes };
                    list.push(Mistake::in_file(&path, format!("not fixed, since {obstacle}")));
                }
            }
        }
        Outcome { is_preview: self.is_preview, changes }
    }
}

impl Outcome {
    pub const fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// Writes the diffs, or else `standard_input` with its fixes.
    pub fn write_output(&self, standard_input: Option<&[u8]>, colors: Colors) -> io::Result<()> {
        let (mut out, is_terminal) = (colors.stdout(), io::stdout().is_terminal());
        let mut outputs = self.changes.iter().filter_map(|(_, change)| change.output.as_deref());
        if self.is_preview {
            outputs.try_for_each(|output| diff::write(output, is_terminal, &mut out))?;
        } else if let Some(text) = outputs.next().or(standard_input) {
            diff::write_source(text, is_terminal, &mut out)?;
        }
        out.flush()
    }

    /// Writes a line for each rename that was made, and one for all.
    pub fn summarize(&self, report: &Report, out: &mut Stream) -> io::Result<()> {
        for (path, change) in self.changes.iter().filter(|_| !self.is_preview) {
            for (Finding { place, name, .. }, new) in &change.renamed {
                terminal::strong(out, Some(Color::Green), "fixed")?;
                let (line, column) = (place.start.line, place.start.column);
                let rename = format!("renamed `{name}` to `{new}`");
                writeln!(
                    out,
                    ": {}:{line}:{column}: {}",
                    printable_path(path),
                    printable(&rename)
                )?;
            }
        }
        writeln!(out, "{}", self.total(report))
    }

    fn total(&self, report: &Report) -> String {
        let renames = self.changes.iter().map(|(_, change)| change.renamed.len()).sum();
        let (names, files) = (counted(renames, "name"), counted(self.changes.len(), "file"));
        let remaining = counted(report.findings().count(), "finding");
        match (self.is_preview, self.is_empty()) {
            (true, true) => format!("Would fix nothing, and leave {remaining}."),
            (true, false) => format!("Would fix {names} in {files}, and leave {remaining}."),
            (false, true) => "Fixed nothing.".to_owned(),
            (false, false) => format!("Fixed {names} in {files}."),
        }
    }
}
