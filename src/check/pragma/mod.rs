//! The `pragma/` rules, driven by the tables in a language's folder.

mod balance;
mod branches;
mod conflict;
mod directives;
mod flag;
mod missing;
mod policy;
mod slips;
mod tables;
mod unknown;

use self::branches::Branches;
use self::directives::Directives;
pub use self::policy::Policy;
pub use self::tables::Tables;
use super::context::Context;
use super::violation::Violation;
use crate::source::Span;

/// One slip gives one finding: a directive is reported by the first check that objects to it,
/// and the later ones see it as it was meant.
pub fn check(context: &Context<'_, '_>, tables: &Tables, policies: &[Policy]) -> Vec<Violation> {
    let mut directives = Directives::new(context);
    if !directives.is_empty() {
        slips::check(&mut directives);
        tables.unknown.iter().for_each(|list| list.check(&mut directives));
        for (rule, flags) in tables.flags() {
            flags.iter().for_each(|flag| flag.check(rule, &mut directives));
        }
        let branches = Branches::new(tables.conditionals.as_ref(), &directives);
        tables.conflict.iter().for_each(|conflict| conflict.check(&mut directives, &branches));
        tables.unbalanced.iter().for_each(|pair| pair.check(&mut directives, &branches));
    }
    let mut missing =
        tables.missing.iter().filter_map(|requirement| requirement.check(&directives));
    let mut found: Vec<_> = missing.next().into_iter().collect();
    let of_policies = policies.iter().flat_map(|policy| policy.check(&directives, tables));
    found.extend(of_policies.map(|it| Violation { is_insisted: true, ..it }));
    found.extend(directives.into_violations());
    found
}

/// What each directive governs. One that opens a region governs it up to its closer.
pub fn governed(context: &Context<'_, '_>, tables: &Tables) -> Vec<Span> {
    let directives = Directives::new(context);
    let mut governed: Vec<_> =
        context.facts.directives.iter().map(|directive| directive.governs).collect();
    for pair in &tables.unbalanced {
        for (opener, region) in pair.regions(&directives) {
            governed[opener] = region;
        }
    }
    governed
}
