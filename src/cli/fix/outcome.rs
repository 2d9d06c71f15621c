//! What a run has changed, or would change.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use codespan_reporting::term::termcolor::Color;

use crate::check::Finding;
use crate::escape::{printable, printable_path};
use crate::project::run::Report;
use crate::report::diff;
use crate::report::terminal::{self, Colors, Stream};
use crate::report::text::counted;

#[derive(Default)]
pub struct Change {
    pub renamed: Vec<(Finding, String)>,
    /// A diff, or the new text of standard input.
    pub output: Option<Vec<u8>>,
}

pub struct Outcome {
    pub(super) is_preview: bool,
    pub(super) changes: Vec<(PathBuf, Change)>,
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
