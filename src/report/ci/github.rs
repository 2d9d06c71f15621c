//! Workflow commands, which GitHub Actions turns into annotations.

use std::io::{self, Write};

use super::identity::from_root;
use crate::check::Level;
use crate::escape::printable;
use crate::paths::portable;
use crate::project::paths::Base;
use crate::project::run::Report;

/// GitHub's limit for a message.
const MOST_CHARACTERS: usize = 4096;

pub fn write(report: &Report, base: &Base, mut out: impl Write) -> io::Result<()> {
    for (path, finding) in from_root(report, base) {
        let (start, end) = (finding.place.start, finding.place.end);
        let command = if finding.level == Level::Error { "error" } else { "warning" };
        write!(
            out,
            "::{command} file={},line={},endLine={}",
            property(&portable(&path)),
            start.line,
            end.line
        )?;
        if start.line == end.line {
            write!(out, ",col={},endColumn={}", start.column, end.column)?;
        }
        let message: String = finding.with_advice().chars().take(MOST_CHARACTERS).collect();
        writeln!(out, ",title={}::{}", property(finding.rule.id), data(&message))?;
    }
    Ok(())
}

fn data(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
