//! `.credo.exs`, as far as it is literal.

mod checks;
mod literal;

pub use self::checks::read;
