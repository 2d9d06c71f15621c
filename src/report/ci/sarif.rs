//! SARIF 2.1.0, as GitHub's code scanning reads it.

use std::io::{self, Write};
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde::Serialize;
use serde_json::{Value, json};

use super::identity::{fingerprint, from_root};
use crate::check::{Finding, Level, Place, Rule};
use crate::escape::write_json;
use crate::project::paths::Base;
use crate::project::run::Report;
use crate::report::streamed::Streamed;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

#[derive(Serialize)]
struct Log<'r> {
    #[serde(rename = "$schema")]
    schema: &'static str,
    runs: [Run<'r>; 1],
    version: &'static str,
}

#[derive(Serialize)]
struct Run<'r> {
    #[serde(flatten)]
    about: Value,
    results: Streamed<'r, Value>,
}

pub fn write(report: &Report, base: &Base, out: impl Write) -> io::Result<()> {
    let results = from_root(report, base).map(|(path, finding)| result(&path, finding));
    let failures = report
        .failures
        .iter()
        .map(|it| json!({ "level": "error", "message": message(&it.to_string()) }));
    let about = json!({
        "tool": { "driver": {
            "name": env!("CARGO_PKG_NAME"),
            "version": env!("CARGO_PKG_VERSION"),
            "rules": Rule::all().map(rule).collect::<Vec<_>>(),
        } },
        "invocations": [{
            "executionSuccessful": report.failures.is_empty(),
            "toolExecutionNotifications": failures.collect::<Vec<_>>(),
        }],
        "columnKind": "unicodeCodePoints",
    });
    let run = Run { about, results: Streamed::new(results) };
    write_json(&Log { schema: SCHEMA, runs: [run], version: "2.1.0" }, out)
}

fn rule(rule: Rule) -> Value {
    json!({
        "id": rule.id,
        "shortDescription": message(rule.what),
        "fullDescription": message(&format!("{} {}", rule.what, rule.why)),
        "help": message(&format!("{} Run `misnomer explain {}` for examples.", rule.why, rule.id)),
    })
}

fn result(path: &Path, finding: &Finding) -> Value {
    let mut result = json!({
        "ruleId": finding.rule.id,
        "level": if finding.level == Level::Error { "error" } else { "warning" },
        "message": message(&finding.with_advice()),
        "locations": [{ "physicalLocation": location(path, &finding.place) }],
        // GitHub fills in `primaryLocationLineHash` itself, and warns of one that differs.
        "partialFingerprints": { "misnomer/v1": fingerprint(path, finding) },
    });
    if let Some((place, remark)) = finding.related.as_deref() {
        result["relatedLocations"] =
            json!([{ "physicalLocation": location(path, place), "message": message(remark) }]);
    }
    result
}

fn location(path: &Path, Place { start, end, saved_columns, .. }: &Place) -> Value {
    let parts: Vec<_> = path
        .iter()
        .map(|part| percent_encode(part.as_encoded_bytes(), RESERVED).to_string())
        .collect();
    json!({
        "artifactLocation": { "uri": parts.join("/") },
        "region": {
            "startLine": start.line,
            "startColumn": saved_columns[0],
            "endLine": end.line,
            "endColumn": saved_columns[1],
        },
    })
}

/// A single brace would be read as a placeholder.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('{', "{{").replace('}', "}}") })
}
