//! JavaScript and TypeScript.

mod imports;
mod literal;
mod reading;
mod renaming;

pub use self::imports::locate;
pub use self::literal::exported_literal;
pub use self::reading::PARSER;
pub use self::renaming::resolve;
