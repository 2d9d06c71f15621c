//! C#'s preprocessor.
//!
//! The grammar accepts `#if` only around whole declarations and statements. So it gets the file
//! without its directives, and branches that do not fit one after the other take turns.

use super::extensions;
use crate::facts::{Declaration, Facts, Kind};
use crate::source::Span;
use crate::syntax::{Dialect, Input, Tree, turns};

/// Keeps a file of many pragmas linear.
const MOST_BELOW: usize = 1024;

pub struct CSharp;

impl Dialect for CSharp {
    fn refine<'a>(&self, input: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        facts.declarations.iter_mut().for_each(|it| extensions::unmask(it, input.text()));
        let all = &facts.declarations;
        for directive in facts.directives.iter_mut().filter(|it| it.name == "pragma") {
            let start = directive.extent.start;
            let below = &all[all.partition_point(|it| it.span.start < start)..];
            let is_outermost =
                |it: &&Declaration<'_>| it.parent.is_none_or(|id| all[id].span.start < start);
            let mut outermost = below.iter().take(MOST_BELOW).filter(is_outermost);
            let is_above_types = !below.is_empty() && outermost.all(|it| it.kind == Kind::Type);
            directive.traits.add_if(is_above_types, "above-types");
        }
    }

    fn readings(&self, input: &Input<'_>, _: &mut Facts<'_>) -> Vec<Vec<u8>> {
        let (text, blocks) = (input.text(), extensions::blocks(input.text()));
        if !text.contains('#') && blocks.is_empty() {
            return Vec::new();
        }
        let mut layout = Layout { is_between_items: true, ..Layout::default() };
        text.lines().for_each(|line| layout.read(line.trim(), text));
        let count = turns::readings(&layout.rivals);
        let mut readings: Vec<_> = (0..count).map(|number| layout.reading(number, text)).collect();
        for reading in &mut readings {
            blocks.iter().for_each(|block| block.disguise(text, reading));
        }
        readings
    }
}

/// An `#if` that is still open.
struct Conditional {
    branches: Vec<Span>,
    /// Whether it starts between items, and every branch so far holds whole ones.
    is_whole: bool,
    /// The number of brackets that were open at its start.
    depth_before: isize,
    /// The same at the end of its first branch.
    depth_after: Option<isize>,
}

#[derive(Default)]
struct Layout {
    directives: Vec<Span>,
    /// The branches of each conditional whose branches take turns.
    rivals: Vec<Vec<Span>>,
    open: Vec<Conditional>,
    depth: isize,
    /// Whether the code so far ends a statement, a member, an attribute or an item of a list.
    is_between_items: bool,
}

impl Layout {
    fn read(&mut self, line: &str, text: &str) {
        let code = line.split_once("//").map_or(line, |(code, _)| code.trim_end());
        // Within a string or a comment, such a line is hidden to no harm unless it ends that.
        let may_end_text =
            || code.contains("*/") || code.contains("\"\"\"") || code.matches('"').count() % 2 == 1;
        match code.strip_prefix('#').filter(|_| !may_end_text()) {
            Some(directive) => self.directive(directive.trim_start(), Span::of(code, text)),
            None if code.is_empty() => {}
            None => {
                self.is_between_items = code.ends_with([';', '{', '}', ']', ',']);
                if !self.open.is_empty() {
                    let count = |signs: [char; 2]| code.matches(signs).count() as isize;
                    self.depth += count(['(', '{']) - count([')', '}']);
                }
            }
        }
    }

    fn directive(&mut self, directive: &str, line: Span) {
        self.directives.push(line);
        let branch = Span::new(line.end, line.end);
        match directive.split(|it: char| !it.is_ascii_alphabetic()).next() {
            Some("if") => self.open.push(Conditional {
                branches: vec![branch],
                is_whole: self.is_between_items,
                depth_before: self.depth,
                depth_after: None,
            }),
            Some(word @ ("elif" | "else" | "endif")) => {
                let Some(mut conditional) = self.open.pop() else { return };
                if let Some(last) = conditional.branches.last_mut() {
                    last.end = line.start;
                }
                conditional.is_whole &=
                    self.is_between_items && self.depth == conditional.depth_before;
                let first_depth = *conditional.depth_after.get_or_insert(self.depth);
                if word == "endif" {
                    self.depth = first_depth;
                    let takes_turns = !conditional.is_whole && conditional.branches.len() > 1;
                    self.rivals.extend(takes_turns.then_some(conditional.branches));
                } else {
                    self.depth = conditional.depth_before;
                    conditional.branches.push(branch);
                    self.open.push(conditional);
                }
            }
            _ => {}
        }
    }

    fn reading(&self, number: usize, text: &str) -> Vec<u8> {
        let waiting = turns::waiting(&self.rivals, number);
        let mut hidden: Vec<_> = waiting.chain(&self.directives).collect();
        hidden.sort_unstable();
        let (mut bytes, mut done) = (text.as_bytes().to_vec(), 0);
        for span in hidden {
            let part = Span::new(span.start.max(done), span.end.max(done));
            // Line comments stay, since only the first reading's are seen.
            for line in part.text(text).lines().filter(|it| !it.trim_start().starts_with("//")) {
                bytes[Span::of(line, text).range()].fill(b' ');
            }
            done = part.end;
        }
        bytes
    }
}
