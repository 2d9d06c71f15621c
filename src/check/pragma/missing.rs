//! `pragma/missing`: directives that a language requires.

use serde::Deserialize;

use super::directives::{Directives, Selectors};
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::violation::Violation;
use crate::facts::{Declaration, Kind, Selector};
use crate::notation::List;
use crate::source::Span;

pub const RULE: Rule = Rule::known("pragma/missing");

/// A directive that a file, or each of some declarations in it, must hold.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Requirement {
    /// What is missing, as the finding names it.
    name: String,
    message: String,
    /// Any directive that one of these selects will do.
    directive: Selectors,
    /// The declarations that must hold one. The default is the file.
    #[serde(default)]
    each: List<Selector>,
    /// The name under which users add names of directives that will do as well.
    pub list: Option<String>,
}

impl Requirement {
    /// Reports the first place that lacks the directive.
    pub fn check(&self, directives: &Directives<'_, '_>) -> Option<Violation> {
        let Context { input, facts, language, choices, selection } = directives.context;
        let has_code = || facts.next_code(input.text(), 0) < input.source.whole().end;
        // What did not parse may hold the directive, or be in another language.
        if facts.misparsed || (facts.directives.is_empty() && !has_code()) {
            return None;
        }
        let keys = self
            .list
            .iter()
            .flat_map(|list| [format!("{language}/{list}"), (*language).to_owned()]);
        let added: Vec<_> = keys.flat_map(|key| choices.known(&key)).collect();
        let will_do = |&index: &usize| {
            directives.any(&self.directive, index)
                || added.iter().any(|&name| *name == directives.entry(index).name)
        };
        let starts: Vec<_> = directives
            .all()
            .filter(will_do)
            .map(|index| directives.entry(index).directive.extent.start)
            .collect();
        let is_asked = |&id: &usize| {
            if self.each.is_empty() { id == facts.file() } else { selection.any(&self.each, id) }
        };
        let lacks_one = |holder: &&Declaration<'_>| {
            let next = starts.get(starts.partition_point(|&start| start < holder.extent.start));
            next.is_none_or(|&start| start >= holder.extent.end)
        };
        let holders = (0..=facts.file()).filter(is_asked);
        let lacking = holders.map(|id| &facts.declarations[id]).find(lacks_one)?;
        let span = if lacking.kind == Kind::File { Span::default() } else { lacking.span };
        Some(Violation::new(RULE, span, &self.name, self.message.clone()))
    }
}
