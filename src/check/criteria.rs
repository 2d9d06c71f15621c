//! What a file is held to: its language's standard, and the user's settings.

use super::choices::Choices;
use super::context::Context;
use super::docs;
use super::naming::{self, Convention, Conventions, Vocabulary};
use super::pragma::{self, Policy, Tables};
use super::suppress::Suppressions;
use super::violation::Violation;
use crate::facts::{Facts, Selection};
use crate::syntax::Input;

#[derive(Clone, Copy)]
pub struct Criteria<'c> {
    pub standard: &'c Standard,
    pub settings: &'c Settings,
}

/// The part of a language's definition that the rules get.
pub struct Standard {
    /// The id by which settings name the language.
    pub language: String,
    pub conventions: Vec<Convention>,
    pub pragmas: Tables,
    pub suppressions: Suppressions,
}

/// What the user has asked for one file.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub choices: Choices,
    pub vocabulary: Vocabulary,
    pub conventions: Vec<Convention>,
    pub policies: Vec<Policy>,
}

impl<'c> Criteria<'c> {
    pub fn context<'a>(self, input: &'c Input<'a>, facts: &'c Facts<'a>) -> Context<'c, 'a> {
        Context {
            input,
            facts,
            language: &self.standard.language,
            choices: &self.settings.choices,
            selection: Selection::new(facts, input.syntax.ignore_case),
        }
    }

    pub fn conventions(self) -> Conventions<'c> {
        let Settings { conventions, vocabulary, .. } = self.settings;
        Conventions { built_in: &self.standard.conventions, own: conventions, vocabulary }
    }

    /// Runs every rule that is on.
    pub(super) fn violations(self, context: &Context<'_, '_>) -> Vec<Violation> {
        let mut found = naming::check(context, self.conventions());
        found.extend(pragma::check(context, &self.standard.pragmas, &self.settings.policies));
        found.extend(docs::check(context));
        found.retain(|violation| context.choices.levels.of(violation.rule).is_on());
        found
    }
}
