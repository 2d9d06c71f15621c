//! `pragma/unbalanced`: regions that are not closed, or not opened.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;

use super::branches::Branches;
use super::conflict;
use super::directives::{Directives, Selectors};
use crate::check::catalogue::Rule;
use crate::limits::NESTING;
use crate::notation::Pattern;
use crate::source::Span;

const RULE: Rule = Rule::known("pragma/unbalanced");

/// Directives that open and close a region.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Pair {
    /// How the opener and the closer are written, for messages.
    names: (String, String),
    open: Selectors,
    /// One that `open` selects too closes where something is open, and opens otherwise.
    close: Selectors,
    /// Must stand within a region.
    #[serde(default)]
    middle: Selectors,
    /// Closes whatever is open, if anything is.
    #[serde(default)]
    reset: Selectors,
    /// Finds keys in the arguments, each with regions of its own. A closer without one is a reset.
    key: Option<Pattern>,
    /// Finds a label in the arguments. A closer with one closes all down to the opener with it.
    label: Option<Pattern>,
    #[serde(default)]
    may_stay_open: Selectors,
    #[serde(default)]
    may_close_nothing: Selectors,
    #[serde(default)]
    reopening: Reopening,
    /// Whether each branch of conditional compilation is followed on its own.
    #[serde(default)]
    follow_branches: bool,
}

/// What an opener within an open region does.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
enum Reopening {
    #[default]
    Nests,
    /// It takes the place of the earlier opener.
    Replaces,
    /// It is a conflict, and probably meant as the closer.
    Conflicts,
}

/// What one directive does, worked out once for all branches.
struct Action {
    opens: bool,
    closes: bool,
    resets: bool,
    keys: Vec<String>,
    label: Option<String>,
}

#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
enum Fault {
    NeverClosed,
    /// With the directive that closed the last region, if one did.
    NothingOpen(Option<usize>),
    Reopened(usize),
}

#[derive(Default)]
struct Outcome {
    regions: Vec<(usize, usize)>,
    faults: BTreeMap<usize, Fault>,
}

impl Pair {
    pub fn check(&self, directives: &mut Directives<'_, '_>, branches: &Branches) {
        let actions = self.actions(directives);
        let all: Vec<_> = actions.keys().copied().collect();
        let paths = if self.follow_branches { branches.outcomes(&all) } else { vec![all] };
        // With several conditions, a fault on only some paths may be on paths that cannot occur.
        let every_path_occurs = paths.len() <= 2;
        let mut verdicts = BTreeMap::<usize, Option<Fault>>::new();
        for path in paths {
            let faults = self.follow(&path, &actions).faults;
            for index in path {
                let fault = faults.get(&index).copied();
                let verdict = verdicts.entry(index).or_insert(fault);
                *verdict = if every_path_occurs { verdict.or(fault) } else { verdict.and(fault) };
            }
        }
        for (index, verdict) in verdicts {
            if let Some(fault) = verdict {
                self.report(directives, index, fault);
            }
        }
    }

    /// Each opener, with the text from it to its closer or to the end of the file.
    pub fn regions(&self, directives: &Directives<'_, '_>) -> Vec<(usize, Span)> {
        let actions = self.actions(directives);
        let outcome = self.follow(&actions.keys().copied().collect::<Vec<_>>(), &actions);
        let extent = |index: usize| directives.entry(index).directive.extent;
        let file_end = directives.context.input.source.whole().end;
        let unclosed = outcome.faults.into_iter().filter(|&(_, fault)| fault == Fault::NeverClosed);
        let unclosed =
            unclosed.map(|(opener, _)| (opener, Span::new(extent(opener).start, file_end)));
        let closed = outcome.regions.into_iter();
        let closed = closed.map(|(opener, closer)| (opener, extent(opener).cover(extent(closer))));
        unclosed.chain(closed).collect()
    }

