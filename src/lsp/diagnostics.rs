//! Findings and failures in the protocol's terms.

use lsp_types::{
    Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Location, NumberOrString,
    Position, Range,
};
use serde::Serialize;

use super::positions::Positions;
use super::transport::Client;
use crate::check::{Finding, Level};
use crate::notation::Mistake;

/// With the URI of its buffer.
pub fn of_finding<'p>(finding: &Finding, positions: &Positions<'p>) -> (&'p str, Diagnostic) {
    let is_error = finding.level == Level::Error;
    let severity = if is_error { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING };
    let related = finding.related.as_deref().and_then(|(place, remark)| {
        let place = positions.place(place.span);
        let location = Location::new(place.uri.parse().ok()?, place.range);
        Some(vec![DiagnosticRelatedInformation { location, message: remark.clone() }])
    });
    let place = positions.place(finding.place.span);
    let diagnostic = Diagnostic {
        code: Some(NumberOrString::String(finding.rule.id.to_owned())),
        related_information: related,
        ..diagnostic(place.range, severity, finding.with_advice())
    };
    (place.uri, diagnostic)
}

/// Marks the line of a mistake in the settings.
pub fn of_mistake(mistake: &Mistake) -> Diagnostic {
    let line = mistake.position.map_or(0, |position| position.line - 1);
    let range = Range::new(Position::new(line, 0), Position::new(line + 1, 0));
    diagnostic(range, DiagnosticSeverity::ERROR, mistake.message.clone())
}

/// Says at the top of a file why it was not checked.
pub fn of_failure(error: &anyhow::Error) -> Diagnostic {
    diagnostic(Range::default(), DiagnosticSeverity::WARNING, format!("not checked: {error:#}"))
}

fn diagnostic(range: Range, severity: DiagnosticSeverity, message: String) -> Diagnostic {
    let source = Some(env!("CARGO_PKG_NAME").to_owned());
    Diagnostic { range, severity: Some(severity), source, message, ..Diagnostic::default() }
}

pub fn publish(client: &Client, uri: &str, version: Option<i64>, diagnostics: &[&Diagnostic]) {
    #[derive(Serialize)]
    struct Published<'p> {
        uri: &'p str,
        #[serde(skip_serializing_if = "Option::is_none")]
        version: Option<i64>,
        diagnostics: &'p [&'p Diagnostic],
    }
    client.notify("textDocument/publishDiagnostics", Published { uri, version, diagnostics });
}
