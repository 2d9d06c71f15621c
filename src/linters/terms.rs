//! What one linter's settings say about one file.

use std::fmt::Display;
use std::path::Path;
use std::sync::Arc;

use serde::de::DeserializeOwned;

use super::entry::Entry;
use crate::check::excuse::Adopted;
use crate::escape::printable;
use crate::neighbours::Neighbours;

#[derive(Debug, Default, PartialEq)]
pub struct Terms {
    /// As `[[permit]]` tables.
    pub permits: Vec<Entry>,
    /// As `[[convention]]` tables, of which the last that matches wins. A plain run accepts these
    /// styles, and `init` demands them.
    pub demands: Vec<Entry>,
    /// What could not be read or translated, each starting with its file.
    pub passed_over: Vec<String>,
}

impl Terms {
    pub fn permit(&mut self, entry: Entry) {
        let by = entry.reason.clone();
        self.permits.push(entry.set("by", [by]));
    }

    pub fn demand(&mut self, entry: Entry) {
        self.demands.push(entry);
    }

    pub fn pass_over(&mut self, what: impl Display) {
        let what = printable(&what.to_string()).into_owned();
        if !self.passed_over.contains(&what) {
            self.passed_over.push(what);
        }
    }

    /// Compiles the entries, once for all files that have the same ones.
    pub fn adopted(&self, neighbours: &Neighbours<'_>) -> Arc<Adopted> {
        neighbours.remember(Path::new(&format!("{self:?}")), |_| {
            let mut adopted =
                Adopted { passed_over: self.passed_over.clone(), ..Adopted::default() };
            let notes = &mut adopted.passed_over;
            adopted.permits.extend(self.permits.iter().filter_map(|it| compiled(it, notes)));
            let style = |it: &Entry| Some((it.reason.clone(), compiled(it, notes)?));
            adopted.styles.extend(self.demands.iter().filter_map(style));
            adopted
        })
    }
}

fn compiled<Table: DeserializeOwned>(entry: &Entry, notes: &mut Vec<String>) -> Option<Table> {
    entry.read().map_err(|cause| notes.push(cause)).ok()
}
