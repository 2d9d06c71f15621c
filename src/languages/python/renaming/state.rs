//! What the walk keeps track of besides the scopes.

use rustc_hash::FxHashSet;

use crate::fix::walker;

pub type Walker<'a, 'g> = walker::Walker<'a, 'g, State<'a>>;

#[derive(Default)]
pub struct State<'a> {
    /// Directly in the body of a class, the names that it binds.
    pub attributes: FxHashSet<&'a str>,
    /// The names that the module imports.
    pub imports: FxHashSet<&'a str>,
    /// Whether a string here may hold code, as it does in an annotation.
    pub reads_strings: bool,
    /// Further names for `eval` and its like.
    pub peeping: FxHashSet<&'a str>,
}
