//! The values that `lint.toml` and rule folders share, and how a mistake in either is reported.

mod clues;
mod document;
mod essentials;
mod globs;
mod list;
mod pattern;

pub use self::clues::Clues;
pub use self::document::{Document, Mistake};
pub use self::globs::Globs;
pub use self::list::List;
pub use self::pattern::{Pattern, Replacement};
