//! Checkstyle's XML files, and the Maven and Gradle settings that point to them.

mod checks;
mod discovery;
mod filters;
mod modules;

pub use self::checks::read;
