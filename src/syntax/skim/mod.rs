//! Spares a grammar what can give no fact: comments, indents, and the statements and expressions
//! that declare nothing. That is most of a file, and a parser's time goes by the token.
//!
//! What may give a fact is data, in a folder's `[skim]` table. When in doubt, the table keeps.

mod abridged;
mod phrase;
mod skimmer;
mod table;
mod tokens;
mod vocabulary;
mod walk;

pub use self::skimmer::{Skimmed, Skimmer};
