//! Selects directives, and gathers what the checks find wrong with them.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::Range;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::violation::Violation;
use crate::facts::{Directive, Selector};
use crate::notation::{Globs, List, Pattern};

/// Picks directives. Every key that is given must hold.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct DirectiveSelector {
    name: Globs,
    arguments: Option<Pattern>,
    /// Matches the whole directive as it is written.
    text: Option<Pattern>,
    /// Matches the comment that it is in.
    comment: Option<Pattern>,
    /// Matches what stands before it on its line.
    lead: Option<Pattern>,
    with: List<String>,
    without: List<String>,
    file: List<Selector>,
    parent: List<Selector>,
    inside: List<Selector>,
    /// A declaration that one of these selects starts earlier.
    after_declaration: List<Selector>,
    /// A directive that one of these selects comes earlier.
    after: List<Self>,
    before: List<Self>,
    not: List<Self>,
}

impl DirectiveSelector {
    fn fits_text_of(&self, directive: &Directive<'_>, context: &Context<'_, '_>) -> bool {
        /// Looking no further keeps the work linear where everything is on one line.
        const LONGEST_LEAD: usize = 512;
        let (text, start) = (context.input.text(), directive.extent.start);
        let comment = || context.facts.comment_at(start).unwrap_or_default().text(text);
        let lead = || {
            let from = text.ceil_char_boundary((start as usize).saturating_sub(LONGEST_LEAD));
            text[from..start as usize].rsplit('\n').next().unwrap_or_default()
        };
        self.text.as_ref().is_none_or(|it| it.is_match(directive.extent.text(text)))
            && self.comment.as_ref().is_none_or(|it| it.is_match(comment()))
            && self.lead.as_ref().is_none_or(|it| it.is_match(lead()))
    }
}

pub type Selectors = List<DirectiveSelector>;

/// A directive as it was meant, once a misspelling has been found.
pub struct Entry<'c, 'a> {
    pub directive: &'c Directive<'a>,
    pub name: Cow<'a, str>,
    pub arguments: Cow<'a, str>,
    pub is_reported: bool,
}

/// The directives of a file, and what has been found wrong with them so far.
pub struct Directives<'c, 'a> {
    pub context: &'c Context<'c, 'a>,
    entries: Vec<Entry<'c, 'a>>,
    violations: Vec<Violation>,
    /// The first and the last place that a list of selectors matches, by its address.
    bounds: RefCell<FxHashMap<usize, Option<(usize, usize)>>>,
}

impl<'c, 'a> Directives<'c, 'a> {
    pub fn new(context: &'c Context<'c, 'a>) -> Self {
        let entries = context.facts.directives.iter().map(|directive| Entry {
            directive,
            name: directive.name.into(),
            arguments: directive.arguments.text(context.input.text()).into(),
            is_reported: false,
        });
        Self {
            context,
            entries: entries.collect(),
            violations: Vec::new(),
            bounds: RefCell::default(),
        }
    }

    pub const fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub const fn all(&self) -> Range<usize> {
        0..self.entries.len()
    }

    pub fn entry(&self, index: usize) -> &Entry<'c, 'a> {
        &self.entries[index]
    }

    pub fn correct(&mut self, index: usize) -> &mut Entry<'c, 'a> {
        self.bounds.get_mut().clear();
        &mut self.entries[index]
    }

    /// Those that one of `when` selects and none of `unless`.
    pub fn select(&self, when: &[DirectiveSelector], unless: &[DirectiveSelector]) -> Vec<usize> {
        self.all().filter(|&index| self.any(when, index) && !self.any(unless, index)).collect()
    }

    pub fn any(&self, selectors: &[DirectiveSelector], index: usize) -> bool {
        selectors.iter().any(|selector| self.matches(selector, index))
    }

    /// A violation that marks all of a directive. It fills in `{name}` and `{arguments}`.
    pub fn violation(&self, index: usize, rule: Rule, message: &str) -> Violation {
        let Entry { directive, name, arguments, .. } = &self.entries[index];
        let parts: Vec<_> =
            message.split("{name}").map(|part| part.replace("{arguments}", arguments)).collect();
        Violation::new(rule, directive.extent, directive.name, parts.join(name))
    }

    /// Records the violation, unless the directive has one already.
    pub fn report(&mut self, index: usize, violation: Violation) {
        if !self.entries[index].is_reported {
            self.report_again(index, violation);
        }
    }

    pub fn report_again(&mut self, index: usize, violation: Violation) {
        if self.context.choices.levels.of(violation.rule).is_on() {
            self.entries[index].is_reported = true;
            self.violations.push(violation.about(self.entries[index].directive));
        }
    }

    pub fn into_violations(self) -> Vec<Violation> {
        self.violations
    }

    fn matches(&self, selector: &DirectiveSelector, index: usize) -> bool {
        let Context { input, facts, selection, .. } = self.context;
        let Entry { directive, name, arguments, .. } = &self.entries[index];
        let DirectiveSelector {
            file, parent, inside, after_declaration, after, before, not, ..
        } = selector;
        let around = || {
            directive
                .parent
                .into_iter()
                .flat_map(|id| std::iter::once(id).chain(facts.ancestors(id)))
        };
        let directive_bounds = |selectors: &Selectors| {
            self.bounds(selectors.as_ptr().addr(), || {
                self.all().filter(|&other| self.any(selectors, other))
            })
        };
        let first_declaration = || {
            self.bounds(after_declaration.as_ptr().addr(), || {
                let selected = (0..facts.file()).filter(|&id| selection.any(after_declaration, id));
                selected.map(|id| facts.declarations[id].extent.start as usize)
            })
        };
        (selector.name.is_empty() || selector.name.matches(name, input.syntax.ignore_case))
            && directive.traits.fit(&selector.with, &selector.without)
            && selector.arguments.as_ref().is_none_or(|pattern| pattern.is_match(arguments))
            && selector.fits_text_of(directive, self.context)
            && (file.is_empty() || selection.any(file, facts.file()))
            && (parent.is_empty() || directive.parent.is_some_and(|id| selection.any(parent, id)))
            && (inside.is_empty() || around().any(|id| selection.any(inside, id)))
            && (after_declaration.is_empty()
                || first_declaration()
                    .is_some_and(|(first, _)| first < directive.extent.start as usize))
            && (after.is_empty() || directive_bounds(after).is_some_and(|(first, _)| first < index))
            && (before.is_empty() || directive_bounds(before).is_some_and(|(_, last)| last > index))
            && !self.any(not, index)
    }

    fn bounds<Places: Iterator<Item = usize>>(
        &self,
        key: usize,
        places: impl FnOnce() -> Places,
    ) -> Option<(usize, usize)> {
        if let Some(&known) = self.bounds.borrow().get(&key) {
            return known;
        }
        let bounds =
            places().map(|place| (place, place)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        self.bounds.borrow_mut().insert(key, bounds);
        bounds
    }
}
