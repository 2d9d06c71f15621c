//! The code that adds what a language's data cannot say. A folder names it with `module = "..."`.

use std::path::Path;

use super::input::Input;
use super::tree::Tree;
use crate::facts::Facts;
use crate::neighbours::Neighbours;

pub trait Dialect: Sync {
    /// Reads what the file's neighbours say about it.
    fn surroundings(&self, _path: &Path, _neighbours: &Neighbours<'_>) -> Surroundings {
        Surroundings::default()
    }

    /// Rewrites a text that the grammar cannot follow, keeping every offset. Where branches of
    /// conditional compilation do not fit together, each further reading holds other ones.
    /// The facts in what it hides go to `hidden`, and join the others just before [`Self::refine`].
    fn readings<'a>(&self, _input: &Input<'a>, _hidden: &mut Facts<'a>) -> Vec<Vec<u8>> {
        Vec::new()
    }

    /// Adds to the facts after parents are linked and before marks apply. Declarations may be
    /// appended but not removed. `tree` is present where the language has a grammar, and lacks what
    /// the language skims.
    fn refine<'a>(&self, _input: &Input<'a>, _tree: Option<&Tree>, _facts: &mut Facts<'a>) {}
}

/// What a file inherits from its neighbours, gathered before it is checked.
#[derive(Clone, Debug, Default)]
pub struct Surroundings {
    /// Traits of the file's own declaration.
    pub traits: Vec<String>,
    /// Codes of the language's own linter that are silenced (`true`) or restored (`false`) for
    /// the whole file, outermost first.
    pub codes: Vec<(String, bool)>,
    /// Further words that are valid in its directives.
    pub known: Vec<String>,
    pub is_folder: bool,
    /// Whether it is read for another file, which sees no directives and nothing within a function.
    pub is_outlined: bool,
}
