//! Python.

mod imports;
mod module;
mod reading;
mod renaming;

pub use self::imports::locate;
pub use self::module::Python;
pub use self::reading::PARSER;
#[cfg(any(fuzzing, test))]
pub use self::reading::unskimmed_facts;
pub use self::renaming::resolve;
