//! The one way for the core to learn of other files. Whatever is asked is recorded, so that a
//! result is known to hold for as long as the answers stay the same.

mod contents;
mod digest;
mod files;
mod ignores;
mod index;
mod record;
mod snapshot;
mod sources;
mod verifier;

pub use self::contents::{Contents, Entry, EntryKind};
pub use self::digest::Digest;
pub use self::files::Files;
pub use self::record::Answer;
pub use self::snapshot::{Neighbours, Snapshot};
pub use self::sources::{Sources, distance};
pub use self::verifier::Verifier;
