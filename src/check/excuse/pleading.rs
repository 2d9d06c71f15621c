//! Finds the excuse for a violation, trying the cheapest evidence first.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::pardon::Pardon;
use super::tolerance::Leniency;
use super::witness::{Family, Witness};
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::grounds::{Excuse, Ground};
use crate::check::naming::{self, Convention};
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, Kind, Selection};
use crate::source::Span;

pub struct Pleading<'p, 'a> {
    pub context: &'p Context<'p, 'a>,
    pub witness: &'p dyn Witness,
    pub family: &'p dyn Family,
    /// Those of `lint.toml`.
    pub own_dictated: &'p [Pardon],
    pub own_permits: &'p [Pardon],
    pub own_conventions: &'p [Convention],
    pub leniency: Leniency<'p>,
    /// Its `extends` follows the bases through the project.
    pub selection: Selection<'p, 'a>,
    pub by_place: OnceCell<FxHashMap<(Span, Kind), DeclarationId>>,
}

impl Pleading<'_, '_> {
    /// For a violation of a name that is judged.
    pub fn excuse(&self, violation: &Violation) -> Option<Excuse> {
        if violation.excuse.is_some() {
            return violation.excuse.clone();
        }
        let subject = self.subject(violation);
        // A name that shows an excuse of its own is judged only by a convention that asks for it.
        let is_asked_for =
            |&id: &DeclarationId| Excuse::of_traits(&self.context.facts.declarations[id].traits);
        let not_chosen = subject.filter(|id| is_asked_for(id).is_none());
        not_chosen
            .and_then(|id| self.imposition(violation.rule, id))
            .or_else(|| self.permission(violation, subject))
            .or_else(|| self.tolerance(violation, subject?))
    }

    /// For a violation of a name that its traits exempt.
    pub fn exemption(&self, violation: &Violation) -> Option<Excuse> {
        let id = self.subject(violation)?;
        let own = Excuse::of_traits(&self.context.facts.declarations[id].traits)?;
        Some(self.imposition(violation.rule, id).unwrap_or(own))
    }

    /// Whether something other than the author chose the case of the name.
    pub fn is_imposed(&self, id: DeclarationId) -> bool {
        self.imposer(id).is_some()
    }

    /// What, other than the author, chose how the name is written.
    pub fn imposer(&self, id: DeclarationId) -> Option<Excuse> {
        self.imposition(naming::case_rule(self.context.facts.declarations[id].kind), id)
    }

    /// What, other than the author, chose the name.
    fn imposition(&self, rule: Rule, id: DeclarationId) -> Option<Excuse> {
        let inherited = || self.family.bequeather(id);
        self.dictation(rule, id).or_else(|| {
            rule.is_naming().then(inherited).flatten().map(|base| Ground::Inherited.excuse(base))
        })
    }

    fn dictation(&self, rule: Rule, id: DeclarationId) -> Option<Excuse> {
        let tables = self.own_dictated.iter().chain(self.witness.dictated());
        self.first(tables, rule, id).map(|by| Ground::Dictated.excuse(by))
    }

    fn permission(&self, violation: &Violation, subject: Option<DeclarationId>) -> Option<Excuse> {
        let (rule, id) = (violation.rule, subject.unwrap_or_else(|| self.context.facts.file()));
        let by_others = || {
            let linters = if self.is_insisted(violation) { &[] } else { self.witness.adopted() };
            linters.iter().find_map(|adopted| {
                let by_style = || naming::permitting(self.context, &adopted.styles, rule, subject?);
                self.first(&adopted.permits, rule, id).or_else(by_style)
            })
        };
        self.first(self.own_permits, rule, id)
            .or_else(by_others)
            .map(|by| Ground::Permitted.excuse(by))
    }

    fn tolerance(&self, violation: &Violation, id: DeclarationId) -> Option<Excuse> {
        if !violation.rule.is_naming() || self.is_insisted(violation) {
            return None;
        }
        let what =
            self.leniency.reason(self.context, self.witness.neighbours(), violation.rule, id)?;
        let mut styles = self.own_conventions.iter().chain(naming::Customs::named_styles(self));
        (!styles.any(|it| it.names_style_of(self.context, id)))
            .then(|| Ground::Tolerated.excuse(what))
    }

    fn is_insisted(&self, violation: &Violation) -> bool {
        violation.is_insisted || self.context.choices.insisted.has(violation.rule)
    }

    fn first<'t>(
        &self,
        tables: impl IntoIterator<Item = &'t Pardon>,
        rule: Rule,
        id: DeclarationId,
    ) -> Option<&'t str> {
        let mut lifting = tables.into_iter().filter(|it| it.lifts(rule, self.context.language));
        lifting.find(|it| it.picks(&self.selection, id)).map(|it| it.by.as_str())
    }

    fn subject(&self, violation: &Violation) -> Option<DeclarationId> {
        let by_place = || {
            self.by_place.get_or_init(|| {
                let all = self.context.facts.declarations.iter().enumerate();
                all.rev().map(|(id, it)| ((it.span, it.kind), id)).collect()
            })
        };
        let kind = violation.kind?;
        violation.subject.or_else(|| by_place().get(&(violation.span, kind)).copied())
    }
}

impl naming::Customs for Pleading<'_, '_> {
    fn is_dictated(&self, rule: Rule, id: DeclarationId) -> bool {
        self.dictation(rule, id).is_some()
    }

    fn named_styles(&self) -> Vec<&Convention> {
        let styles = self.witness.adopted().iter().flat_map(|it| &it.styles);
        styles.map(|(_, style)| style).collect()
    }
}
