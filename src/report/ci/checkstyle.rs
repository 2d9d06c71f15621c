//! Checkstyle's XML, which Jenkins and many review tools read.

use std::io::{self, Write};

use crate::check::Level;
use crate::escape::printable;
use crate::paths::portable;
use crate::project::run::Report;
use crate::source::Position;

pub fn write(report: &Report, mut out: impl Write) -> io::Result<()> {
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<checkstyle version="4.3">"#)?;
    for file in report.files.iter().filter(|file| !file.done.findings.is_empty()) {
        writeln!(out, r#"  <file name="{}">"#, attribute(&portable(&file.path)))?;
        for finding in &file.done.findings {
            let Position { line, column } = finding.place.start;
            let severity = if finding.level == Level::Error { "error" } else { "warning" };
            let (message, source) = (attribute(&finding.with_advice()), finding.rule.id);
            write!(out, r#"    <error line="{line}" column="{column}" severity="{severity}""#)?;
            writeln!(out, r#" message="{message}" source="{source}"/>"#)?;
        }
        writeln!(out, "  </file>")?;
    }
    writeln!(out, "</checkstyle>")
}

/// A parser turns raw white space in an attribute into spaces, and XML has no way at all to hold
/// the other controls or the last two characters of the basic plane.
fn attribute(text: &str) -> String {
    let escaped = quick_xml::escape::escape(text);
    let spaced = escaped.replace('\n', "&#10;").replace('\r', "&#13;").replace('\t', "&#9;");
    printable(&spaced).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
