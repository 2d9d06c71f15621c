//! JavaScript and TypeScript.

mod reading;
mod renaming;

pub use self::reading::PARSER;
pub use self::renaming::resolve;
