//! `--format json`

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;

use super::streamed::Streamed;
use crate::check::Ground;
use crate::check::{Checked, Finding, Level, Place, Rule};
use crate::escape::write_json;
use crate::facts::Kind;
use crate::paths::portable;
use crate::project::run::{Report, Visited};
use crate::rule_folders::Skip;

const VERSION: u32 = 1;

#[derive(Serialize)]
struct Document<'r> {
    version: u32,
    findings: Streamed<'r, Entry<'r>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    excused: Option<Streamed<'r, Excused<'r>>>,
    skipped: Vec<Skipped<'r>>,
    errors: Vec<Failure<'r>>,
    summary: Summary,
}

#[derive(Serialize)]
struct Entry<'r> {
    rule: Rule,
    level: Level,
    language: &'r str,
    path: Cow<'r, str>,
    #[serde(flatten)]
    range: Range,
    name: &'r str,
    kind: &'static str,
    message: &'r str,
    suggestion: Option<&'r str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    related: Option<Related<'r>>,
}

#[derive(Serialize)]
struct Excused<'r> {
    #[serde(flatten)]
    entry: Entry<'r>,
    excuse: Ground,
    reason: String,
}

#[derive(Serialize)]
struct Range {
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
}

#[derive(Serialize)]
struct Related<'r> {
    #[serde(flatten)]
    range: Range,
    message: &'r str,
}

#[derive(Serialize)]
struct Skipped<'r> {
    path: Cow<'r, str>,
    reason: Skip,
}

#[derive(Serialize)]
struct Failure<'r> {
    path: Cow<'r, str>,
    message: &'r str,
}

#[derive(Serialize)]
struct Summary {
    files: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    permitted: Option<usize>,
}

pub fn write(report: &Report, lists_excused: bool, out: impl Write) -> io::Result<()> {
    let findings = report.findings().map(|(file, finding)| Entry::new(file, finding));
    let excused = report.excused().map(|(file, it)| Excused {
        entry: Entry::new(file, &it.finding),
        excuse: it.excuse.ground,
        reason: it.excuse.reason(),
    });
    let skipped = report
        .skipped
        .iter()
        .map(|(path, reason)| Skipped { path: portable(path), reason: *reason });
    let errors =
        report.failures.iter().map(|it| Failure { path: portable(&it.path), message: &it.message });
    let document = Document {
        version: VERSION,
        findings: Streamed::new(findings),
        excused: lists_excused.then(|| Streamed::new(excused)),
        skipped: skipped.collect(),
        errors: errors.collect(),
        summary: Summary {
            files: report.files.len(),
            permitted: Some(report.permitted()).filter(|&count| count > 0),
        },
    };
    write_json(&document, out)
}

impl<'r> Entry<'r> {
    fn new(file: &'r Visited<Checked>, finding: &'r Finding) -> Self {
        let Finding { rule, level, place, name, kind, message, suggestion, related, .. } = finding;
        Self {
            rule: *rule,
            level: *level,
            language: &file.language,
            path: portable(&file.path),
            range: place.into(),
            name,
            kind: kind.map_or("directive", Kind::id),
            message,
            suggestion: suggestion.as_deref(),
            related: related
                .as_deref()
                .map(|(place, message)| Related { range: place.into(), message }),
        }
    }
}

impl From<&Place> for Range {
    fn from(Place { start, end, .. }: &Place) -> Self {
        Self { line: start.line, column: start.column, end_line: end.line, end_column: end.column }
    }
}
