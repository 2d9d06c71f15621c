//! What the walk keeps track of besides the scopes.

use crate::fix::walker;
use crate::source::Span;

pub type Walker<'a, 'g> = walker::Walker<'a, 'g, State>;

#[derive(Default)]
pub struct State {
    /// The innermost block, which is as far as a pattern's variables can reach.
    pub block: Span,
    /// Whether the file declares an interface that would make a lambda serializable.
    pub has_serializable_lambdas: bool,
}
