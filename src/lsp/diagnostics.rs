//! Findings and failures in the protocol's terms.

use lsp_types::{
    Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Location, NumberOrString,
    Position, Range,
};

use super::positions::Positions;
use crate::check::{Finding, Level};
use crate::notation::Mistake;

pub fn of_finding(finding: &Finding, uri: &str, positions: &Positions<'_>) -> Diagnostic {
    let is_error = finding.level == Level::Error;
    let severity = if is_error { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING };
    let related = finding.related.as_deref().and_then(|(place, remark)| {
        let location = Location::new(uri.parse().ok()?, positions.range(place.span));
        Some(vec![DiagnosticRelatedInformation { location, message: remark.clone() }])
    });
    Diagnostic {
        code: Some(NumberOrString::String(finding.rule.id.to_owned())),
        related_information: related,
        ..diagnostic(positions.range(finding.place.span), severity, finding.with_advice())
    }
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
