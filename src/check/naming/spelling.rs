//! Where case does not tell names apart, each should still be written in one way.

use rustc_hash::{FxHashMap, FxHashSet};

use super::demand::Demand;
use crate::check::context::Context;
use crate::check::violation::Violation;
use crate::facts::DeclarationId;
use crate::source::Span;

pub type Member<'c> = (DeclarationId, Demand<'c>);

/// Reports each rarer spelling of a declared name, where it first occurs.
pub fn check(context: &Context<'_, '_>, members: &[Member<'_>]) -> Vec<Violation> {
    let (text, declarations) = (context.input.text(), &context.facts.declarations);
    let mut uses = FxHashMap::<String, (Member<'_>, Vec<Span>)>::default();
    for &member @ (id, _) in members {
        let declaration = &declarations[id];
        uses.entry(declaration.name.to_lowercase())
            .or_insert((member, Vec::new()))
            .1
            .push(declaration.span);
    }
    if uses.is_empty() {
        return Vec::new();
    }
    let mut folded = String::new();
    for &word in &context.facts.words {
        folded.clear();
        folded.extend(word.text(text).chars().flat_map(char::to_lowercase));
        if let Some((_, spans)) = uses.get_mut(&folded) {
            spans.push(word);
        }
    }
    let mut found = Vec::new();
    for ((id, demand), mut spans) in uses.into_values() {
        spans.sort_unstable();
        spans.dedup();
        let usual = commonest(spans.iter().map(|span| span.text(text)));
        let mut reported = FxHashSet::from_iter([usual]);
        for span in spans.into_iter().filter(|span| reported.insert(span.text(text))) {
            let mut written = declarations[id].clone();
            (written.name, written.span) = (span.text(text), span);
            let message = demand.sentence(&written, || {
                format!("should be spelt `{usual}`, as elsewhere in this file")
            });
            found.push(Violation {
                suggestion: Some(usual.to_owned()),
                ..demand.violation(&written, message)
            });
        }
    }
    found
}

/// The text that occurs most often; of equals, the one that comes first.
pub fn commonest<'t>(texts: impl Iterator<Item = &'t str>) -> &'t str {
    let mut tallies = FxHashMap::<&str, (usize, std::cmp::Reverse<usize>)>::default();
    for (position, text) in texts.enumerate() {
        tallies.entry(text).or_insert((0, std::cmp::Reverse(position))).0 += 1;
    }
    tallies.into_iter().max_by_key(|&(_, tally)| tally).map_or("", |(text, _)| text)
}
