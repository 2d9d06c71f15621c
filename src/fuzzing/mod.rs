//! What the targets in `.ci/fuzz/` run. Each function panics where its input shows a bug. The tests
//! run them too, on seeded input.

mod skimming;
mod targets;

pub use self::skimming::skimming;
pub use self::targets::{configuration, doc_comments, parsers, scanner, suppressions, words};
