//! `misnomer rename`

mod arguments;
mod command;
mod ledger;
mod wishes;

pub use self::arguments::Arguments;
pub use self::command::run;
