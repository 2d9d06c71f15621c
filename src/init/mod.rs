//! Works out a `lint.toml` that fits a project, from its code and from other linters' settings.

mod carry;
mod census;
mod draft;
mod folders;
mod habits;
mod learn;
mod lesson;
mod pin;
mod proposal;
mod style;
mod table;

pub use self::proposal::{Proposal, propose};
