//! The `naming/` rules: conventions pick declarations, and make demands of their names.

mod affixes;
mod casing;
mod convention;
mod demand;
mod groups;
mod named_styles;
mod paths;
mod relation;
mod review;
mod rulebook;
mod spelling;
mod subject;
mod tally;
mod vocabulary;

pub use self::casing::rule as case_rule;
pub use self::convention::{Convention, PATH_LANGUAGE};
use self::groups::Groups;
pub use self::named_styles::permitting;
pub use self::review::{Casing, reviews};
pub use self::rulebook::{Conventions, Customs, is_allowed};
use self::rulebook::{Demands, Rulebook};
use self::subject::Subject;
pub use self::tally::{Sample, Sampler, Tally};
pub use self::vocabulary::Vocabulary;
use super::context::Context;
use super::levels::Level;
use super::violation::Violation;

pub fn check(context: &Context<'_, '_>, conventions: Conventions<'_>) -> Vec<Violation> {
    let rulebook = Rulebook::new(context, conventions);
    let groups = Groups::new(&rulebook);
    let mut found = groups.violations(context);
    found.extend(unmet(context, &groups, rulebook.demands()));
    found
}

/// What would be found in the names that their traits excuse.
pub fn check_exempt(context: &Context<'_, '_>, conventions: Conventions<'_>) -> Vec<Violation> {
    let rulebook = Rulebook::new(context, conventions);
    unmet(context, &Groups::new(&rulebook), &rulebook.waived_demands())
}

fn unmet(context: &Context<'_, '_>, groups: &Groups<'_>, all: &Demands<'_>) -> Vec<Violation> {
    let mut found = Vec::new();
    for (id, declaration) in context.facts.declarations.iter().enumerate() {
        let demands = all.of(id);
        if demands.is_empty() {
            continue;
        }
        let subject = Subject::new(context, groups, id, demands);
        for demand in demands.iter().filter(|it| it.level() != Some(Level::Off)) {
            if let Some(message) =
                demand.complaint(&subject, subject.name).filter(|_| !is_allowed(context, id))
            {
                let suggestion = subject.suggestion();
                found.push(Violation {
                    suggestion,
                    subject: Some(id),
                    ..demand.violation(declaration, message)
                });
            }
        }
    }
    found
}
