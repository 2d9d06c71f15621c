//! Java.

mod renaming;
mod stubs;

pub use self::renaming::resolve;
pub use self::stubs::Java;
