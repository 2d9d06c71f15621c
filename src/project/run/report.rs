//! What checking the files of a run comes to.

use std::collections::BTreeSet;

use super::survey::{Survey, Visited};
use crate::check::{Checked, Excused, Finding};

pub type Report = Survey<Checked>;

impl Report {
    pub fn findings(&self) -> impl Iterator<Item = (&Visited<Checked>, &Finding)> {
        self.files
            .iter()
            .flat_map(|file| file.done.findings.iter().map(move |finding| (file, finding)))
    }

    pub fn excused(&self) -> impl Iterator<Item = (&Visited<Checked>, &Excused)> {
        self.files.iter().flat_map(|file| file.done.excused.iter().map(move |it| (file, it)))
    }

    pub fn permitted(&self) -> usize {
        self.files.iter().map(|file| file.done.permitted).sum()
    }

    /// What could not be read of other linters' settings.
    pub fn passed_over(&self) -> BTreeSet<&str> {
        self.files.iter().flat_map(|file| &file.done.passed_over).map(String::as_str).collect()
    }
}
