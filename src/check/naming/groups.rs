//! Demands that depend on the other names in the file.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::casing;
use super::convention::{Convention, Siblings};
use super::demand::Check;
use super::rulebook::{Rulebook, is_allowed};
use super::spelling::{self, Member, commonest};
use crate::check::context::Context;
use crate::check::violation::Violation;
use crate::facts::{Declaration, DeclarationId, Kind};
use crate::names::{Case, split};

/// A style is the usual one when this many names are counted, and this share of them has it.
pub(super) const FEWEST_NAMES: usize = 10;
pub(super) const USUAL_PERCENT: usize = 90;

/// A convention, by its address, and the kind that is counted, unless all are counted together.
type GroupKey = (usize, Option<Kind>);

/// The style of each name that counts, and where it is declared.
type Counted<'a> = FxHashMap<&'a str, (Option<Case>, DeclarationId)>;

/// What makes siblings of the declarations that one convention selects.
#[derive(Eq, Ord, PartialEq, PartialOrd)]
enum Bond<'c> {
    Parent(Option<DeclarationId>),
    Value(Option<&'c str>),
}

#[derive(Default)]
pub struct Groups<'c> {
    usual_styles: FxHashMap<GroupKey, Case>,
    spelt_one_way: Vec<Member<'c>>,
    /// By the address of their convention, and their bond.
    siblings: BTreeMap<(usize, Bond<'c>), Vec<Member<'c>>>,
}

impl<'c> Groups<'c> {
    pub(super) fn new(rulebook: &Rulebook<'c, '_>) -> Self {
        let mut groups = Self::default();
        if !rulebook.checks().any(needs_group) {
            return groups;
        }
        let context = rulebook.context;
        let mut styles = FxHashMap::<GroupKey, Counted<'_>>::default();
        for (id, declaration) in context.facts.declarations.iter().enumerate() {
            let demands = rulebook
                .demands()
                .of(id)
                .iter()
                .copied()
                .filter(|demand| needs_group(&demand.check));
            for demand in demands.filter(|_| !is_allowed(context, id)) {
                let address = demand.convention.map_or(0, |it| std::ptr::from_ref(it).addr());
                match demand.check {
                    Check::Case(convention) => {
                        let name = context.input.syntax.without_sigil(declaration.name);
                        if let Some(style) = casing::counted_style(convention, name) {
                            styles
                                .entry(key(convention, declaration.kind))
                                .or_default()
                                .insert(name, (style, id));
                        }
                    }
                    Check::Siblings(relation) => {
                        let bond = match relation {
                            Siblings::SameName => Bond::Value(declaration.value),
                            Siblings::SharedPrefix | Siblings::DistinctStarts => {
                                Bond::Parent(declaration.parent)
                            }
                        };
                        groups.siblings.entry((address, bond)).or_default().push((id, demand));
                    }
                    _ => groups.spelt_one_way.push((id, demand)),
                }
            }
        }
        for (key, mut names) in styles {
            // Asking for evidence costs time, and names of one style need none.
            let first = names.values().next().map(|&(style, _)| style);
            if names.len() >= FEWEST_NAMES && names.values().any(|&(it, _)| Some(it) != first) {
                names.retain(|_, &mut (_, id)| !rulebook.is_dictated(id));
            }
            groups.usual_styles.extend(usual_style(&names).map(|style| (key, style)));
        }
        groups
    }

    pub fn usual_style(&self, convention: &Convention, kind: Kind) -> Option<Case> {
        let usual = self.usual_styles.get(&key(convention, kind)).copied();
        usual.filter(|style| !(convention.yields && convention.case.contains(style)))
    }

    pub fn violations(&self, context: &Context<'_, '_>) -> Vec<Violation> {
        let mut found = spelling::check(context, &self.spelt_one_way);
        for members in self.siblings.values() {
            let declarations: Vec<_> =
                members.iter().map(|&(id, _)| &context.facts.declarations[id]).collect();
            let demand = members[0].1;
            let Check::Siblings(relation) = demand.check else { continue };
            for Outlier { declaration, expectation, suggestion } in
                outliers(relation, &declarations)
            {
                let message = demand.sentence(declaration, || expectation);
                found.push(Violation { suggestion, ..demand.violation(declaration, message) });
            }
        }
        found
    }
}

fn needs_group(check: &Check<'_>) -> bool {
    match check {
        Check::Case(convention) => convention.yields || convention.case.contains(&Case::Consistent),
        other => matches!(other, Check::OneSpelling | Check::Siblings(_)),
    }
}

fn key(convention: &Convention, kind: Kind) -> GroupKey {
    (std::ptr::from_ref(convention).addr(), Some(kind).filter(|_| !convention.together))
}

fn usual_style(names: &Counted<'_>) -> Option<Case> {
    let count = |style: Case| names.values().filter(|&&(own, _)| own == Some(style)).count();
    let is_usual = |&style: &Case| {
        names.len() >= FEWEST_NAMES && count(style) * 100 >= names.len() * USUAL_PERCENT
    };
    Case::STYLES.into_iter().find(is_usual)
}

struct Outlier<'d, 'a> {
    declaration: &'d Declaration<'a>,
    expectation: String,
    suggestion: Option<String>,
}

fn outliers<'d, 'a>(relation: Siblings, siblings: &[&'d Declaration<'a>]) -> Vec<Outlier<'d, 'a>> {
    let outlier =
        |declaration, expectation, suggestion| Outlier { declaration, expectation, suggestion };
    let all = siblings.iter().copied();
    match relation {
        Siblings::SameName => {
            let usual = commonest(all.clone().map(|it| it.name));
            let expectation = || format!("should be `{usual}`, as elsewhere for the same type");
            all.filter(|it| it.name != usual)
                .map(|it| outlier(it, expectation(), Some(usual.to_owned())))
                .collect()
        }
        Siblings::SharedPrefix => {
            let first_word =
                |it: &Declaration<'a>| split(it.name, &[]).first().copied().unwrap_or_default();
            let usual = commonest(all.clone().map(first_word));
            let expectation = || "should share a prefix with the names beside it".to_owned();
            all.filter(|it| first_word(it) != usual)
                .map(|it| outlier(it, expectation(), None))
                .collect()
        }
        Siblings::DistinctStarts => {
            let mut sorted: Vec<_> = all.collect();
            sorted.sort_by_key(|it| it.name);
            let mut seen = FxHashSet::default();
            sorted.retain(|it| seen.insert(it.name));
            let clashes = sorted.windows(2).filter(|pair| pair[1].name.starts_with(pair[0].name));
            clashes
                .map(|pair| {
                    outlier(pair[0], format!("should not be the start of `{}`", pair[1].name), None)
                })
                .collect()
        }
    }
}
