//! Sets of names with wildcards.

use rustc_hash::FxHashSet;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer};
use wildmatch::WildMatchPattern;

use super::list::List;

/// `?` is no wildcard, since many languages allow it in names.
type Wildcard = WildMatchPattern<'*', '\0'>;

/// Names, in which `*` stands for any text.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(from = "List<String>")]
#[schemars(with = "List<String>", inline)]
pub struct Globs {
    exact: FxHashSet<String>,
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
            self.exact.contains(name) || self.wild.iter().any(|wildcard| wildcard.matches(name))
        };
        fits(name) || (ignore_case && fits(&name.to_lowercase()))
    }

    /// Matches a qualified name, such as `abc.ABCMeta`, whole or by its last part.
    pub fn matches_path(&self, path: &str, ignore_case: bool) -> bool {
        self.matches(path, ignore_case)
            || path
                .rsplit_once(['.', ':', '\\'])
                .is_some_and(|(_, last)| self.matches(last, ignore_case))
    }
}

impl Extend<String> for Globs {
    fn extend<Names: IntoIterator<Item = String>>(&mut self, names: Names) {
        for name in names {
            if name.contains('*') {
                self.wild.push(Wildcard::new(&name));
            } else {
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
