//! Which directives conditional compilation lets take effect together.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::directives::{Directives, Selectors};
use crate::notation::Pattern;

/// Each further condition doubles the combinations to follow.
const MOST_CONDITIONS: usize = 10;
/// How many of the conditions around a directive are looked at.
const DEEPEST: usize = 40;

/// The directives of conditional compilation.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conditionals {
    open: Selectors,
    /// Starts another branch: with a condition of its own if it has arguments.
    #[serde(default)]
    middle: Selectors,
    close: Selectors,
    /// Those whose condition is the opposite of their arguments.
    #[serde(default)]
    negated: Selectors,
    /// Parts of a condition that make no difference to it, such as `defined`.
    ignore: Option<Pattern>,
}

/// A condition with the truth value that a branch needs, and what the branch needs besides.
#[derive(Clone, Copy)]
struct Need {
    condition: usize,
    value: bool,
    outer: Option<usize>,
}

#[derive(Default)]
pub struct Branches {
    needs: Vec<Need>,
    /// For each directive, its innermost need.
    innermost: Vec<Option<usize>>,
    /// The truth values that conditions such as `0` and `1` never have.
    impossible: BTreeSet<(usize, bool)>,
}

impl Branches {
    pub fn new(conditionals: Option<&Conditionals>, directives: &Directives<'_, '_>) -> Self {
        let mut branches = Self::default();
        let Some(conditionals) = conditionals else { return branches };
        let mut ids = FxHashMap::<String, usize>::default();
        let mut current = None;
        // For each open conditional, what was current before it.
        let mut open = Vec::new();
        for index in directives.all() {
            branches.innermost.push(current);
            let arguments = &directives.entry(index).arguments;
            if directives.any(&conditionals.open, index) {
                open.push(current);
            } else if let Some(last) =
                current.filter(|_| directives.any(&conditionals.middle, index))
            {
                let last: Need = branches.needs[last];
                current = Some(branches.add(Need { value: !last.value, ..last }));
                if arguments.is_empty() {
                    continue;
                }
            } else {
                if directives.any(&conditionals.close, index) {
                    current = open.pop().flatten();
                }
                continue;
            }
            let text = conditionals
                .ignore
                .as_ref()
                .map_or(arguments.clone(), |it| it.replace_all(arguments, ""));
            let next_id = ids.len();
            let condition = *ids.entry(text.split_whitespace().collect()).or_insert(next_id);
            if let Some(truth) = fixed_truth(text.trim()) {
                branches.impossible.insert((condition, !truth));
            }
            let value = !directives.any(&conditionals.negated, index);
            current = Some(branches.add(Need { condition, value, outer: current }));
        }
        branches
    }

    pub fn are_same(&self, one: usize, other: usize) -> bool {
        self.innermost.get(one) == self.innermost.get(other)
    }

    /// For each combination of the conditions that tell `directives` apart, those that take
    /// effect. There is none where the combinations are too many.
    pub fn outcomes(&self, directives: &[usize]) -> Vec<Vec<usize>> {
        let needs_of = |index: usize| {
            let innermost = self.innermost.get(index).copied().flatten();
            let chain = std::iter::successors(innermost, |&need| self.needs[need].outer);
            chain.take(DEEPEST).map(|need| (self.needs[need].condition, self.needs[need].value))
        };
        let is_in_doubt =
            |&(condition, value): &(usize, bool)| !self.impossible.contains(&(condition, !value));
        let (directives, needs): (Vec<_>, Vec<BTreeSet<_>>) = directives
            .iter()
            .map(|&index| (index, needs_of(index).filter(is_in_doubt).collect::<BTreeSet<_>>()))
            .filter(|(_, own)| own.is_disjoint(&self.impossible))
            .unzip();
        let shared = needs.iter().cloned().reduce(|all, own| &all & &own).unwrap_or_default();
        let telling: BTreeSet<_> =
            needs.iter().flat_map(|own| own.difference(&shared)).map(|need| need.0).collect();
        if telling.len() > MOST_CONDITIONS {
            return Vec::new();
        }
        let takes_effect = |own: &BTreeSet<_>, combination: usize| {
            telling
                .iter()
                .enumerate()
                .all(|(bit, &condition)| !own.contains(&(condition, combination >> bit & 1 == 0)))
        };
        let outcome = |combination| {
            directives
                .iter()
                .zip(&needs)
                .filter(|(_, own)| takes_effect(own, combination))
                .map(|(&index, _)| index)
                .collect()
        };
        (0..1_usize << telling.len()).map(outcome).collect()
    }

    fn add(&mut self, need: Need) -> usize {
        self.needs.push(need);
        self.needs.len() - 1
    }
}

fn fixed_truth(condition: &str) -> Option<bool> {
    match condition {
        "0" | "false" => Some(false),
        "1" | "true" => Some(true),
        _ => None,
    }
}
