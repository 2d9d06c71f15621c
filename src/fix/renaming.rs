//! The part of a language's definition that `--fix` gets.

use super::resolution::Resolution;
use crate::notation::{Globs, List, Pattern};
use crate::syntax::{Input, Syntax};

/// The code that knows a language's scopes. It is given the inert annotations, and gives `None`
/// for a text that does not parse in full.
pub type Resolver = for<'a> fn(&Input<'a>, &Globs) -> Option<Resolution<'a>>;

/// How a language's names are renamed.
pub struct Renaming {
    pub resolver: Resolver,
    /// Names that are never given, beside the keywords.
    pub reserved: Globs,
    /// Annotations that are known not to read the names in what they annotate.
    pub inert_annotations: Globs,
    /// Each finds a parameter's name in a doc comment, beside the patterns of `[docs]`.
    pub tags: List<Pattern>,
    /// Whether the files of a folder share their top-level names.
    pub has_packages: bool,
}

impl Renaming {
    /// Whether `name` is a word, and free for a declaration to take.
    pub fn may_give(&self, name: &str, syntax: &Syntax) -> bool {
        name.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '$'))
            && ![&syntax.keywords, &self.reserved].iter().any(|it| it.matches(name, false))
    }

    pub(super) fn resolve<'a>(&self, input: &Input<'a>) -> Option<Resolution<'a>> {
        (self.resolver)(input, &self.inert_annotations).map(Resolution::sorted)
    }
}
