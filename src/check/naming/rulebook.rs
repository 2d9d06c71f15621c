//! Which conventions are in force for a file, and what they demand of each name.

use std::cell::OnceCell;

use smallvec::SmallVec;

use super::casing;
use super::convention::Convention;
use super::demand::{Check, Demand};
use super::vocabulary::Vocabulary;
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::facts::{DeclarationId, Kind, traits};
use crate::names::Case;

pub type Demands<'c> = SmallVec<[Demand<'c>; 6]>;

/// All that there is to say of names.
#[derive(Clone, Copy)]
pub struct Conventions<'c> {
    pub built_in: &'c [Convention],
    /// The user's, for any language.
    pub own: &'c [Convention],
    pub vocabulary: &'c Vocabulary,
    pub customs: &'c dyn Customs,
}

/// What the project around a file does to the demand for one style.
pub trait Customs {
    /// Such a name says nothing of the author's style.
    fn is_dictated(&self, rule: Rule, id: DeclarationId) -> bool;

    /// The styles that other linters are told to demand.
    fn named_styles(&self) -> Vec<&Convention>;
}

pub fn is_allowed(context: &Context<'_, '_>, id: DeclarationId) -> bool {
    let (name, syntax) = (context.facts.declarations[id].name, context.input.syntax);
    [name, syntax.without_sigil(name)].iter().any(|name| context.choices.allow.matches(name, false))
}

/// The conventions that are in force for a file.
pub struct Rulebook<'c, 'a> {
    pub context: &'c Context<'c, 'a>,
    all: Conventions<'c>,
    /// Last first, since the last that matches wins.
    conventions: Vec<(&'c Convention, SmallVec<[Check<'c>; 2]>)>,
    /// For each kind, the places of the conventions that cover it.
    by_kind: [SmallVec<[usize; 8]>; Kind::ALL.len()],
    named_styles: OnceCell<Vec<&'c Convention>>,
}

impl<'c, 'a> Rulebook<'c, 'a> {
    pub fn new(context: &'c Context<'c, 'a>, all: Conventions<'c>) -> Self {
        let own = all.own.iter().filter(|it| it.is_for(context.language));
        let conventions = all.built_in.iter().chain(own).rev().filter_map(|convention| {
            let checks = Check::all_of(convention);
            let rule =
                checks.first().map(|check| check.rule_under(convention, convention.first_kind()));
            context.is_chosen(convention.preset.as_deref(), rule).then_some((convention, checks))
        });
        let conventions: Vec<_> = conventions.collect();
        let by_kind = Kind::ALL.map(|kind| {
            (0..conventions.len()).filter(|&place| conventions[place].0.covers(kind)).collect()
        });
        Self { context, all, conventions, by_kind, named_styles: OnceCell::new() }
    }

    pub fn checks(&self) -> impl Iterator<Item = &Check<'c>> {
        self.conventions.iter().flat_map(|(_, checks)| checks)
    }

    pub fn is_dictated(&self, id: DeclarationId) -> bool {
        self.all.customs.is_dictated(casing::rule(self.context.facts.declarations[id].kind), id)
    }

    /// For each rule, what the last convention that selects the declaration demands.
    pub fn demands(&self, id: DeclarationId) -> Demands<'c> {
        self.demands_unless(id, &traits::EXEMPT)
    }

    /// What a name would be held to if its traits did not excuse it.
    pub fn waived_demands(&self, id: DeclarationId) -> Demands<'c> {
        let own = &self.context.facts.declarations[id].traits;
        if !traits::EXCUSING.iter().any(|it| own.has(it)) {
            return Demands::new();
        }
        let in_force = self.demands(id);
        let mut demands = self.demands_unless(id, &[traits::REPEATED, traits::RECOVERED]);
        demands.retain(|demand| in_force.iter().all(|it| it.rule != demand.rule));
        demands
    }

    fn demands_unless(&self, id: DeclarationId, exempt: &[&str]) -> Demands<'c> {
        let Context { facts, choices, selection, .. } = self.context;
        let declaration = &facts.declarations[id];
        let mut demands = Demands::new();
        if declaration.name.is_empty() {
            return demands;
        }
        let exemptions: SmallVec<[_; 2]> =
            declaration.traits.iter().filter(|it| exempt.contains(it)).collect();
        if !self.all.vocabulary.is_empty() && exemptions.is_empty() && !declaration.kind.is_path() {
            demands.push(Demand::vocabulary(self.all.vocabulary));
        }
        let mut has_own_pattern = false;
        for &place in &self.by_kind[declaration.kind as usize] {
            let (convention, ref checks) = self.conventions[place];
            if !convention.may_select(declaration, &exemptions) {
                continue;
            }
            let is_own = self.all.own.element_offset(convention).is_some();
            // `_` and operators are no names that a user's convention means.
            if is_own && !declaration.name.contains(char::is_alphanumeric) {
                continue;
            }
            let settled = demands.len();
            let rules =
                checks.iter().map(|&check| (check, check.rule_under(convention, declaration.kind)));
            let open: SmallVec<[_; 2]> = rules
                .filter(|(_, rule)| demands[..settled].iter().all(|it| it.rule != *rule))
                .filter(|(check, _)| !(has_own_pattern && matches!(check, Check::Case(_))))
                .collect();
            if !open.is_empty() && convention.selects(selection, id) {
                has_own_pattern |= is_own && convention.gives_whole_form();
                demands.extend(open.into_iter().map(|(check, rule)| Demand {
                    rule,
                    check,
                    convention: Some(convention),
                    is_own,
                    usual: None,
                }));
            }
        }
        demands.retain(|demand| choices.levels.of(demand.rule).is_on());
        demands.iter_mut().for_each(|demand| self.prefer_named_style(demand, id));
        demands.sort_by_key(|demand| demand.check.rank());
        demands
    }

    /// A style that `lint.toml` pins, or else one that another linter is told to demand, takes the
    /// place of our `consistent`.
    fn prefer_named_style(&self, demand: &mut Demand<'c>, id: DeclarationId) {
        let Check::Case(convention) = demand.check else { return };
        if !convention.case.contains(&Case::Consistent) {
            return;
        }
        let pins = self.conventions.iter().map(|&(it, _)| it).filter(|it| it.usual.is_some());
        let pin = pins.into_iter().find(|it| it.picks(&self.context.selection, id));
        demand.usual = pin.and_then(|it| it.usual).filter(|&it| it != Case::Consistent);
        if demand.is_own || demand.usual.is_some() {
            return;
        }
        let styles = self.named_styles.get_or_init(|| self.all.customs.named_styles());
        let mut cased = styles.iter().rev().filter(|it| !it.case.is_empty());
        if let Some(&style) = cased.find(|it| it.picks(&self.context.selection, id)) {
            (demand.check, demand.convention) = (Check::Case(style), Some(style));
        }
    }
}
