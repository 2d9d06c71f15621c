//! A linter for names and pragmas. `docs/architecture.md` shows how the modules fit together.
//!
//! The interface is the command line; this library exports only what starts it.

mod check;
mod cli;
mod embedded;
mod escape;
mod facts;
mod fix;
#[cfg(any(fuzzing, test))]
pub mod fuzzing;
mod init;
mod languages;
mod limits;
mod lineage;
mod linters;
mod lsp;
mod names;
mod neighbours;
mod notation;
mod paths;
mod project;
mod rename;
mod report;
mod rule_folders;
mod source;
mod sync;
mod syntax;

pub use cli::main;
#[doc(hidden)]
pub use languages::grammar;
