//! The `naming/` rules: conventions pick declarations, and make demands of their names.

mod affixes;
mod casing;
mod convention;
mod demand;
mod groups;
mod review;
mod rulebook;
mod spelling;
mod subject;
mod vocabulary;

pub use self::convention::Convention;
use self::groups::Groups;
pub use self::review::{Casing, reviews};
pub use self::rulebook::Conventions;
use self::rulebook::{Rulebook, is_allowed};
use self::subject::Subject;
pub use self::vocabulary::Vocabulary;
use super::context::Context;
use super::violation::Violation;

pub fn check(context: &Context<'_, '_>, conventions: Conventions<'_>) -> Vec<Violation> {
    let rulebook = Rulebook::new(context, conventions);
    let groups = Groups::new(&rulebook);
    let mut found = groups.violations(context);
    for (id, declaration) in context.facts.declarations.iter().enumerate() {
        let demands = rulebook.demands(id);
        if demands.is_empty() {
            continue;
        }
        let subject = Subject::new(context, &groups, declaration, &demands);
        for demand in &demands {
            if let Some(message) =
                demand.complaint(&subject, subject.name).filter(|_| !is_allowed(context, id))
            {
                let suggestion = subject.suggestion();
                found.push(Violation {
                    suggestion,
                    ..Violation::of(declaration, demand.rule, message)
                });
            }
        }
    }
    found
}
