//! Comments and attributes that silence findings: our own, and those of each language's linter.

mod native;
mod own;
mod regions;

pub use self::native::{Suppression, Suppressions};
use super::context::Context;
use super::violation::Violation;

/// Drops what is silenced, and adds a violation for each of our own comments that silences nothing.
///
/// `dormant` gives the violations of a run with no rule off and no name exempt.
pub fn apply(
    context: &Context<'_, '_>,
    native: &Suppressions,
    dormant: impl FnOnce() -> Vec<Violation>,
    violations: &mut Vec<Violation>,
) {
    let Context { input, facts, choices, .. } = *context;
    if violations.is_empty() && !choices.levels.of(own::UNUSED).is_on() {
        return;
    }
    violations.sort_by_key(|violation| violation.span);
    let mut own = own::Markers::read(input, facts);
    own.silence(violations);
    if !violations.is_empty() {
        let about_tools: Vec<_> = violations.extract_if(.., |it| it.is_about_a_tool).collect();
        native.regions(input, facts).silence(violations);
        violations.extend(about_tools);
        violations.sort_by_key(|violation| violation.span);
    }
    if !own.are_judged(&choices.levels) {
        return;
    }
    // A marker for a rule that is off in this run is of use if another run would need it.
    if let Some(mut dormant) = own.has_idle().then(dormant) {
        dormant.sort_by_key(|violation| violation.span);
        own.silence(&mut dormant);
    }
    violations.extend(own.unused());
    violations.sort_by_key(|violation| violation.span);
}
