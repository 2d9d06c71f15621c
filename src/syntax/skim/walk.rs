//! Goes through the tokens, and decides which of them the parser can do without.

use std::ops::Range;

use super::phrase::Phrases;
use super::table::{self, Mode, Table};
use super::tokens::Token;
use super::vocabulary::{Sort, Sorts, Vocabulary};

/// What the parser reads in place of some tokens. The node that it makes of it gets their span.
pub struct Cut<'r> {
    pub tokens: Range<usize>,
    pub stub: &'r str,
}

#[derive(Debug)]
pub struct Rules {
    spoilers: Sorts,
    kept: Phrases<()>,
    /// Each with its place in `steps`.
    occasions: Phrases<usize>,
    steps: Vec<Step>,
    end: Sorts,
    go_on: Phrases<()>,
    stay: Sorts,
    lettered: Sorts,
}

#[derive(Debug)]
struct Step {
    within: Vec<Mode>,
    to: Option<Mode>,
    stub: Option<String>,
    until: Phrases<()>,
    unless: Sorts,
    is_opaque: bool,
}

/// A file, or a pair of brackets.
#[derive(Clone, Copy)]
struct Frame {
    /// The mode that each of its statements starts in.
    base: Mode,
    mode: Mode,
    is_brace: bool,
    /// Where the last search for the end of a value failed. Not to search again keeps this linear.
    searched: usize,
}

struct Walk<'r, 't> {
    rules: &'r Rules,
    tokens: &'t [Token],
    /// For each index, how many kept tokens come before it.
    kept_before: Vec<u32>,
    is_outlined: bool,
    frame: Frame,
    around: Vec<Frame>,
    cuts: Vec<Cut<'r>>,
}

impl Rules {
    pub fn new(table: &Table, vocabulary: &Vocabulary) -> Result<Self, String> {
        let Table { kept, declaring, statements, .. } = table;
        let declares = Step {
            within: vec![Mode::Code],
            to: Some(Mode::Declarations),
            stub: None,
            until: Phrases::new([], vocabulary)?,
            unless: Sorts::default(),
            is_opaque: false,
        };
        let written = table.step.iter().map(|it| Step::new(it, vocabulary));
        let lists = [declaring].into_iter().chain(table.step.iter().map(|it| &it.on));
        let occasions =
            lists.zip(0..).flat_map(|(list, place)| list.iter().map(move |it| (it, place)));
        Ok(Self {
            spoilers: vocabulary.any_of(&table.spoilers.join(" "))?,
            kept: Phrases::plain(kept.iter().chain(declaring.iter()), vocabulary)?,
            occasions: Phrases::new(occasions, vocabulary)?,
            steps: [Ok(declares)].into_iter().chain(written).collect::<Result<_, _>>()?,
            end: vocabulary.any_of(&statements.end)?,
            go_on: Phrases::plain(statements.go_on.iter(), vocabulary)?,
            stay: vocabulary.any_of(&statements.stay)?,
            lettered: vocabulary.lettered,
        })
    }

    /// In the order of the text. `None` for a text that the table cannot follow.
    pub fn cuts(&self, tokens: &[Token], is_outlined: bool) -> Option<Vec<Cut<'_>>> {
        let (mut kept_before, mut count) = (Vec::with_capacity(tokens.len() + 1), 0);
        for (at, token) in tokens.iter().enumerate() {
            (!self.spoilers.has(token.sort)).then_some(())?;
            kept_before.push(count);
            count += u32::from(token.is_kept || self.kept.point_at(tokens, at));
        }
        kept_before.push(count);
        let (frame, around, cuts) = (Frame::new(Mode::Declarations, false), Vec::new(), Vec::new());
        let mut walk = Walk { rules: self, tokens, kept_before, is_outlined, frame, around, cuts };
        let mut at = 0;
        while at < tokens.len() {
            at = walk.pass(at);
        }
        Some(walk.cuts)
    }
}

impl Step {
    fn new(written: &table::Step, vocabulary: &Vocabulary) -> Result<Self, String> {
        Ok(Self {
            within: written.within.to_vec(),
            to: written.to,
            stub: written.stub.clone(),
            until: Phrases::plain(written.until.iter(), vocabulary)?,
            unless: vocabulary.any_of(&written.unless)?,
            is_opaque: written.opaque,
        })
    }
}

impl Frame {
    const fn new(mode: Mode, is_brace: bool) -> Self {
        Self { base: mode, mode, is_brace, searched: 0 }
    }

    fn has_statements(self) -> bool {
        self.is_brace && self.base == Mode::Code
    }
}

