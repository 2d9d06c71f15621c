//! A `lint.toml` in the making, with a comment on each entry.

use std::fmt::{self, Display, Formatter};

use toml::Value;

use crate::escape::printable;
use crate::linters::Entry;

#[derive(Default)]
pub struct Draft {
    pub allow: Vec<String>,
    pub conventions: Vec<Entry>,
    pub overrides: Vec<Override>,
    pub untranslated: Vec<String>,
}

pub struct Override {
    pub paths: Vec<String>,
    pub conventions: Vec<Entry>,
}

impl Draft {
    pub fn followed_by(mut self, later: Self) -> Self {
        self.allow.extend(later.allow);
        self.conventions.extend(later.conventions);
        self.overrides.extend(later.overrides);
        self.untranslated.extend(later.untranslated);
        self
    }

    /// Adds conventions for `paths`, or for all files where there are none.
    pub fn add(&mut self, paths: Vec<String>, conventions: Vec<Entry>) {
        if paths.is_empty() {
            self.conventions.extend(conventions);
        } else if !conventions.is_empty() {
            self.overrides.push(Override { paths, conventions });
        }
    }

    pub fn pass_over(&mut self, what: impl Display) {
        let what = printable(&what.to_string()).into_owned();
        if !self.untranslated.contains(&what) {
            self.untranslated.push(what);
        }
    }
}

impl Display for Draft {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "# Settings for misnomer. Only what differs from the defaults is here.")?;
        if !self.untranslated.is_empty() {
            writeln!(out, "\n# Not carried over:")?;
            self.untranslated.iter().try_for_each(|what| writeln!(out, "# - {what}"))?;
        }
        if !self.allow.is_empty() {
            writeln!(out, "\n# The names that Ruff or Flake8 is told to ignore.")?;
            writeln!(out, "allow = {}", Value::from(self.allow.clone()))?;
        }
        self.conventions.iter().try_for_each(|entry| entry.write("convention", out))?;
        for Override { paths, conventions } in &self.overrides {
            writeln!(out, "\n[[override]]\npaths = {}", Value::from(paths.clone()))?;
            conventions.iter().try_for_each(|entry| entry.write("override.convention", out))?;
        }
        Ok(())
    }
}
