//! What checking the files of a run comes to.

use super::survey::{Survey, Visited};
use crate::check::{Checked, Finding};

pub type Report = Survey<Checked>;

impl Report {
    pub fn findings(&self) -> impl Iterator<Item = (&Visited<Checked>, &Finding)> {
        self.files
            .iter()
            .flat_map(|file| file.done.findings.iter().map(move |finding| (file, finding)))
    }
}
