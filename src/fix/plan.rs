//! Decides which of the wished-for renames are safe, alone and together.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::resolution::{Binding, BindingId, Occurrence, Resolution};
use crate::source::{Source, Span};

/// A scope with more uses of the new name than this is not searched for a way past them.
const MOST_NAMESAKES: usize = 256;

#[derive(Clone, Copy)]
pub struct Rename<'n> {
    pub binding: BindingId,
    pub old: &'n str,
    pub new: &'n str,
}

/// Bindings that go from one name to one other. They cannot come to clash with each other, since
/// they shadow each other afterwards just as they did before.
pub type Batch<'n> = Vec<Rename<'n>>;

/// `wishes` names each binding once. Of two that clash, the earlier one is granted.
pub fn plan<'n>(
    source: &Source,
    resolution: &Resolution<'_>,
    uses: &[Vec<Occurrence>],
    wishes: &[Rename<'n>],
) -> Vec<Batch<'n>> {
    let mut batches = Vec::<Batch<'n>>::new();
    let mut indexes = FxHashMap::default();
    for &wish in wishes {
        let index = *indexes.entry((wish.old, wish.new)).or_insert_with(|| {
            batches.push(Batch::new());
            batches.len() - 1
        });
        batches[index].push(wish);
    }
    let mut planner = Planner { source, resolution, uses, namesakes: FxHashMap::default() };
    let new_names: FxHashSet<_> = wishes.iter().map(|wish| wish.new).collect();
    for occurrence in &resolution.occurrences {
        if let Some(name) = new_names.get(occurrence.span.text(source.text())) {
            planner.take(name, occurrence);
        }
    }
    // A name that is given up stays taken until the next round, so that any of the batches can be
    // applied without the others.
    for batch in &mut batches {
        batch.retain(|&rename| planner.is_renamable(rename) && !planner.clashes(rename));
        for rename in batch.iter() {
            uses[rename.binding].iter().for_each(|it| planner.take(rename.new, it));
        }
    }
    batches.retain(|batch| !batch.is_empty());
    batches
}

struct Planner<'p, 'n> {
    source: &'p Source,
    resolution: &'p Resolution<'p>,
    uses: &'p [Vec<Occurrence>],
    /// By name, and by whether it is apart.
    namesakes: FxHashMap<(&'n str, bool), Namesakes>,
}

/// Where one name is taken.
#[derive(Default)]
struct Namesakes {
    /// By offset.
    occurrences: BTreeMap<u32, Option<BindingId>>,
    /// The start and the end of each outermost scope in which it must not be shadowed.
    exclusive_scopes: BTreeMap<u32, u32>,
}

impl<'n> Planner<'_, 'n> {
    fn take(&mut self, name: &'n str, occurrence: &Occurrence) {
        let binding = occurrence.binding.map(|id| &self.resolution.bindings[id]);
        let key = (name, binding.is_some_and(|it| it.is_apart));
        let namesakes = self.namesakes.entry(key).or_default();
        namesakes.occurrences.insert(occurrence.span.start, occurrence.binding);
        if let Some(binding) = binding.filter(|it| it.is_exclusive) {
            namesakes.exclude(binding.scope);
        }
    }

    fn is_renamable(&self, Rename { binding: id, old, new }: Rename<'_>) -> bool {
        let binding = &self.resolution.bindings[id];
        // An escape or a decomposed accent may or may not make another name of it.
        let spelling =
            |it: &Occurrence| self.source.original_span(it.span).text(self.source.original());
        !binding.is_pinned
            && binding.initial.suits(new)
            && ![old, new].iter().any(|name| self.resolution.may_see(name, binding.scope))
            && self.uses[id].iter().all(|it| binding.scope.contains(it.span))
            && self.uses[id].windows(2).all(|pair| spelling(&pair[0]) == spelling(&pair[1]))
    }

    fn clashes(&self, rename: Rename<'_>) -> bool {
        let bindings = &self.resolution.bindings;
        let Binding { scope, is_apart, .. } = bindings[rename.binding];
        let Some(namesakes) = self.namesakes.get(&(rename.new, is_apart)) else { return false };
        let is_harmless = |other: Option<BindingId>| {
            other.is_some_and(|other| self.may_shadow(&bindings[other], rename.binding))
        };
        let within = namesakes.occurrences.range(scope.start..scope.end).map(|(_, &id)| id);
        namesakes.excludes(scope)
            || within.enumerate().any(|(count, id)| count == MOST_NAMESAKES || !is_harmless(id))
    }

    /// Whether `inner` can have the name of `outer` without hiding it from any of its uses.
    fn may_shadow(&self, inner: &Binding, outer: BindingId) -> bool {
        let (uses, outer) = (&self.uses[outer], &self.resolution.bindings[outer]);
        let next_use = uses.get(uses.partition_point(|it| it.span.start < inner.scope.start));
        !(inner.is_exclusive || outer.is_exclusive)
            && outer.scope.contains(inner.scope)
            && next_use.is_none_or(|it| it.span.start >= inner.scope.end)
    }
}

impl Namesakes {
    fn excludes(&self, scope: Span) -> bool {
        let before = self.exclusive_scopes.range(..=scope.start).next_back();
        before.is_some_and(|(_, &end)| scope.end <= end)
    }

    fn exclude(&mut self, scope: Span) {
        if !self.excludes(scope) {
            self.exclusive_scopes.extract_if(scope.start..scope.end, |_, _| true).for_each(drop);
            self.exclusive_scopes.insert(scope.start, scope.end);
        }
    }
}
