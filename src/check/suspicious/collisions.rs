//! `suspicious/path-collision`: two paths that differ only in case.

use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::violation::Violation;

pub const RULE: Rule = Rule::known("suspicious/path-collision");

pub fn check(context: &Context<'_, '_>, twin: &str) -> Violation {
    let own = &context.facts.declarations[context.facts.file()];
    let (kind, name) = (own.kind.noun(), own.value.unwrap_or(own.name));
    let message = format!("{kind} `{name}` differs only in case from `{twin}` beside it");
    Violation { name: name.to_owned(), ..Violation::of(own, RULE, message) }
}
