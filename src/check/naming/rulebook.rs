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

/// What is demanded of each declaration of a file.
pub struct Demands<'c> {
    all: Vec<Demand<'c>>,
    /// Where those of each start, and where the last end.
    starts: Vec<usize>,
}

impl<'c> Demands<'c> {
    fn new(count: usize, mut add: impl FnMut(DeclarationId, &mut Vec<Demand<'c>>)) -> Self {
        let (mut all, mut own) = (Vec::with_capacity(count), Vec::new());
        let ends = (0..count).map(|id| {
            add(id, &mut own);
            all.append(&mut own);
            all.len()
        });
        let starts = [0].into_iter().chain(ends).collect();
        Self { all, starts }
    }

    pub fn of(&self, id: DeclarationId) -> &[Demand<'c>] {
        &self.all[self.starts[id]..self.starts[id + 1]]
    }
}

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
    /// Those that give the style of the whole project, last first.
    pins: Vec<&'c Convention>,
    named_styles: OnceCell<Vec<&'c Convention>>,
    demands: OnceCell<Demands<'c>>,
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
        let mut by_kind = Kind::ALL.map(|_| SmallVec::new());
        for (place, (convention, _)) in conventions.iter().enumerate() {
            let kinds = Kind::ALL.into_iter().filter(|&kind| convention.covers(kind));
            kinds.for_each(|kind| by_kind[kind as usize].push(place));
        }
        let pins = conventions.iter().map(|&(it, _)| it).filter(|it| it.usual.is_some()).collect();
        let (named_styles, demands) = Default::default();
        Self { context, all, conventions, by_kind, pins, named_styles, demands }
    }

    pub fn checks(&self) -> impl Iterator<Item = &Check<'c>> {
        self.conventions.iter().flat_map(|(_, checks)| checks)
    }

    pub fn is_dictated(&self, id: DeclarationId) -> bool {
        self.all.customs.is_dictated(casing::rule(self.context.facts.declarations[id].kind), id)
    }

    /// For each rule, what the last convention that selects a declaration demands.
    pub fn demands(&self) -> &Demands<'c> {
        let add = |id, demands: &mut _| self.add_demands(id, &traits::EXEMPT, demands);
        self.demands.get_or_init(|| Demands::new(self.context.facts.declarations.len(), add))
    }

    /// What names would be held to if their traits did not excuse them.
    pub fn waived_demands(&self) -> Demands<'c> {
        let declarations = &self.context.facts.declarations;
        Demands::new(declarations.len(), |id, demands| {
            if traits::EXCUSING.iter().any(|it| declarations[id].traits.has(it)) {
                self.add_demands(id, &[traits::REPEATED, traits::RECOVERED], demands);
                demands.retain(|own| self.demands().of(id).iter().all(|it| it.rule != own.rule));
            }
        })
    }

    /// `demands` starts empty.
    fn add_demands(&self, id: DeclarationId, exempt: &[&str], demands: &mut Vec<Demand<'c>>) {
        let Context { facts, choices, selection, .. } = self.context;
        let declaration = &facts.declarations[id];
        if declaration.name.is_empty() {
            return;
        }
        let mut exemptions = SmallVec::<[&str; 2]>::new();
        exempt.iter().filter(|it| declaration.traits.has(it)).for_each(|it| exemptions.push(it));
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
            for &check in checks {
                let rule = check.rule_under(convention, declaration.kind);
                if demands[..settled].iter().all(|it| it.rule != rule)
                    && !(has_own_pattern && matches!(check, Check::Case(_)))
                {
                    let convention = Some(convention);
                    demands.push(Demand { rule, check, convention, is_own, usual: None });
                }
            }
            if demands.len() > settled && convention.selects(selection, id) {
                has_own_pattern |= is_own && convention.gives_whole_form();
            } else {
                demands.truncate(settled);
            }
        }
        demands.retain(|demand| choices.levels.of(demand.rule).is_on());
        demands.iter_mut().for_each(|demand| self.prefer_named_style(demand, id));
        demands.sort_by_key(|demand| demand.check.rank());
    }

    /// A style that `lint.toml` pins, or else one that another linter is told to demand, takes the
    /// place of our `consistent`.
    fn prefer_named_style(&self, demand: &mut Demand<'c>, id: DeclarationId) {
        let Check::Case(convention) = demand.check else { return };
        if !convention.case.contains(&Case::Consistent) {
            return;
        }
        let pin = self.pins.iter().find(|it| it.picks(&self.context.selection, id));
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