    fn actions(&self, directives: &Directives<'_, '_>) -> BTreeMap<usize, Action> {
        let action = |index: usize| {
            let [opens, closes, resets, is_middle] =
                [&self.open, &self.close, &self.reset, &self.middle]
                    .map(|it| directives.any(it, index));
            let words = |pattern: &Option<Pattern>| -> Vec<_> {
                pattern
                    .iter()
                    .flat_map(|it| it.words(&directives.entry(index).arguments))
                    .map(str::to_lowercase)
                    .collect()
            };
            (opens || closes || resets || is_middle).then(|| {
                let mut keys = words(&self.key);
                let resets = resets || (closes && keys.is_empty() && self.key.is_some());
                if keys.is_empty() {
                    keys.push(String::new());
                }
                (index, Action { opens, closes, resets, keys, label: words(&self.label).pop() })
            })
        };
        directives.all().filter_map(action).collect()
    }

    fn follow(&self, path: &[usize], actions: &BTreeMap<usize, Action>) -> Outcome {
        let mut outcome = Outcome::default();
        let mut open = BTreeMap::<&str, Vec<usize>>::new();
        let mut last_closer = None;
        // A reopening was taken for the closer, so the real one may still come.
        let mut reopened = BTreeSet::new();
        for &index in path {
            let action = &actions[&index];
            if action.resets {
                outcome.regions.extend(
                    std::mem::take(&mut open).into_values().flatten().map(|opener| (opener, index)),
                );
                continue;
            }
            for key in &action.keys {
                // An opener without a key covers every key.
                let is_covered = open.get("").is_some_and(|stack| !stack.is_empty());
                let stack = open.entry(key).or_default();
                if action.opens && (!action.closes || stack.is_empty()) {
                    match stack.pop_if(|_| self.reopening != Reopening::Nests) {
                        Some(earlier) if self.reopening == Reopening::Conflicts => {
                            outcome.faults.insert(index, Fault::Reopened(earlier));
                            reopened.insert(key);
                        }
                        _ => stack.push(index),
                    }
                } else if stack.is_empty() {
                    if !is_covered && !reopened.contains(key) {
                        outcome.faults.insert(index, Fault::NothingOpen(last_closer));
                    }
                } else if action.closes {
                    let has_label = |opener: &usize| {
                        action.label.is_some() && actions[opener].label == action.label
                    };
                    let labelled = stack.iter().rev().take(NESTING).position(has_label);
                    let depth = stack.len() - 1 - labelled.unwrap_or(0);
                    outcome.regions.extend(stack.drain(depth..).map(|opener| (opener, index)));
                    last_closer = Some(index);
                }
            }
        }
        outcome
            .faults
            .extend(open.into_values().flatten().map(|opener| (opener, Fault::NeverClosed)));
        outcome
    }

    fn report(&self, directives: &mut Directives<'_, '_>, index: usize, fault: Fault) {
        let (opener, closer) = &self.names;
        let extent = |index: usize| directives.entry(index).directive.extent;
        let text = directives.context.input.text();
        let (rule, message, other_end, remark) = match fault {
            Fault::NeverClosed if directives.any(&self.may_stay_open, index) => return,
            Fault::NothingOpen(_) if directives.any(&self.may_close_nothing, index) => return,
            Fault::NeverClosed => {
                let message = format!("this `{opener}` is never closed by `{closer}`");
                let end = text.trim_end().len();
                (RULE, message, Span::from(end..end), "the file ends with it open")
            }
            Fault::NothingOpen(last) => {
                let (place, remark) = match last {
                    Some(last) => (extent(last), "the last one was closed here"),
                    None => (Span::default(), "none is opened from here on"),
                };
                (RULE, format!("no `{opener}` is open here"), place, remark)
            }
            Fault::Reopened(earlier) => {
                let message = format!(
                    "this `{opener}` repeats one that is still open; was `{closer}` meant?"
                );
                (conflict::RULE, message, extent(earlier), "it was opened here")
            }
        };
        let mut violation = directives.violation(index, rule, &message);
        violation.related = Some((other_end, remark.to_owned()));
        directives.report(index, violation);
    }
}
