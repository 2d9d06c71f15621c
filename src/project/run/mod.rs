//! Finding the files of a run, opening them, and working on them in parallel.

mod guard;
mod open;
mod report;
mod survey;
mod target;
mod threads;
mod twins;
mod walk;
mod witness;

pub use self::guard::guarded;
pub use self::open::{OpenFile, Passed, open};
pub use self::report::Report;
pub use self::survey::{Scope, Survey, Visited, survey};
pub use self::target::{Content, Target};
pub use self::threads::pool;
pub use self::walk::{folders, is_excluded};
