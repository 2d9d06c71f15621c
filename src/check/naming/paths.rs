//! The part of a file's or a folder's name that its author chose.

use std::sync::LazyLock;

use regex::Regex;

static DICTATED: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(include_str!("../../../rules/paths.txt")).expect("the tests compile it")
});

pub fn is_dictated(whole_name: &str) -> bool {
    DICTATED.is_match(whole_name)
}

/// Without any of its extensions, or the sign before `+page` and `@modal`.
pub fn bare(name: &str) -> &str {
    let name = name.trim_start_matches(['.', '+', '@']);
    name.split(['.', '@']).next().unwrap_or(name)
}
