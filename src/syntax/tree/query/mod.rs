//! A parsed query file. `docs/queries.md` describes the notation.

mod cursor;
mod index;
mod parser;
mod shapes;
mod sieve;
mod vocabulary;

pub use self::parser::parse;
pub use self::shapes::{Chain, Condition, Form, Query, Role, Shape, Step, Test};
