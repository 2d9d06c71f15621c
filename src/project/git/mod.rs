//! What git knows about the files, asked of the `git` program.

mod blobs;
mod changes;
mod repository;
mod staged;

pub use self::changes::Changes;
pub use self::repository::is_clean;
pub use self::repository::tracked;
pub use self::staged::staged;
