//! Finds the conditional that keeps a header from being read twice.

use std::ops::Range;

use super::lines::Step;
use super::tokens::{Line, Token};
use crate::names::near_miss;

/// Lines of the preprocessor, by their index.
pub struct Guard {
    pub test: usize,
    pub define: usize,
    /// Whether it defines a near miss of the macro that it tests.
    pub is_misspelt: bool,
}

/// Guards stand at the top, below a few other conditionals at most.
const MOST_TRIED: usize = 16;

/// `live` are the tokens of `code` that a guard must enclose.
pub fn find(lines: &[Line<'_>], code: &[Token<'_>], live: &[Token<'_>]) -> Option<Guard> {
    around_all(lines, code, live).or_else(|| first_of_several(lines, code, live))
}

fn rank(code: &[Token<'_>], token: &Token<'_>) -> usize {
    code.partition_point(|it| it.text.as_ptr() < token.text.as_ptr())
}

/// Where each part of a header has a guard of its own.
fn first_of_several(lines: &[Line<'_>], code: &[Token<'_>], live: &[Token<'_>]) -> Option<Guard> {
    let (mut first, mut rest, mut index) = (None, live, 0);
    for _ in 0..MOST_TRIED * MOST_TRIED {
        let Some(next) = rest.first() else { return first };
        let mut above =
            (index..lines.len()).take_while(|&it| lines[it].position <= rank(code, next));
        let test = above.find(|&it| !undefined(lines, it).is_empty())?;
        let close = branch_end(lines, test);
        let own =
            guard(lines, &undefined(lines, test), test..close, true).filter(|it| !it.is_misspelt);
        index = test + 1;
        if let Some(own) = own {
            let end = lines.get(close).map_or(code.len(), |line| line.position);
            (first, index) = (first.or(Some(own)), close);
            rest = &rest[rest.partition_point(|it| rank(code, it) < end)..];
        }
    }
    None
}

/// Of several conditionals that enclose all of the code, the outermost that is a guard.
fn around_all(lines: &[Line<'_>], code: &[Token<'_>], live: &[Token<'_>]) -> Option<Guard> {
    let rank = |token: &Token<'_>| rank(code, token);
    let first = live.first().map_or(code.len(), rank);
    let end = live.last().map_or(0, |last| rank(last) + 1);
    let above = (0..lines.len()).take_while(|&index| lines[index].position <= first);
    let tests = above.map(|index| (index, undefined(lines, index)));
    tests.filter(|(_, tested)| !tested.is_empty()).take(MOST_TRIED).find_map(|(test, tested)| {
        let close = branch_end(lines, test);
        // Without code, only a conditional around the rest of the file looks like a guard.
        let encloses = lines.get(close).is_none_or(|line| {
            if live.is_empty() { close + 1 == lines.len() } else { line.position >= end }
        });
        encloses.then(|| guard(lines, &tested, test..close, !live.is_empty()))?
    })
}

/// The macros that are undefined in the branch which `start` opens.
fn undefined<'t>(lines: &[Line<'t>], start: usize) -> Vec<&'t str> {
    match &lines[..=start] {
        [.., test, own] if own.keyword() == "else" => test.defined().into_iter().collect(),
        _ => lines[start].undefined(),
    }
}

fn guard(
    lines: &[Line<'_>],
    tested: &[&str],
    branch: Range<usize>,
    has_code: bool,
) -> Option<Guard> {
    let Range { start: test, end: close } = branch;
    let tested = &tested[..tested.len().min(MOST_TRIED)];
    let mut definitions = (test + 1..close).filter_map(|at| Some((at, lines[at].definition()?)));
    let (first, definition) = definitions.clone().next()?;
    // `#ifndef SIZE` around nothing but `#define SIZE 8` gives a default.
    let is_alone = !has_code && close == test + 2;
    if let Some((define, own)) = definitions.find(|(_, it)| tested.contains(&it.name)) {
        return (!is_alone || own.body.is_empty()).then_some(Guard {
            test,
            define,
            is_misspelt: false,
        });
    }
    let is_slip = near_miss(definition.name, tested.iter().copied()).is_some()
        || tested.iter().any(|name| name.eq_ignore_ascii_case(definition.name));
    let is_flag = definition.body.iter().all(|token| token.text == "1");
    (is_slip && is_flag && !is_alone).then_some(Guard { test, define: first, is_misspelt: true })
}

/// The line that ends the branch which `start` opens, or the number of lines if none does.
fn branch_end(lines: &[Line<'_>], start: usize) -> usize {
    let mut depth = 0;
    for (index, line) in lines.iter().enumerate().skip(start + 1) {
        match line.step() {
            Some(Step::Open) => depth += 1,
            Some(_) if depth == 0 => return index,
            Some(Step::Close) => depth -= 1,
            Some(Step::Branch) | None => {}
        }
    }
    lines.len()
}
