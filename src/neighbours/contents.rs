//! What lies directly in a folder.

use std::cmp::Ordering;
use std::ffi::OsString;
use std::ops::Deref;
use std::path::{Path, PathBuf};

/// Ordered by name, with those side by side that differ only in the case of ASCII letters.
#[derive(Default)]
pub struct Contents {
    entries: Vec<Entry>,
    /// Whether two names may differ only in case.
    pub may_have_twins: bool,
}

pub struct Entry {
    pub name: OsString,
    /// `None` for a link, which a search should not follow, and for the likes of a pipe.
    pub kind: Option<EntryKind>,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum EntryKind {
    File,
    Folder,
}

impl Contents {
    pub fn paths_in(&self, folder: &Path) -> Vec<PathBuf> {
        self.iter().map(|it| folder.join(&it.name)).collect()
    }

    /// Those whose names start with `head` in any case.
    pub fn starting_like(&self, head: &str) -> impl Iterator<Item = &Entry> {
        let head = head.as_bytes();
        let first = self.partition_point(|it| compare_folded(it.bytes(), head).is_lt());
        self[first..].iter().take_while(move |it| {
            it.bytes().get(..head.len()).is_some_and(|own| own.eq_ignore_ascii_case(head))
        })
    }

    /// Those that are called `name` in any case.
    pub fn called_like(&self, name: &str) -> impl Iterator<Item = &Entry> {
        self.starting_like(name).take_while(|it| it.name.len() == name.len())
    }
}

impl From<Vec<Entry>> for Contents {
    fn from(mut entries: Vec<Entry>) -> Self {
        entries.sort_unstable_by(|a, b| {
            compare_folded(a.bytes(), b.bytes()).then_with(|| a.name.cmp(&b.name))
        });
        let may_have_twins =
            entries.array_windows().any(|[a, b]| a.name.eq_ignore_ascii_case(&b.name))
                || !entries.iter().all(|it| it.name.is_ascii());
        Self { entries, may_have_twins }
    }
}

impl Deref for Contents {
    type Target = [Entry];

    fn deref(&self) -> &[Entry] {
        &self.entries
    }
}

impl Entry {
    fn bytes(&self) -> &[u8] {
        self.name.as_encoded_bytes()
    }
}

fn compare_folded(a: &[u8], b: &[u8]) -> Ordering {
    a.iter().map(u8::to_ascii_lowercase).cmp(b.iter().map(u8::to_ascii_lowercase))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(names: &[&str]) -> Contents {
        Vec::from_iter(names.iter().map(|it| Entry { name: it.into(), kind: None })).into()
    }

    fn names<'e>(entries: impl Iterator<Item = &'e Entry>) -> Vec<&'e str> {
        entries.map(|it| it.name.to_str().unwrap()).collect()
    }

    #[test]
    fn names_are_found_in_any_case() {
        let contents = of(&["cart.ts", "Z", "cart", "_a", "CART", "car", "Cart-b", "carts", "d"]);
        assert_eq!(names(contents.called_like("Cart")), ["CART", "cart"]);
        assert_eq!(
            names(contents.starting_like("Cart")),
            ["CART", "cart", "Cart-b", "cart.ts", "carts"]
        );
        assert_eq!(contents.called_like("ca").count(), 0);
        assert!(contents.may_have_twins && !of(&["a", "ab", "B"]).may_have_twins);
    }
}
