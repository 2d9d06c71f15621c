//! GitLab's Code Quality report.

use std::io::{self, Write};

use serde_json::json;

use super::identity::{fingerprint, from_root};
use crate::check::Level;
use crate::escape::write_json;
use crate::paths::portable;
use crate::project::paths::Base;
use crate::project::run::Report;
use crate::report::streamed::Streamed;

pub fn write(report: &Report, base: &Base, out: impl Write) -> io::Result<()> {
    let issues = from_root(report, base).map(|(path, finding)| {
        json!({
            "description": finding.with_advice(),
            "check_name": finding.rule.id,
            "fingerprint": fingerprint(&path, finding),
            "severity": if finding.level == Level::Error { "major" } else { "minor" },
            "location": {
                "path": portable(&path),
                "lines": { "begin": finding.place.start.line, "end": finding.place.end.line },
            },
        })
    });
    write_json(&Streamed::new(issues), out)
}
