//! What is demanded of each name and whether it complies, for `misnomer init` to learn from.

use super::casing;
use super::convention::Convention;
use super::demand::{Check, Demand};
use super::groups::Groups;
use super::rulebook::{Conventions, Rulebook, is_allowed};
use super::subject::Subject;
use crate::check::catalogue::RuleSet;
use crate::check::context::Context;
use crate::facts::{DeclarationId, Kind, traits};
use crate::names::Case;

pub struct Review<'a> {
    pub id: DeclarationId,
    /// The part of the name whose case counts.
    pub core: &'a str,
    pub casing: Option<Casing>,
    /// Its style, where it counts towards `consistent`. A name of mixed styles has none.
    pub counted: Option<Option<Case>>,
    pub is_miscased: bool,
    pub demanded: RuleSet,
    pub unmet: RuleSet,
}

/// The convention that decides the case of a name, as far as traits can say whom it is for.
#[derive(Clone, Eq, Ord, PartialEq, PartialOrd)]
pub struct Casing {
    pub with: Vec<String>,
    pub without: Vec<String>,
    pub cases: Vec<Case>,
    /// The kinds that `consistent` counts as one.
    pub together: Vec<Kind>,
    pub trim: Option<String>,
    pub strip: Option<String>,
}

/// Reviews the names that the author chose, but not those whose case the settings have decided.
pub fn reviews<'a>(context: &Context<'_, 'a>, conventions: Conventions<'_>) -> Vec<Review<'a>> {
    let rulebook = Rulebook::new(context, conventions);
    let groups = Groups::new(&rulebook);
    let review = |id: DeclarationId| {
        let declaration = &context.facts.declarations[id];
        let is_exempt = declaration.traits.iter().any(|it| traits::EXEMPT.contains(&it));
        if is_exempt || declaration.kind == Kind::Scope || is_allowed(context, id) {
            return None;
        }
        let (demands, rule) = (rulebook.demands().of(id), casing::rule(declaration.kind));
        let is_casing = |it: &&Demand<'_>| it.rule == rule && matches!(it.check, Check::Case(_));
        let casing = demands.iter().find(is_casing);
        if casing.is_some_and(|it| it.is_own) {
            return None;
        }
        let convention = casing.and_then(|it| it.convention);
        let subject = Subject::new(context, &groups, id, demands);
        let unmet = demands.iter().filter(|it| it.complaint(&subject, subject.name).is_some());
        let unmet: RuleSet = unmet.map(|demand| demand.rule).collect();
        Some(Review {
            id,
            core: convention
                .map_or(subject.name.trim_matches('_'), |it| casing::core(it, subject.name)),
            casing: convention.map(|convention| Casing::new(convention, context, id)),
            counted: convention
                .filter(|it| it.case.contains(&Case::Consistent))
                .and_then(|it| casing::counted_style(it, subject.name)),
            is_miscased: unmet.has(rule),
            demanded: demands.iter().map(|demand| demand.rule).collect(),
            unmet,
        })
    };
    (0..context.facts.file()).filter_map(review).collect()
}

impl Casing {
    fn new(convention: &Convention, context: &Context<'_, '_>, id: DeclarationId) -> Self {
        let (mut with, mut without) = (convention.with.to_vec(), convention.without.to_vec());
        if let Some(selector) = convention.when.iter().find(|it| context.selection.matches(it, id))
        {
            with.extend_from_slice(&selector.with);
            without.extend_from_slice(&selector.without);
        }
        Self {
            with,
            without,
            together: Kind::ALL
                .into_iter()
                .filter(|&it| convention.together && convention.covers(it))
                .collect(),
            cases: convention.case.to_vec(),
            trim: convention.trim.clone(),
            strip: convention.strip.as_ref().map(|strip| strip.source().to_owned()),
        }
    }
}
