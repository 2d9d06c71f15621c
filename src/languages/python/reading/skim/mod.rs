//! Hides from the parser the code that cannot bind a name, which is most of a program, and the
//! plainest ways to bind one, which are noted instead.
//!
//! It becomes `~"   "`, of the same length so that every offset holds. The lexer leaps over a
//! string, and the operator keeps it from counting as a literal or a docstring. The types and
//! defaults in a signature become spaces.

mod line;
mod lines;
mod plain;
mod statements;

pub use self::plain::Plain;
pub use self::statements::{Skimmed, skimmed};
