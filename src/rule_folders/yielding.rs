//! The extensions and ids that a user's folder may have had before any built-in one did. There the
//! built-in one gives way entirely, so that the user's works as it always has.

fn words() -> impl Iterator<Item = &'static str> {
    include_str!("../../rules/yielding.txt").split_ascii_whitespace()
}

pub fn extensions() -> impl Iterator<Item = &'static str> {
    words().filter_map(|it| it.strip_prefix('.'))
}

pub fn has_id(id: &str) -> bool {
    words().any(|it| it == id)
}
