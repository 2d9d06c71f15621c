//! Answers the rules' questions about the project around an open file.

use std::sync::Arc;

use super::open::OpenFile;
use crate::check::excuse::{Adopted, Pardon, Witness};
use crate::facts::{DeclarationId, Facts};
use crate::linters::{self, Terms};

impl OpenFile<'_> {
    /// What the settings of the language's own linters say about it.
    pub fn terms(&self) -> Vec<Terms> {
        linters::read(&self.language.linters, &self.target.absolute, &self.neighbours)
    }
}

impl Witness for OpenFile<'_> {
    fn dictated(&self) -> &[Pardon] {
        &self.language.dictated
    }

    fn adopted(&self) -> &[Arc<Adopted>] {
        if self.settings.ignores_other_linters {
            return &[];
        }
        let adopt = |terms: &Terms| terms.adopted(&self.neighbours);
        self.adopted.get_or_init(|| self.terms().iter().map(adopt).collect())
    }

    fn passed_over(&self) -> Vec<String> {
        self.adopted.get().into_iter().flatten().flat_map(|it| &it.passed_over).cloned().collect()
    }

    fn bequeather(&self, _facts: &Facts<'_>, _id: DeclarationId) -> Option<String> {
        None
    }

    fn ancestors(&self, _facts: &Facts<'_>, _id: DeclarationId) -> Vec<String> {
        Vec::new()
    }
}
