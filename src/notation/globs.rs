//! Sets of names with wildcards.

use rustc_hash::FxHashSet;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer};
use wildmatch::WildMatchPattern;

use super::list::List;

#[derive(Clone, Debug)]
struct Wildcard {
    /// `?` is no wildcard, since many languages allow it in names.
    pattern: WildMatchPattern<'*', '\0'>,
    /// What stands before its first `*` and after its last. Most names fail at one of them.
    ends: [String; 2],
}

impl Wildcard {
    fn new(glob: &str) -> Self {
        let ends = [glob.split('*').next(), glob.rsplit('*').next()];
        Self { pattern: WildMatchPattern::new(glob), ends: ends.map(|it| it.unwrap_or("").into()) }
    }

    fn matches(&self, name: &str) -> bool {
        let [head, tail] = &self.ends;
        head.bytes().zip(name.bytes()).all(|(a, b)| a == b)
            && tail.bytes().rev().zip(name.bytes().rev()).all(|(a, b)| a == b)
            && self.pattern.matches(name)
    }
}

/// Names, in which `*` stands for any text.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(from = "List<String>")]
#[schemars(with = "List<String>", inline)]
pub struct Globs {
    exact: FxHashSet<String>,
    /// The [`bit`] of each of those, which spares most other names the look-up.
    bits: u64,
    wild: Vec<Wildcard>,
}

impl Globs {
    /// Reads annotations, which may be written as in code: `@Test`, `#[test]` or `[Fact]`.
    pub fn of_annotations<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let written = List::<String>::deserialize(deserializer)?;
        let bare = written.iter().map(|it| it.trim_matches(['@', '#', '[', ']']).to_owned());
        Ok(List(bare.collect()).into())
    }

    pub fn is_empty(&self) -> bool {
        self.exact.is_empty() && self.wild.is_empty()
    }

    /// With `ignore_case`, a glob in lower case matches a name in any case.
    pub fn matches(&self, name: &str, ignore_case: bool) -> bool {
        let fits = |name: &str| {
            (self.bits & bit(name) != 0 && self.exact.contains(name))
                || self.wild.iter().any(|wildcard| wildcard.matches(name))
        };
        fits(name) || (ignore_case && fits(&name.to_lowercase()))
    }

    /// Matches a qualified name, such as `abc.ABCMeta`, whole or by its last part.
    pub fn matches_path(&self, path: &str, ignore_case: bool) -> bool {
        let last_separator = || path.bytes().rposition(|it| matches!(it, b'.' | b':' | b'\\'));
        self.matches(path, ignore_case)
            || last_separator().is_some_and(|at| self.matches(&path[at + 1..], ignore_case))
    }
}

fn bit(name: &str) -> u64 {
    let last = name.bytes().next_back().unwrap_or(0);
    1 << ((7 * name.len() + usize::from(last)) % u64::BITS as usize)
}

impl Extend<String> for Globs {
    fn extend<Names: IntoIterator<Item = String>>(&mut self, names: Names) {
        for name in names {
            if name.contains('*') {
                self.wild.push(Wildcard::new(&name));
            } else {
                self.bits |= bit(&name);
                self.exact.insert(name);
            }
        }
    }
}

impl From<List<String>> for Globs {
    fn from(names: List<String>) -> Self {
        let mut globs = Self::default();
        globs.extend(names.0);
        globs
    }
}
