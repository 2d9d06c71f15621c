//! The extensions and ids that a user's folder may have had before any built-in one did. There the
//! built-in one gives way entirely, so that the user's works as it always has.

use std::sync::LazyLock;

static WORDS: LazyLock<Vec<&str>> =
    LazyLock::new(|| include_str!("../../rules/yielding.txt").split_ascii_whitespace().collect());

pub fn extensions() -> impl Iterator<Item = &'static str> {
    WORDS.iter().filter_map(|it| it.strip_prefix('.'))
}

pub fn has_id(id: &str) -> bool {
    WORDS.contains(&id)
}
