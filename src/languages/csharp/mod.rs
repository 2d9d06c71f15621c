//! C#.

mod access;
mod dialect;
mod extensions;
mod renaming;

pub use self::dialect::CSharp;
pub use self::renaming::resolve;