impl<'r> Walk<'r, '_> {
    /// Deals with the token `at`, and gives the index of the next that stays.
    fn pass(&mut self, at: usize) -> usize {
        let (rules, sort) = (self.rules, self.tokens[at].sort);
        let mut is_at_start = rules.end.has(sort) && self.starts_statement(at + 1);
        if sort.closes() {
            is_at_start = self.close() && self.follows_block(at + 1);
        }
        if is_at_start || rules.end.has(sort) {
            self.frame.mode = self.frame.base;
        }
        let applies = |place: usize| {
            let within = &rules.steps[place].within;
            within.is_empty() || within.contains(&self.frame.mode)
        };
        let step = rules.occasions.find(self.tokens, at, applies).map(|it| &rules.steps[it]);
        let to = step.and_then(|it| it.to);
        if sort.opens() {
            self.open(sort == Sort::OPEN_BRACE, to);
            let content = at + 1..self.tokens[at].last as usize;
            let is_idle_block =
                self.frame.has_statements() && (self.is_outlined || self.is_idle(content.clone()));
            if is_idle_block || step.is_some_and(|it| it.is_opaque) {
                return self
                    .cut(content, step.and_then(|it| it.stub.as_deref()).unwrap_or_default());
            }
            is_at_start = true;
        } else if let Some(mode) = to {
            self.frame.mode = mode;
        }
        let next = if is_at_start && self.frame.has_statements() {
            self.cut(at + 1..self.end_of_idle_statements(at + 1), "")
        } else {
            at + 1
        };
        step.filter(|_| next == at + 1).and_then(|it| self.cut_value(next, it)).unwrap_or(next)
    }

    fn open(&mut self, is_brace: bool, given: Option<Mode>) {
        let inherited = match self.frame.mode {
            Mode::Code => Mode::Code,
            Mode::Signature if is_brace => Mode::Code,
            _ => Mode::Declarations,
        };
        let inner = Frame::new(given.unwrap_or(inherited), is_brace);
        self.around.push(std::mem::replace(&mut self.frame, inner));
    }

    /// Says whether the bracket held statements.
    fn close(&mut self) -> bool {
        let outer = self.around.pop().expect("the brackets are paired");
        let inner = std::mem::replace(&mut self.frame, outer);
        // A pattern may follow a block with nothing between them.
        if inner.has_statements() || (inner.is_brace && outer.mode != Mode::Signature) {
            self.frame.mode = Mode::Declarations;
        }
        inner.has_statements()
    }

    fn starts_statement(&self, at: usize) -> bool {
        at < self.tokens.len() && !self.rules.go_on.point_at(self.tokens, at)
    }

    /// After braces, a sign may well go on with their statement.
    fn follows_block(&self, at: usize) -> bool {
        self.starts_statement(at) && self.rules.lettered.has(self.tokens[at].sort)
    }

    fn is_idle(&self, tokens: Range<usize>) -> bool {
        self.kept_before[tokens.start] == self.kept_before[tokens.end]
    }

    /// The index past a token and all that it opens, unless some of that is kept.
    fn after_idle(&self, at: usize) -> Option<usize> {
        let after = self.tokens[at].last as usize + 1;
        self.is_idle(at..after).then_some(after)
    }

    fn end_of_idle_statements(&self, start: usize) -> usize {
        let (mut at, mut end) = (start, start);
        loop {
            let sort = self.tokens[at].sort;
            if sort.closes() {
                return at;
            }
            let Some(after) = self.after_idle(at).filter(|_| !self.rules.stay.has(sort)) else {
                return end;
            };
            let ends = (self.rules.end.has(sort) && self.starts_statement(after))
                || (sort == Sort::OPEN_BRACE && self.follows_block(after));
            (at, end) = (after, if ends { after } else { end });
        }
    }

    fn cut_value(&mut self, start: usize, step: &'r Step) -> Option<usize> {
        let stub = step.stub.as_deref().filter(|_| start >= self.frame.searched)?;
        let mut end = start;
        while let Some(token) = self.tokens.get(end)
            && !token.sort.closes()
            && !step.until.point_at(self.tokens, end)
        {
            self.frame.searched = end;
            let after = step.is_opaque.then_some(token.last as usize + 1);
            end =
                after.or_else(|| self.after_idle(end)).filter(|_| !step.unless.has(token.sort))?;
        }
        // A lone word is no longer than its stub, and may be a keyword.
        let is_worth_it =
            end > start + 1 || (end > start && self.tokens[start].sort == Sort::LITERAL);
        is_worth_it.then(|| self.cut(start..end, stub))
    }

    fn cut(&mut self, tokens: Range<usize>, stub: &'r str) -> usize {
        let end = tokens.end;
        if !tokens.is_empty() {
            self.cuts.push(Cut { tokens, stub });
        }
        end
    }
}
