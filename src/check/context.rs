//! All that a rule may read besides its own tables.

use super::catalogue::Rule;
use super::choices::Choices;
use crate::facts::{Facts, Selection};
use crate::syntax::Input;

pub struct Context<'c, 'a> {
    pub input: &'c Input<'a>,
    pub facts: &'c Facts<'a>,
    /// The id by which settings name the language.
    pub language: &'c str,
    pub choices: &'c Choices,
    pub selection: Selection<'c, 'a>,
}

impl Context<'_, '_> {
    /// Whether a table entry applies that belongs to `preset`, or to none.
    pub fn is_chosen(&self, preset: Option<&str>, rule: Option<Rule>) -> bool {
        preset.is_none_or(|preset| {
            self.choices.has_preset(self.language, preset)
                || rule.is_some_and(|rule| self.choices.levels.is_opted_in(rule))
        })
    }
}
