//! The way from the text of a file to its findings.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::choices::Choices;
use super::context::Context;
use super::criteria::Criteria;
use super::excuse::Pleading;
use super::finding::Finding;
use super::grounds::{Excuse, Ground};
use super::violation::Violation;
use super::{naming, suppress};
use crate::facts::Facts;
use crate::limits::Refusal;
use crate::syntax::{self, Input};

#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub struct Checked {
    /// In the order of the file.
    pub findings: Vec<Finding>,
    /// In the order of the file, if the settings ask for them.
    pub excused: Vec<Excused>,
    /// How many would-be findings settings permit.
    pub permitted: usize,
    /// What could not be read of other linters' settings, if they were needed.
    pub passed_over: Vec<String>,
    /// The first line that could not be parsed.
    pub misparsed: Option<u32>,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Excused {
    pub finding: Finding,
    pub excuse: Excuse,
}

pub fn check(input: &Input<'_>, criteria: Criteria<'_>) -> Result<Checked, Refusal> {
    let facts = syntax::extract_to(criteria.depth(), input)?;
    let checked = judge(input, &facts, criteria);
    facts.recycle();
    Ok(checked)
}

pub fn judge<'a>(input: &Input<'a>, facts: &Facts<'a>, criteria: Criteria<'_>) -> Checked {
    let context = criteria.context(input, facts);
    let (mut standing, mut excused) = (Vec::new(), Vec::new());
    criteria.plead(&context, |pleading| {
        for violation in unsuppressed(criteria, pleading) {
            match pleading.excuse(&violation) {
                Some(excuse) => excused.push((violation, excuse)),
                None => standing.push(violation),
            }
        }
        if criteria.settings.lists_excused {
            let exempt = naming::check_exempt(&context, criteria.conventions(pleading));
            excused.extend(
                exempt.into_iter().filter_map(|it| Some((it.clone(), pleading.exemption(&it)?))),
            );
            excused.sort_by_key(|(violation, _)| violation.span);
        }
    });
    // A name is reported once. Its other faults were kept until now in case the first was lifted.
    standing.dedup_by(|later, first| is_same_name(later, first));
    excused.dedup_by(|(later, _), (first, _)| is_same_name(later, first));

    let levels = &context.choices.levels;
    let mut seen = FxHashMap::default();
    let findings = standing.into_iter().map(|it| {
        let occurrence =
            seen.entry((it.rule, it.name.clone())).and_modify(|count| *count += 1).or_insert(0);
        Finding::new(it, *occurrence, input.source, levels)
    });
    let permitted = excused.iter().filter(|(_, it)| it.ground == Ground::Permitted).count();
    let listed = excused.into_iter().filter(|_| criteria.settings.lists_excused);
    let listed = listed.map(|(violation, excuse)| {
        // Nobody is advised to change such a name.
        let violation = Violation { suggestion: None, ..violation };
        Excused { finding: Finding::new(violation, 0, input.source, levels), excuse }
    });
    let fault = input.text().floor_char_boundary(facts.first_fault.unwrap_or(0) as usize);
    Checked {
        findings: findings.collect(),
        excused: listed.collect(),
        permitted,
        passed_over: criteria.witness.passed_over(),
        misparsed: facts.misparsed.then(|| input.source.reported_position(fault as u32).line),
    }
}

/// Suppressions come before excuses, so that a comment on an excused name counts as used.
fn unsuppressed(criteria: Criteria<'_>, pleading: &Pleading<'_, '_>) -> Vec<Violation> {
    let context = pleading.context;
    let mut violations = criteria.violations(context, pleading);
    let dormant = || {
        let levels = context.choices.levels.with_nothing_off();
        let choices = &Choices { levels, ..context.choices.clone() };
        let context = Context { choices, ..criteria.context(context.input, context.facts) };
        let mut dormant = criteria.violations(&context, pleading);
        dormant.extend(naming::check_exempt(&context, criteria.conventions(pleading)));
        dormant
    };
    suppress::apply(context, &criteria.standard.suppressions, dormant, &mut violations);
    violations
}

fn is_same_name(a: &Violation, b: &Violation) -> bool {
    a.span == b.span && a.rule.is_naming() && b.rule.is_naming()
}
