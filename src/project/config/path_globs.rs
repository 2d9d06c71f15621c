//! Globs for paths, which behave as they do in `.gitignore`.

use std::path::{Path, PathBuf};

use globset::{Glob, GlobBuilder, GlobSet};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::paths::{self, relative};

/// Without a slash before its end it matches at any depth. What matches a folder matches all in it.
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String", inline)]
pub struct PathGlob(String);

impl TryFrom<String> for PathGlob {
    type Error = String;

    fn try_from(written: String) -> Result<Self, String> {
        if written.starts_with('!') {
            return Err("a glob cannot be negated with `!`".to_owned());
        }
        if written.is_empty() {
            return Err("a glob cannot be empty".to_owned());
        }
        let glob = Self(written);
        glob.parts().map_err(|error| format!("invalid glob `{}`: {}", glob.0, error.kind()))?;
        Ok(glob)
    }
}

impl PathGlob {
    fn parts(&self) -> Result<[Glob; 2], globset::Error> {
        let whole = self.0.trim_end_matches('/');
        let depth = if whole.contains('/') { "" } else { "**/" };
        let stem = whole.trim_end_matches("/**").trim_start_matches("./").trim_start_matches('/');
        let build = |glob: String| GlobBuilder::new(&glob).literal_separator(true).build();
        // A folder is matched with a slash at its end.
        let end = if self.0.ends_with('/') { "/" } else { "" };
        Ok([build(format!("{depth}{stem}{end}"))?, build(format!("{depth}{stem}/**"))?])
    }
}

pub struct PathGlobs {
    inward: GlobSet,
    /// Those that start with `../`, which are relative to the first root.
    outward: GlobSet,
    /// The other globs are relative to the first of these that holds the path.
    roots: Vec<PathBuf>,
}

impl PathGlobs {
    pub fn new(globs: &[PathGlob], roots: &[PathBuf]) -> Result<Self, globset::Error> {
        let set = |is_outward: bool| {
            let chosen = globs.iter().filter(|glob| glob.0.starts_with("../") == is_outward);
            GlobSet::new(chosen.map(PathGlob::parts).collect::<Result<Vec<_>, _>>()?.as_flattened())
        };
        Ok(Self { inward: set(false)?, outward: set(true)?, roots: roots.to_vec() })
    }

    pub fn holds(&self, path: &Path, is_folder: bool) -> bool {
        // Joining nothing adds a slash, which `strip_prefix` would drop again.
        self.matches(path) || (is_folder && self.test(path, |below| below.join("")))
    }

    pub fn matches(&self, path: &Path) -> bool {
        self.test(path, Path::to_owned)
    }

    fn test(&self, path: &Path, form: fn(&Path) -> PathBuf) -> bool {
        let matches_inward = || {
            let below = self.roots.iter().find_map(|root| paths::below(path, root));
            // Outside every root, only a glob for any depth can match.
            let below = below.unwrap_or(path);
            !below.as_os_str().is_empty() && self.inward.is_match(form(below))
        };
        let matches_outward = || {
            self.roots
                .first()
                .is_some_and(|root| self.outward.is_match(form(&relative(path, root))))
        };
        (!self.inward.is_empty() && matches_inward())
            || (!self.outward.is_empty() && matches_outward())
    }
}
