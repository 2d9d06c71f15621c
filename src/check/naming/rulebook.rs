//! Which conventions are in force for a file, and what they demand of each name.

use smallvec::SmallVec;

use super::convention::Convention;
use super::demand::{Check, Demand};
use super::vocabulary::Vocabulary;
use crate::check::context::Context;
use crate::facts::{DeclarationId, Kind, traits};

type Demands<'c> = SmallVec<[Demand<'c>; 6]>;

/// All that there is to say of names.
#[derive(Clone, Copy)]
pub struct Conventions<'c> {
    pub built_in: &'c [Convention],
    /// The user's, for any language.
    pub own: &'c [Convention],
    pub vocabulary: &'c Vocabulary,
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
        Self { context, all, conventions, by_kind }
    }

    pub fn checks(&self) -> impl Iterator<Item = &Check<'c>> {
        self.conventions.iter().flat_map(|(_, checks)| checks)
    }

    /// For each rule, what the last convention that selects the declaration demands.
    pub fn demands(&self, id: DeclarationId) -> Demands<'c> {
        let Context { facts, choices, selection, .. } = self.context;
        let declaration = &facts.declarations[id];
        let mut demands = Demands::new();
        if declaration.name.is_empty() {
            return demands;
        }
        let exemptions: SmallVec<[_; 2]> =
            declaration.traits.iter().filter(|it| traits::EXEMPT.contains(it)).collect();
        if !self.all.vocabulary.is_empty()
            && exemptions.is_empty()
            && declaration.kind != Kind::File
        {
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
                }));
            }
        }
        demands.retain(|demand| choices.levels.of(demand.rule).is_on());
        demands.sort_by_key(|demand| demand.check.rank());
        demands
    }
}
