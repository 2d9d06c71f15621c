//! Which code the grammar reads together.
//!
//! Most branches of a conditional hold whole statements, and are read one after the other. Where
//! each holds another start of the same statement, they take turns over several readings.

use std::ops::Range;

use super::lines::Step;
use super::tokens::{Token, Tokens};
use crate::syntax::turns;

struct Branch {
    /// Its tokens of code.
    code: Range<usize>,
    /// Its lines of the preprocessor, without the one that starts it.
    lines: Range<usize>,
    is_dead: bool,
    /// How many more brackets it opens than it closes.
    surplus: isize,
}

#[derive(Default)]
pub struct Branches {
    /// Conditionals whose branches take turns, with the code of each branch.
    rivals: Vec<Vec<Range<usize>>>,
    dead: Vec<Branch>,
}

impl Branches {
    pub fn new(tokens: &Tokens<'_>) -> Self {
        let mut branches = Self::default();
        let mut open = Vec::<Vec<Branch>>::new();
        let mut position = 0;
        for (index, line) in tokens.lines.iter().enumerate() {
            let Some(step) = line.step() else { continue };
            if let Some(current) = open.last_mut().and_then(|all| all.last_mut()) {
                current.surplus += surplus(&tokens.code[position..line.position]);
                (current.code.end, current.lines.end) = (line.position, index);
            }
            position = line.position;
            let (code, lines) = (position..position, index + 1..index + 1);
            let branch = Branch { code, lines, is_dead: line.is_never_taken(), surplus: 0 };
            match step {
                Step::Open => open.push(vec![branch]),
                Step::Branch => {
                    if let Some(all) = open.last_mut() {
                        all.push(branch);
                    }
                }
                Step::Close => {
                    let surplus = branches.add(open.pop().unwrap_or_default(), &tokens.code);
                    if let Some(outer) = open.last_mut().and_then(|all| all.last_mut()) {
                        outer.surplus += surplus;
                    }
                }
            }
        }
        branches
    }

    /// Records a conditional, and returns the brackets that it leaves open.
    fn add(&mut self, all: Vec<Branch>, code: &[Token<'_>]) -> isize {
        let (dead, mut live): (Vec<_>, Vec<_>) = all.into_iter().partition(|it| it.is_dead);
        self.dead.extend(dead);
        live.retain(|branch| !branch.code.is_empty());
        let is_whole = |branch: &Branch| {
            branch.surplus == 0 && matches!(code[branch.code.end - 1].text, ";" | "}" | ",")
        };
        if live.len() > 1 && !live.iter().all(is_whole) {
            self.rivals.push(live.iter().map(|branch| branch.code.clone()).collect());
        }
        live.first().map_or(0, |first| first.surplus)
    }

    pub fn readings(&self) -> usize {
        turns::readings(&self.rivals)
    }

    /// The tokens of `code` that a reading holds.
    pub fn code<'t>(&self, reading: usize, code: &[Token<'t>]) -> Vec<Token<'t>> {
        let waiting = turns::waiting(&self.rivals, reading);
        let left_out = waiting.chain(self.dead.iter().map(|branch| &branch.code));
        let mut kept = Vec::with_capacity(code.len());
        outside(left_out, code.len()).for_each(|part| kept.extend_from_slice(&code[part]));
        kept
    }

    /// For each of the file's `count` lines, whether it is outside every `#if 0`.
    pub fn live_lines(&self, count: usize) -> Vec<bool> {
        let (mut is_live, dead) = (vec![false; count], self.dead.iter().map(|it| &it.lines));
        outside(dead, count).for_each(|part| is_live[part].fill(true));
        is_live
    }
}

fn surplus(code: &[Token<'_>]) -> isize {
    let change = |token: &Token<'_>| match token.text {
        "(" | "{" => 1,
        ")" | "}" => -1,
        _ => 0,
    };
    code.iter().map(change).sum()
}

/// The parts of `0..count` that none of `ranges` holds, in order. Some may be empty.
fn outside<'r>(
    ranges: impl Iterator<Item = &'r Range<usize>>,
    count: usize,
) -> impl Iterator<Item = Range<usize>> {
    let mut ranges: Vec<_> = ranges.map(|it| (it.start, it.end)).chain([(count, count)]).collect();
    ranges.sort_unstable();
    ranges.into_iter().scan(0, |next, (start, end)| {
        let part = *next..start.max(*next);
        *next = end.max(*next);
        Some(part)
    })
}
