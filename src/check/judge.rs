//! The way from the text of a file to its findings.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::choices::Choices;
use super::context::Context;
use super::criteria::Criteria;
use super::finding::Finding;
use super::suppress;
use crate::limits::Refusal;
use crate::syntax::{self, Input};

#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub struct Checked {
    /// In the order of the file.
    pub findings: Vec<Finding>,
    /// Whether some of the file could not be parsed.
    pub misparsed: bool,
}

pub fn check(input: &Input<'_>, criteria: Criteria<'_>) -> Result<Checked, Refusal> {
    let facts = syntax::extract(input)?;
    let context = criteria.context(input, &facts);
    let mut violations = criteria.violations(&context);
    let dormant = || {
        let levels = context.choices.levels.with_nothing_off()?;
        let choices = &Choices { levels, ..context.choices.clone() };
        Some(criteria.violations(&Context { choices, ..criteria.context(input, &facts) }))
    };
    suppress::apply(&context, &criteria.standard.suppressions, dormant, &mut violations);
    // A name is reported once. Its other faults were kept until now in case the first was silenced.
    violations.dedup_by(|later, first| {
        later.span == first.span && later.rule.is_naming() && first.rule.is_naming()
    });
    let mut seen = FxHashMap::default();
    let findings = violations.into_iter().map(|it| {
        let occurrence =
            seen.entry((it.rule, it.name.clone())).and_modify(|count| *count += 1).or_insert(0);
        Finding::new(it, *occurrence, input.source, &context.choices.levels)
    });
    Ok(Checked { findings: findings.collect(), misparsed: facts.misparsed })
}
