//! What a rule reports.

use super::catalogue::Rule;
use super::grounds::Excuse;
use super::levels::Level;
use crate::facts::{Declaration, DeclarationId, Directive, Kind, traits};
use crate::source::Span;

/// A broken rule, before suppressions have had their say.
#[derive(Clone, Debug)]
pub struct Violation {
    pub rule: Rule,
    pub span: Span,
    pub name: String,
    /// `None` for a directive.
    pub kind: Option<Kind>,
    /// Its declaration, where the rule has that at hand.
    pub subject: Option<DeclarationId>,
    pub message: String,
    /// What to write in place of `span`.
    pub suggestion: Option<String>,
    /// A second place that explains the first.
    pub related: Option<(Span, String)>,
    /// Whether `lint.toml` itself asks for it, which no other linter's settings can undo.
    pub is_insisted: bool,
    /// That of its convention, which counts where its rule is an error.
    pub level: Option<Level>,
    /// Whether only our own comments silence it. What is wrong with a `noqa` must not hide itself.
    pub is_about_a_tool: bool,
    /// One that the rule itself has come across.
    pub excuse: Option<Excuse>,
}

impl Violation {
    pub fn new(rule: Rule, span: Span, name: &str, message: String) -> Self {
        Self {
            rule,
            span,
            name: name.to_owned(),
            kind: None,
            subject: None,
            message,
            suggestion: None,
            related: None,
            is_insisted: false,
            level: None,
            is_about_a_tool: false,
            excuse: None,
        }
    }

    pub fn about(self, directive: &Directive<'_>) -> Self {
        Self { is_about_a_tool: directive.traits.has(traits::TOOL), ..self }
    }

    pub fn of(declaration: &Declaration<'_>, rule: Rule, message: String) -> Self {
        Self {
            kind: Some(declaration.kind),
            ..Self::new(rule, declaration.span, declaration.name, message)
        }
    }
}
