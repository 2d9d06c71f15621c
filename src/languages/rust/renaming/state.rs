//! What the walk keeps track of besides the scopes.

use rustc_hash::FxHashSet;

use crate::fix::resolution::BindingId;
use crate::fix::walker;
use crate::syntax::Grammar;

pub type Walker<'a, 'g> = walker::Walker<'a, 'g, State<'a>>;

pub struct State<'a> {
    pub grammar: &'a Grammar,
    pub own_macros: FxHashSet<&'a str>,
    pub wildcards: Wildcards,
    /// The generic parameters in scope that are not yet pinned by a macro.
    pub generics: Vec<BindingId>,
    /// Whether an attribute that we do not know receives the current code.
    pub is_watched: bool,
    pub macro_depth: usize,
}

/// Where the wildcard imports in scope come from.
#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
pub enum Wildcards {
    None,
    /// The standard library, whose constants all start with a capital.
    Standard,
    Other,
}
