//! `--fix` and `--diff`

mod arguments;
mod fixer;
mod outcome;
mod packages;

pub use self::arguments::Arguments;
pub use self::fixer::Fixer;
pub use self::outcome::Outcome;
