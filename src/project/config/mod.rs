//! `lint.toml`: its form, how files build on each other, and which one applies to a file.

mod file;
mod finder;
mod layer;
mod load;
mod loaded;
mod options;
mod own_folders;
mod path_globs;

pub use self::file::schema;
pub use self::finder::{FILE_NAME, Finder};
pub use self::loaded::Config;
pub use self::options::Options;
