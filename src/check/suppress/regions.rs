//! The code that a suppression covers, and which violations that silences.

use std::cell::OnceCell;

use serde::Deserialize;

use crate::check::catalogue::RuleSet;
use crate::check::violation::Violation;
use crate::facts::{Extents, Facts};
use crate::source::Span;
use crate::syntax::Input;

/// What a suppression covers.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum Scope {
    /// The lines that it is on.
    Line,
    PreviousLine,
    /// The line right below it.
    NextLine,
    /// The next line that holds code.
    NextCodeLine,
    /// That line, and all of what is declared on it.
    NextDeclaration,
    /// What its directive governs.
    Governs,
    /// From it to the end of the declaration around it, or of the file.
    RestOfBlock,
    File,
    /// From it to the next `on`, or to the end of the file.
    Off,
    On,
}

/// Turns scopes into spans.
pub struct Ruler<'r, 'a> {
    input: &'r Input<'a>,
    facts: &'r Facts<'a>,
    extents: OnceCell<Extents>,
}

impl<'r, 'a> Ruler<'r, 'a> {
    pub const fn new(input: &'r Input<'a>, facts: &'r Facts<'a>) -> Self {
        Self { input, facts, extents: OnceCell::new() }
    }

    /// What a suppression covers that stands at `at`, and whose directive governs `governs`.
    pub fn covered(&self, scope: Scope, at: Span, governs: Span) -> Span {
        let (source, file) = (self.input.source, self.input.source.whole());
        let own_lines = source.line_at(at.start).cover(source.line_at(at.end));
        let next_code_line = || source.line_at(self.facts.next_code(source.text(), at.end));
        let extents = || self.extents.get_or_init(|| Extents::new(self.facts.declarations.iter()));
        match scope {
            Scope::Line => own_lines,
            Scope::PreviousLine => source.line_at(own_lines.start.saturating_sub(1)),
            Scope::NextLine => source.line_at((own_lines.end + 1).min(file.end)),
            Scope::NextCodeLine => next_code_line(),
            Scope::NextDeclaration => extents().starting_on(next_code_line()).cover(own_lines),
            Scope::Governs => governs,
            Scope::RestOfBlock => {
                Span::new(at.start, extents().end_around(at.start).unwrap_or(file.end))
            }
            Scope::File => file,
            Scope::Off | Scope::On => Span::new(at.start, file.end),
        }
    }

    /// With so many more lines below it, or if negative, above.
    pub fn widened(&self, mut span: Span, lines: i32) -> Span {
        const MOST: u32 = 10_000;
        let (source, end) = (self.input.source, self.input.source.whole().end);
        for _ in 0..lines.unsigned_abs().min(MOST) {
            let next = if lines > 0 { end.min(span.end + 1) } else { span.start.saturating_sub(1) };
            span = span.cover(source.line_at(next));
        }
        span
    }
}

#[derive(Clone, Copy)]
pub struct Region {
    pub span: Span,
    pub scope: Scope,
    pub rules: RuleSet,
    /// Whether it switches its rules back on within a region that silences them.
    pub restores: bool,
    pub is_used: bool,
}

impl Region {
    pub const fn new(span: Span, scope: Scope, rules: RuleSet) -> Self {
        Self { span, scope, rules, restores: false, is_used: false }
    }
}

#[derive(Default)]
pub struct Regions(pub Vec<Region>);

impl Regions {
    /// Of the regions around a violation, the last to start decides. `violations` are sorted.
    pub fn silence(&mut self, violations: &mut Vec<Violation>) {
        if self.0.is_empty() {
            return;
        }
        let mut order: Vec<_> = (0..self.0.len()).collect();
        order.sort_by_key(|&index| {
            (self.0[index].span.start, std::cmp::Reverse(self.0[index].span.end))
        });
        let mut is_silenced = vec![false; violations.len()];
        for rule in violations.iter().map(|violation| violation.rule).collect::<RuleSet>().iter() {
            let relevant: Vec<_> =
                order.iter().copied().filter(|&index| self.0[index].rules.has(rule)).collect();
            let mut ahead = relevant.into_iter().peekable();
            // An `on` ends every `off`, but nothing else, so the two sorts are kept apart.
            let (mut scoped, mut switched_off) = (Vec::new(), None);
            for (position, violation) in
                violations.iter().enumerate().filter(|(_, it)| it.rule == rule)
            {
                let at = violation.span.start;
                while let Some(index) = ahead.next_if(|&index| self.0[index].span.start <= at) {
                    match self.0[index].scope {
                        Scope::Off => switched_off = Some(index),
                        Scope::On => switched_off = None,
                        _ => scoped.push(index),
                    }
                }
                // What is about the whole file stands at 0, where even an empty region covers it.
                while scoped.pop_if(|index| self.0[*index].span.end <= at && at > 0).is_some() {}
                if let Some(index) = scoped.last().copied().or(switched_off) {
                    self.0[index].is_used = true;
                    is_silenced[position] = !self.0[index].restores;
                }
            }
        }
        let mut verdicts = is_silenced.into_iter();
        violations.retain(|_| verdicts.next() == Some(false));
    }
}
