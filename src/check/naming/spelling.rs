//! Where case does not tell names apart, each should still be written in one way.

use rustc_hash::{FxHashMap, FxHashSet};

use super::demand::Demand;
use crate::check::context::Context;
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, Kind, traits};
use crate::source::Span;

pub type Member<'c> = (DeclarationId, Demand<'c>);

/// Keeps a file with thousands of one name linear.
const MOST_NAMESAKES: usize = 256;

/// One of the things that a name stands for.
struct Entity<'c> {
    member: Member<'c>,
    scope: Span,
    is_field: bool,
    uses: Vec<Span>,
}

/// Reports each rarer spelling of a declared name, where it first occurs.
pub fn check(context: &Context<'_, '_>, members: &[Member<'_>]) -> Vec<Violation> {
    let (text, declarations) = (context.input.text(), &context.facts.declarations);
    let mut entities = FxHashMap::<String, Vec<Entity<'_>>>::default();
    for &member @ (id, _) in members {
        let own = &declarations[id];
        let namesakes = entities.entry(own.name.to_lowercase()).or_default();
        let holder =
            own.parent.filter(|_| own.traits.has(traits::LOCAL) || own.kind == Kind::Field);
        let scope = holder.map_or(context.input.source.whole(), |id| declarations[id].extent);
        let known = namesakes.iter().rev().take(MOST_NAMESAKES).position(|it| it.scope == scope);
        match known.map(|back| namesakes.len() - 1 - back) {
            Some(index) => namesakes[index].uses.push(own.span),
            None => namesakes.push(Entity {
                member,
                scope,
                is_field: own.kind == Kind::Field,
                uses: vec![own.span],
            }),
        }
    }
    if entities.is_empty() {
        return Vec::new();
    }
    let mut folded = String::new();
    for &word in &context.facts.words {
        folded.clear();
        folded.extend(word.text(text).chars().flat_map(char::to_lowercase));
        if let Some(entity) = entities.get_mut(&folded).and_then(|it| meant(it, word, text)) {
            entity.uses.push(word);
        }
    }
    let mut found = Vec::new();
    for Entity { member: (id, demand), uses: mut spans, .. } in entities.into_values().flatten() {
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

/// A field where the word follows a selector, and otherwise that of the innermost scope.
fn meant<'e, 'c>(
    namesakes: &'e mut [Entity<'c>],
    word: Span,
    text: &str,
) -> Option<&'e mut Entity<'c>> {
    let is_selected = text[..word.start as usize].trim_end_matches(' ').ends_with('%');
    let is_alone = namesakes.len() == 1;
    let near = namesakes.iter_mut().take(MOST_NAMESAKES);
    let fitting = near.filter(|it| match it.is_field {
        true => is_selected || is_alone || it.scope.contains(word),
        false => !is_selected && it.scope.contains(word),
    });
    fitting.min_by_key(|it| it.scope.end - it.scope.start)
}

/// The text that occurs most often; of equals, the one that comes first.
pub fn commonest<'t>(texts: impl Iterator<Item = &'t str>) -> &'t str {
    let mut tallies = FxHashMap::<&str, (usize, std::cmp::Reverse<usize>)>::default();
    for (position, text) in texts.enumerate() {
        tallies.entry(text).or_insert((0, std::cmp::Reverse(position))).0 += 1;
    }
    tallies.into_iter().max_by_key(|&(_, tally)| tally).map_or("", |(text, _)| text)
}
