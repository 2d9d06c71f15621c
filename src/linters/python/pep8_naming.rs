//! The `N` rules, which Ruff and Flake8 share.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::{Table, toml};

use crate::linters::common::{Cover, glob_pattern, named};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Data {
    pub checks: BTreeMap<String, Cover>,
    /// What `classmethod-decorators` asks of a first parameter.
    class_receiver: Table,
}

#[derive(Default)]
pub struct Settings<'s> {
    /// The codes that are picked or ignored in so many words.
    pub verdicts: BTreeMap<&'s str, bool>,
    /// Prefixes of the codes that are ignored in this file.
    pub ignored_here: Vec<&'s str>,
    pub ignored_names: Vec<&'s str>,
    pub class_decorators: Vec<&'s str>,
    pub static_decorators: Vec<&'s str>,
}

impl Settings<'_> {
    /// Takes `select` and `ignore`. The longer prefix wins, and of equals the one that ignores.
    pub fn decide<'d>(
        data: &'d Data,
        selected: &[&str],
        ignored: &[&str],
    ) -> impl Iterator<Item = (&'d str, bool)> {
        data.checks.keys().filter_map(move |code| {
            let (picks, ignores) = (specificity(selected, code), specificity(ignored, code));
            picks.or(ignores).map(|_| (code.as_str(), picks > ignores))
        })
    }

    pub fn translate(&self, inquiry: &Inquiry<'_>, data: &Data, file: &str, terms: &mut Terms) {
        let picks_some = self.verdicts.values().any(|&is_on| is_on);
        for (code, cover) in &data.checks {
            let is_off = self.verdicts.get(code.as_str()).map_or(picks_some, |is_on| !is_on);
            if is_off || specificity(&self.ignored_here, code).is_some() {
                terms.permit(cover.permit(format!("{code} being off in {file}")));
            }
        }
        let patterns = self.ignored_names.iter().map(|it| glob_pattern(it));
        if let Some(names) = named(inquiry, patterns, file, terms) {
            terms.permit(
                Cover::default().narrowed(&names).permit(format!("ignore-names in {file}")),
            );
        }
        if let Some(receivers) = receivers(&self.static_decorators) {
            let reason = format!("staticmethod-decorators in {file}");
            terms.permit(receivers.demand(reason).set("rules", ["naming/receiver-name"]));
        }
        if let Some(receivers) = receivers(&self.class_decorators) {
            let reason = format!("classmethod-decorators in {file}");
            terms.demand(receivers.demand(reason).and(&data.class_receiver));
        }
    }
}

fn receivers(decorators: &[&str]) -> Option<Cover> {
    let names: Vec<_> = decorators.iter().filter_map(|path| path.rsplit('.').next()).collect();
    (!names.is_empty()).then(|| {
        Cover::default().narrowed(&toml! {
            with = "receiver"
            parent = { annotated = names }
        })
    })
}

/// The length of the longest of `prefixes` that covers `code`.
fn specificity(prefixes: &[&str], code: &str) -> Option<usize> {
    let prefixes = prefixes.iter().map(|&prefix| if prefix == "ALL" { "" } else { prefix });
    prefixes.filter(|prefix| code.starts_with(prefix)).map(str::len).max()
}
