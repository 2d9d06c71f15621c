//! `misnomer rename`: renames across a project through each language's own server, and takes its
//! word for nothing. `docs/renaming.md` says what is refused.

mod attempt;
mod client;
mod collisions;
mod document;
mod launch;
mod leftovers;
mod plan;
mod session;
mod workspace;

pub use self::attempt::Wish;
pub use self::launch::{Choice, Launch};
pub use self::plan::plan;
pub use self::workspace::Workspace;
