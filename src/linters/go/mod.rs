//! golangci-lint, Staticcheck and revive. They share their checks, so one that any of them picks
//! stays on.

mod exclusions;
mod revive;
mod translation;
mod verdicts;

pub use self::translation::read;
