//! What a rule reports.

use super::catalogue::Rule;
use super::levels::Level;
use crate::facts::{Declaration, Kind};
use crate::source::Span;

/// A broken rule, before suppressions have had their say.
#[derive(Clone, Debug)]
pub struct Violation {
    pub rule: Rule,
    pub span: Span,
    pub name: String,
    /// `None` for a directive.
    pub kind: Option<Kind>,
    pub message: String,
    /// What to write in place of `span`.
    pub suggestion: Option<String>,
    /// A second place that explains the first.
    pub related: Option<(Span, String)>,
    /// Whether `lint.toml` itself asks for it, which no other linter's settings can undo.
    pub is_insisted: bool,
    /// That of its convention, which counts where its rule is an error.
    pub level: Option<Level>,
}

impl Violation {
    pub fn new(rule: Rule, span: Span, name: &str, message: String) -> Self {
        Self {
            rule,
            span,
            name: name.to_owned(),
            kind: None,
            message,
            suggestion: None,
            related: None,
            is_insisted: false,
            level: None,
        }
    }

    pub fn of(declaration: &Declaration<'_>, rule: Rule, message: String) -> Self {
        Self {
            kind: Some(declaration.kind),
            ..Self::new(rule, declaration.span, declaration.name, message)
        }
    }
}
