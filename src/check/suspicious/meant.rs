//! Signs that two names are crossed on purpose. Without them, most such findings would be false.

use crate::names::{identifiers, is_word_character, mentions, split};

/// Names that say too little about their place.
const WEAK: &str = "key value left right lhs rhs";

/// How the words start that speak of turning things round.
const TURNING: &str = "antisym backward commut converse desc exchang flip invers invert mirror \
    negat oppos recipro reflect rev rotat swap switched symmetr transpos turn undo";
/// Words that start alike, and say nothing of the kind.
const STRAIGHT: &str = "descen descr reveal revenue review revis revoc revok";

/// How the words start that name one thing from either side.
const OPPOSITES: [[&str; 2]; 8] = [
    ["add", "remov"],
    ["after", "before"],
    ["ancestor", "descendant"],
    ["child", "parent"],
    ["greater", "less"],
    ["left", "right"],
    ["missing", "extra"],
    ["subset", "superset"],
];

/// Whether either name is weak, or they are only numbered, as `regA` and `regB` are.
pub fn are_weak(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|it| it.trim_matches(|it: char| !it.is_alphanumeric()));
    let is_weak = |name: &str| {
        name.chars().filter(|it| it.is_alphabetic()).count() <= 2
            || WEAK.split(' ').any(|weak| weak.eq_ignore_ascii_case(name))
    };
    let [first, second] = [a, b].map(|it| it.strip_suffix(|_| true));
    let is_numbered = |name: &str| {
        name.ends_with(char::is_numeric) || split(name, &[]).last().is_some_and(|it| it.len() == 1)
    };
    is_weak(a)
        || is_weak(b)
        || (first == second && is_numbered(a) && !a.ends_with(['x', 'y', 'X', 'Y']))
}

pub fn speaks_of_turning(text: &str) -> bool {
    let starts = |word: &str, list: &str| list.split(' ').any(|start| word.starts_with(start));
    let mut words = identifiers(text).flat_map(|it| split(it, &[])).map(str::to_lowercase);
    words.any(|it| {
        ["inv", "descending"].contains(&&*it) || (starts(&it, TURNING) && !starts(&it, STRAIGHT))
    })
}

/// As `find_removed` and `find_added` are, so that one may call the other the wrong way round.
pub fn are_opposite(a: &str, b: &str) -> bool {
    let has = |name, start| split(name, &[]).iter().any(|it| it.to_lowercase().starts_with(start));
    OPPOSITES
        .iter()
        .any(|&[one, other]| (has(a, one) && has(b, other)) || (has(a, other) && has(b, one)))
}

/// Whether some line has one name on each side of a comparison, or hands both to one.
pub fn compares(code: &str, a: &str, b: &str) -> bool {
    const LONGEST_GAP: usize = 40;
    let is_comparison = |between: &str, before: &str| {
        let between = between.replace("->", "").replace("=>", "");
        let callee = before.trim_end_matches('(').rsplit(|it| !is_word_character(it)).next();
        let asks = |name: &str| {
            let name = name.to_lowercase();
            ["cmp", "compare", "before", "after", "less", "greater"]
                .iter()
                .any(|it| name.contains(it))
        };
        between.contains(['<', '>'])
            || ["==", "!="].iter().any(|it| between.contains(it))
            || asks(&between)
            || callee.is_some_and(asks)
    };
    [(a, b), (b, a)].into_iter().any(|(first, second)| {
        mentions(first, code).any(|at| {
            let after = &code[at + first.len()..];
            let near = &after[..after.floor_char_boundary(LONGEST_GAP + second.len())];
            let line = near.split(['\n', ';', '{']).next().unwrap_or_default();
            mentions(second, line)
                .next()
                .is_some_and(|end| is_comparison(&line[..end], &code[..at]))
        })
    })
}
