//! What a file is held to: its language's standard, and the user's settings.

use std::cell::OnceCell;

use super::catalogue::Rule;
use super::choices::Choices;
use super::context::Context;
use super::docs;
use super::excuse::{Leniency, Pardon, Pleading, Tolerance, Witness};
use super::naming::{self, Convention, Conventions, Customs, Vocabulary};
use super::pragma::{self, Policy, Tables};
use super::suppress::Suppressions;
use super::suspicious;
use super::violation::Violation;
use crate::facts::{Facts, Selection};
use crate::syntax::{Depth, Input};

#[derive(Clone, Copy)]
pub struct Criteria<'c> {
    pub standard: &'c Standard,
    pub settings: &'c Settings,
    pub witness: &'c dyn Witness,
}

/// The part of a language's definition that the rules get.
pub struct Standard {
    /// The id by which settings name the language.
    pub language: String,
    pub conventions: Vec<Convention>,
    pub tolerated: Vec<Tolerance>,
    pub pragmas: Tables,
    pub suspicious: suspicious::Tables,
    pub suppressions: Suppressions,
}

/// What the user has asked for one file.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub choices: Choices,
    pub vocabulary: Vocabulary,
    pub conventions: Vec<Convention>,
    pub policies: Vec<Policy>,
    pub dictated: Vec<Pardon>,
    pub permits: Vec<Pardon>,
    /// Whether the settings of other linters are left unread.
    pub ignores_other_linters: bool,
    pub lists_excused: bool,
}

impl<'c> Criteria<'c> {
    pub fn context<'a>(self, input: &'c Input<'a>, facts: &'c Facts<'a>) -> Context<'c, 'a> {
        Context {
            input,
            facts,
            language: &self.standard.language,
            choices: &self.settings.choices,
            selection: Selection::new(facts, input.text(), input.syntax.ignore_case),
        }
    }

    /// `suppress/unused` runs the rules that are off too.
    pub fn depth(self) -> Depth {
        let reads_names_alone = |rule: Rule| rule.is_naming() || rule.group() == "suspicious";
        let is_shallow = self.settings.choices.levels.on().iter().all(reads_names_alone);
        if is_shallow { Depth::Names } else { Depth::Whole }
    }

    /// Does `work` with the means to excuse the names of a file.
    pub fn plead<Done>(
        self,
        context: &Context<'_, '_>,
        work: impl FnOnce(&Pleading<'_, '_>) -> Done,
    ) -> Done {
        let Context { input, facts, .. } = *context;
        let family = &*self.witness.family(*input, facts);
        let ancestry = |id| family.ancestors(id);
        let selection = Selection::new(facts, input.text(), input.syntax.ignore_case);
        work(&Pleading {
            context,
            witness: self.witness,
            family,
            own_dictated: &self.settings.dictated,
            own_permits: &self.settings.permits,
            own_conventions: &self.settings.conventions,
            leniency: Leniency::new(&self.standard.tolerated, &self.standard.conventions, input),
            selection: selection.with_ancestry(&ancestry),
            by_place: OnceCell::new(),
        })
    }

    pub fn conventions(self, customs: &'c dyn Customs) -> Conventions<'c> {
        let Settings { conventions, vocabulary, .. } = self.settings;
        Conventions { built_in: &self.standard.conventions, own: conventions, vocabulary, customs }
    }

    /// Runs every rule that is on.
    pub(super) fn violations<'a>(
        self,
        context: &Context<'_, 'a>,
        pleading: &'c Pleading<'_, 'a>,
    ) -> Vec<Violation> {
        let mut found = naming::check(context, self.conventions(pleading));
        if context.choices.levels.on().iter().any(|rule| rule.id.starts_with("pragma/")) {
            found.extend(pragma::check(context, &self.standard.pragmas, &self.settings.policies));
        }
        found.extend(docs::check(context));
        let vocabulary = &self.settings.vocabulary;
        found.extend(suspicious::check(context, pleading, &self.standard.suspicious, vocabulary));
        found.retain(|violation| context.choices.levels.of(violation.rule).is_on());
        found
    }
}
