//! What the rules may ask about the project around a file.

use std::sync::Arc;

use super::pardon::Pardon;
use crate::check::naming::Convention;
use crate::facts::{DeclarationId, Facts, Signature};
use crate::neighbours::Neighbours;
use crate::syntax::Input;

/// Each answer may cost reading other files.
pub trait Witness {
    /// The `[[dictated]]` tables of the language.
    fn dictated(&self) -> &[Pardon];

    /// The settings of each of the language's own linters.
    fn adopted(&self) -> &[Arc<Adopted>];

    /// What was left out of [`Self::adopted`], if that has been asked for.
    fn passed_over(&self) -> Vec<String>;

    /// The spell checker's list that accepts this word, or the whole name that it is in.
    fn word_list_with(&self, word: &str, name: &str) -> Option<String>;

    /// Another name in the file's folder that differs from its own only in case.
    fn twin(&self) -> Option<&str> {
        None
    }

    fn neighbours(&self) -> &Neighbours<'_>;

    fn family<'w, 'a>(&'w self, input: Input<'a>, facts: &'w Facts<'a>) -> Box<dyn Family + 'w>;
}

/// What the types of one file descend from.
pub trait Family {
    /// The base that declares this name too, and its file.
    fn bequeather(&self, id: DeclarationId) -> Option<String>;

    /// The bases of a type's bases and so on, as far as the project shows them.
    fn ancestors(&self, id: DeclarationId) -> Vec<String>;

    /// What other files declare for a function: its prototypes, or the methods that it overrides.
    /// With `unlike`, a header is parsed only if it seems to name those parameters in another order,
    /// and a base nearby that names them alike ends the search.
    fn declarations_of(&self, id: DeclarationId, unlike: Option<&Signature>) -> Vec<Declared>;
}

/// A function as another file declares it.
pub struct Declared {
    /// Its path and line.
    pub place: String,
    pub owner: Option<String>,
    pub is_inherited: bool,
    pub signature: Signature,
}

/// Another linter's settings for one file, in our terms.
#[derive(Default)]
pub struct Adopted {
    pub permits: Vec<Pardon>,
    /// The styles that it names, each after the place that names it. The last that matches wins.
    pub styles: Vec<(String, Convention)>,
    /// What could not be read or translated.
    pub passed_over: Vec<String>,
}
