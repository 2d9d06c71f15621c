//! Which conventions are in force for a file, and what they demand of each name.

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::casing;
use super::convention::Convention;
use super::demand::{Check, Demand};
use super::vocabulary::Vocabulary;
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::facts::{Declaration, DeclarationId, Kind, traits};
use crate::names::Case;

/// What is demanded of each declaration of a file.
#[derive(Default)]
pub struct Demands<'c> {
    all: Vec<Demand<'c>>,
    /// Where those of each lie. Many share theirs.
    places: Vec<Range<usize>>,
}

impl<'c> Demands<'c> {
    pub fn of(&self, id: DeclarationId) -> &[Demand<'c>] {
        &self.all[self.places[id].clone()]
    }

    /// Moves those of the next declaration in.
    fn add(&mut self, own: &mut Vec<Demand<'c>>) {
        self.places.push(self.all.len()..self.all.len() + own.len());
        self.all.append(own);
    }
}

/// Whom the demands on one declaration hold for.
#[derive(PartialEq)]
enum Reach {
    Itself,
    /// Those with its kind and traits, whose names have letters if its own has.
    AllAlike,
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
    by_kind: [OnceCell<SmallVec<[usize; 8]>>; Kind::ALL.len()],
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
        let pins = conventions.iter().map(|&(it, _)| it).filter(|it| it.usual.is_some()).collect();
        let (by_kind, named_styles, demands) = Default::default();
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
        self.demands.get_or_init(|| {
            let declarations = &self.context.facts.declarations;
            let mut all =
                Demands { all: Vec::new(), places: Vec::with_capacity(declarations.len()) };
            let (mut own, mut models) = (Vec::new(), FxHashMap::<_, DeclarationId>::default());
            for (id, Declaration { name, kind, traits, .. }) in declarations.iter().enumerate() {
                let is_word = name.contains(char::is_alphanumeric);
                let sort = (*kind, traits, is_word, name.is_empty());
                if let Some(&model) = models.get(&sort) {
                    all.places.push(all.places[model].clone());
                    continue;
                }
                if self.add_demands(id, &traits::EXEMPT, &mut own) == Reach::AllAlike {
                    models.insert(sort, id);
                }
                all.add(&mut own);
            }
            all
        })
    }

    /// What names would be held to if their traits did not excuse them.
    pub fn waived_demands(&self) -> Demands<'c> {
        let (mut all, mut own) = (Demands::default(), Vec::new());
        for (id, declaration) in self.context.facts.declarations.iter().enumerate() {
            if traits::EXCUSING.iter().any(|it| declaration.traits.has(it)) {
                self.add_demands(id, &[traits::REPEATED, traits::RECOVERED], &mut own);
                own.retain(|own| self.demands().of(id).iter().all(|it| it.rule != own.rule));
            }
            all.add(&mut own);
        }
        all
    }

    fn covering(&self, kind: Kind) -> &[usize] {
        let covers = |&place: &usize| self.conventions[place].0.covers(kind);
        self.by_kind[kind as usize]
            .get_or_init(|| (0..self.conventions.len()).filter(covers).collect())
    }

    /// `demands` starts empty.
    fn add_demands(
        &self,
        id: DeclarationId,
        exempt: &[&str],
        demands: &mut Vec<Demand<'c>>,
    ) -> Reach {
        let Context { facts, choices, selection, .. } = self.context;
        let declaration = &facts.declarations[id];
        if declaration.name.is_empty() {
            return Reach::AllAlike;
        }
        let mut exemptions = SmallVec::<[&str; 2]>::new();
        exempt.iter().filter(|it| declaration.traits.has(it)).for_each(|it| exemptions.push(it));
        if !self.all.vocabulary.is_empty() && exemptions.is_empty() && !declaration.kind.is_path() {
            demands.push(Demand::vocabulary(self.all.vocabulary));
        }
        let (mut has_own_pattern, mut is_broad) = (false, true);
        for &place in self.covering(declaration.kind) {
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
            is_broad = is_broad && (demands.len() == settled || convention.is_broad());
            if demands.len() > settled && convention.selects(selection, id) {
                has_own_pattern |= is_own && convention.gives_whole_form();
            } else {
                demands.truncate(settled);
            }
        }
        demands.retain(|demand| choices.levels.of(demand.rule).is_on());
        for demand in demands.iter_mut().filter(|it| it.asks_for_consistency()) {
            self.prefer_named_style(demand, id);
            is_broad = is_broad
                && self.pins.is_empty()
                && self.named_styles.get().is_none_or(Vec::is_empty);
        }
        demands.sort_by_key(|demand| demand.check.rank());
        if is_broad { Reach::AllAlike } else { Reach::Itself }
    }

    /// A style that `lint.toml` pins, or else one that another linter is told to demand, takes the
    /// place of our `consistent`.
    fn prefer_named_style(&self, demand: &mut Demand<'c>, id: DeclarationId) {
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
