//! A language is a folder of data. This module turns such folders into languages, and picks one for
//! a file.

mod claims;
mod definition;
mod detect;
mod folder;
mod generated;
mod language;
mod merge;
mod registry;
mod server;
mod yielding;

pub use self::detect::Detection;
pub use self::folder::{Folder, Identity, MAIN_FILE};
pub use self::generated::Skip;
pub use self::language::Language;
pub use self::registry::Registry;
pub use self::server::{Globals, Server};
