//! The `[docs]` table of a folder.

use std::sync::OnceLock;

use serde::Deserialize;

use crate::facts::Selector;
use crate::notation::{Clues, Globs, List, Pattern};

/// How a language writes doc comments.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct DocStyle {
    /// Matches the start of a doc comment. Without it, the front end attaches them.
    pub prefix: Option<Pattern>,
    /// Matches the start of a doc comment that follows its declaration.
    pub following: Option<Pattern>,
    /// Whether a blank line parts a comment from the declaration below.
    pub adjacent: bool,
    /// What else may stand between the two.
    pub between: Option<Pattern>,
    /// Each finds a name, or several with commas between them, in its first group.
    pub parameter: List<Pattern>,
    /// Headings above lists of parameters, in the Google and NumPy styles.
    pub sections: Headings,
    pub lists: Vec<ParameterList>,
    /// Types that may stand bare before the name of a parameter.
    pub types: Globs,
    /// Comments whose parameters are not compared, as they describe something else too.
    pub ignore: Option<Pattern>,
    /// Finds the page that a comment adds to, which is otherwise that of its own declaration.
    pub topic: Option<Pattern>,
    /// The declarations that need a comment. The default is the public ones.
    pub required: List<Selector>,
    /// The declarations whose comment starts with their name.
    pub starts_with_name: List<Selector>,
    /// Finds the word that a comment starts with.
    pub first_word: Option<Pattern>,
}

/// Parameters that are listed below a heading.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ParameterList {
    /// Its first group is the list.
    pub within: Pattern,
    /// Its first group is a name in that.
    pub entry: Pattern,
}

#[derive(Debug, Default, Deserialize)]
#[serde(transparent)]
pub struct Headings {
    all: List<String>,
    #[serde(skip)]
    clues: OnceLock<Option<Clues>>,
}

impl Headings {
    pub fn has(&self, text: &str) -> bool {
        self.all.iter().any(|heading| heading == text)
    }

    /// An offset in the first line of `text` that may be one.
    pub fn first_in(&self, text: &str) -> Option<usize> {
        match self.clues.get_or_init(|| Clues::among(&self.all)) {
            Some(clues) => clues.find(text),
            None => (!self.all.is_empty() && !text.is_empty()).then_some(0),
        }
    }
}
