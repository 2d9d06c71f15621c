//! Answers the rules' questions about the project around an open file.

use std::cell::LazyCell;
use std::sync::Arc;

use super::open::OpenFile;
use crate::check::excuse::{Adopted, Declared, Family, Pardon, Witness};
use crate::facts::{DeclarationId, Facts, Signature};
use crate::lineage::Heritage;
use crate::linters::{self, Terms};
use crate::neighbours::Neighbours;
use crate::syntax::Input;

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

    fn word_list_with(&self, word: &str, name: &str) -> Option<String> {
        let ask = || linters::word_list_with(word, name, &self.target.absolute, &self.neighbours);
        (!self.settings.ignores_other_linters).then(ask)?
    }

    fn twin(&self) -> Option<&str> {
        self.target.twin.as_deref()
    }

    fn neighbours(&self) -> &Neighbours<'_> {
        &self.neighbours
    }

    fn family<'w, 'a>(&'w self, input: Input<'a>, facts: &'w Facts<'a>) -> Box<dyn Family + 'w> {
        let build = move || {
            Heritage::new(
                &self.language.lineage,
                self.language.id(),
                input,
                facts,
                &self.neighbours,
            )
        };
        Box::new(LazyCell::new(build))
    }
}

impl<'h, 'a: 'h, Build: FnOnce() -> Heritage<'h, 'a>> Family for LazyCell<Heritage<'h, 'a>, Build> {
    fn bequeather(&self, id: DeclarationId) -> Option<String> {
        Heritage::bequeather(self, id)
    }

    fn ancestors(&self, id: DeclarationId) -> Vec<String> {
        Heritage::ancestors(self, id)
    }

    fn declarations_of(&self, id: DeclarationId, unlike: Option<&Signature>) -> Vec<Declared> {
        Heritage::declarations_of(self, id, unlike)
    }
}
