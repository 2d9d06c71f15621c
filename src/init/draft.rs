//! A `lint.toml` in the making, with a comment on each entry.

use std::fmt::{self, Display, Formatter};

use toml::Value;

use crate::linters::Entry;

#[derive(Default)]
pub struct Draft {
    pub baseline: Option<String>,
    pub untranslated: Vec<String>,
    /// Each with its `paths`, of which there are none for the whole project.
    entries: Vec<(Vec<String>, Section, Entry)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Section {
    Convention,
    Permit,
}

impl Draft {
    pub fn followed_by(mut self, later: Self) -> Self {
        self.entries.extend(later.entries);
        self.untranslated.extend(later.untranslated);
        self
    }

    pub fn add(
        &mut self,
        paths: Vec<String>,
        section: Section,
        entries: impl IntoIterator<Item = Entry>,
    ) {
        self.entries.extend(entries.into_iter().map(|entry| (paths.clone(), section, entry)));
    }

    pub fn pass_over(&mut self, what: &str) {
        if !self.untranslated.iter().any(|it| it == what) {
            self.untranslated.push(what.to_owned());
        }
    }

    /// Makes warnings of what the conventions for `language` find.
    pub fn soften(&mut self, language: &str) {
        for (_, section, entry) in &mut self.entries {
            let is_own = entry.get("language").and_then(Value::as_str) == Some(language);
            if *section == Section::Convention && is_own && entry.get("level").is_none() {
                *entry = entry.clone().set("level", ["warn"]);
                entry.reason += " (a warning, since the code does not keep to it yet)";
            }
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
        if let Some(baseline) = &self.baseline {
            writeln!(out, "\nbaseline = {}", Value::from(baseline.as_str()))?;
        }
        let (general, special): (Vec<_>, Vec<_>) =
            self.entries.iter().partition(|it| it.0.is_empty());
        let mut current: &[String] = &[];
        for (paths, section, entry) in general.into_iter().chain(special) {
            if paths != current {
                writeln!(out, "\n[[override]]\npaths = {}", listed(paths))?;
                current = paths;
            }
            let outer = if paths.is_empty() { "" } else { "override." };
            let name = if *section == Section::Permit { "permit" } else { "convention" };
            entry.write(&[outer, name].concat(), out)?;
        }
        Ok(())
    }
}

/// On one line if that is short, or else on one for each.
fn listed(paths: &[String]) -> String {
    const WIDEST: usize = 90;
    let line = Value::from(paths.to_vec()).to_string();
    if line.len() <= WIDEST {
        return line;
    }
    let rows = paths.iter().map(|it| format!("  {},\n", Value::from(it.as_str())));
    format!("[\n{}]", String::from_iter(rows))
}
