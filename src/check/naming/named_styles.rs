//! The styles that another linter is told to demand. We do not demand them, but accept them.

use super::casing;
use super::convention::Convention;
use super::demand::{Check, Demand};
use super::groups::Groups;
use super::subject::Subject;
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::facts::DeclarationId;

/// Where the style is named that decides `rule` for a declaration, if its name has that style.
pub fn permitting<'s>(
    context: &Context<'_, '_>,
    styles: &'s [(String, Convention)],
    rule: Rule,
    id: DeclarationId,
) -> Option<&'s str> {
    let kind = context.facts.declarations[id].kind;
    let (place, demands) = styles.iter().rev().find_map(|(place, style)| {
        let decides = |check: &Check<'_>| {
            let is_form = matches!(check, Check::Pattern(_)) && style.gives_whole_form();
            check.rule_under(style, kind) == rule || (is_form && rule == casing::rule(kind))
        };
        let demand =
            |check| Demand { rule, check, convention: Some(style), is_own: true, usual: None };
        let demands: Vec<_> =
            Check::all_of(style).into_iter().filter(decides).map(demand).collect();
        (!demands.is_empty() && style.picks(&context.selection, id)).then_some((place, demands))
    })?;
    let groups = Groups::default();
    let subject = Subject::new(context, &groups, id, &demands);
    demands.iter().all(|demand| demand.is_met(&subject, subject.name)).then_some(place)
}
