//! The formats that people read.

use std::io::{self, Write};
use std::ops::Range;

use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::{Error, Files};
use codespan_reporting::term::termcolor::Color;
use codespan_reporting::term::{Config, emit_to_write_style};

use super::terminal::{Stream, strong};
use crate::check::{Excused, Level, Place};
use crate::escape::{printable, printable_path};
use crate::project::run::Report;
use crate::source::Position;

pub fn write(report: &Report, out: &mut Stream) -> io::Result<()> {
    let config = Config::default();
    for (file, finding) in report.findings() {
        let related = finding.related.as_deref();
        let places = std::iter::once(&finding.place).chain(related.map(|(place, _)| place));
        let lines =
            Lines { path: printable_path(&file.path), lines: places.map(Line::new).collect() };
        let mut labels = vec![Label::primary(0, lines.lines[0].marked.clone())];
        if let Some(suggestion) = &finding.suggestion {
            labels[0].message = format!("help: write `{}`", printable(suggestion));
        }
        labels.extend(related.map(|(_, remark)| {
            Label::secondary(1, lines.lines[1].marked.clone()).with_message(remark)
        }));
        let diagnostic =
            if finding.level == Level::Error { Diagnostic::error() } else { Diagnostic::warning() };
        let diagnostic = diagnostic
            .with_code(finding.rule.id)
            .with_message(printable(&finding.message))
            .with_labels(labels)
            .with_notes_iter(
                finding.place.cell.map(|[cell, line]| format!("in cell {cell}, line {line}")),
            );
        emit_to_write_style(out, &config, &lines, &diagnostic).map_err(|error| match error {
            Error::Io(error) => error,
            other => io::Error::other(other),
        })?;
    }
    Ok(())
}

pub fn write_short(report: &Report, out: &mut Stream) -> io::Result<()> {
    for (file, finding) in report.findings() {
        let Position { line, column } = finding.place.start;
        strong(out, None, &printable_path(&file.path))?;
        write!(out, ":{line}:{column}: ")?;
        let color = if finding.level == Level::Error { Color::Red } else { Color::Yellow };
        strong(out, Some(color), finding.rule.id)?;
        let lead = if finding.level == Level::Error { "" } else { "warning: " };
        writeln!(out, ": {lead}{}", printable(&finding.with_advice()))?;
    }
    Ok(())
}

pub fn write_excused(report: &Report, out: &mut Stream) -> io::Result<()> {
    for (file, Excused { finding, excuse }) in report.excused() {
        let Position { line, column } = finding.place.start;
        strong(out, None, &printable_path(&file.path))?;
        write!(out, ":{line}:{column}: ")?;
        strong(out, Some(Color::Green), "excused")?;
        let [name, reason] = [&finding.name, &excuse.reason()].map(|it| printable(it).into_owned());
        writeln!(out, " from {}: `{name}` is {reason}", finding.rule.id)?;
    }
    Ok(())
}

/// The excerpts of one finding. Each poses as a file of one line, since the real file is gone.
struct Lines {
    path: String,
    lines: Vec<Line>,
}

struct Line {
    text: String,
    marked: Range<usize>,
    position: Position,
}

impl Line {
    fn new(place: &Place) -> Self {
        let (text, marked) = (&place.excerpt.text, place.excerpt.marked.range());
        let parts =
            [&text[..marked.start], &text[marked.clone()], &text[marked.end..]].map(printable);
        let marked = parts[0].len()..parts[0].len() + parts[1].len();
        Self { text: parts.concat(), marked, position: place.start }
    }
}

impl<'l> Files<'l> for Lines {
    type FileId = usize;
    type Name = &'l str;
    type Source = &'l str;

    fn name(&'l self, _: usize) -> Result<&'l str, Error> {
        Ok(&self.path)
    }

    fn source(&'l self, id: usize) -> Result<&'l str, Error> {
        Ok(&self.lines[id].text)
    }

    fn line_index(&'l self, _: usize, _: usize) -> Result<usize, Error> {
        Ok(0)
    }

    fn line_number(&'l self, id: usize, _: usize) -> Result<usize, Error> {
        Ok(self.lines[id].position.line as usize)
    }

    fn column_number(&'l self, id: usize, _: usize, _: usize) -> Result<usize, Error> {
        Ok(self.lines[id].position.column as usize)
    }

    fn line_range(&'l self, id: usize, _: usize) -> Result<Range<usize>, Error> {
        Ok(0..self.lines[id].text.len())
    }
}
