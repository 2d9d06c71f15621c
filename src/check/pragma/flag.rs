//! The rules that selectors alone decide: malformed, misplaced, deprecated and debug directives.

use serde::Deserialize;

use super::directives::{Directives, Selectors};
use crate::check::catalogue::Rule;
use crate::notation::Replacement;

pub const MALFORMED: Rule = Rule::known("pragma/malformed");

/// Objects to every directive that it selects.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Flag {
    when: Selectors,
    #[serde(default)]
    unless: Selectors,
    message: String,
    /// The first of these that changes the directive's text gives the suggestion.
    #[serde(default)]
    replace: Vec<Replacement>,
    pub preset: Option<String>,
}

impl Flag {
    pub fn check(&self, rule: Rule, directives: &mut Directives<'_, '_>) {
        if !directives.context.is_chosen(self.preset.as_deref(), None) {
            return;
        }
        for index in directives.select(&self.when, &self.unless) {
            let mut violation = directives.violation(index, rule, &self.message);
            let written = violation.span.text(directives.context.input.text());
            violation.suggestion =
                self.replace.iter().find_map(|replacement| replacement.apply(written));
            directives.report(index, violation);
        }
    }
}
