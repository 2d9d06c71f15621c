//! `lint.toml`: its form, how files build on each other, and which one applies to a file.

mod file;
mod finder;
mod layer;
mod load;
mod loaded;
mod names;
mod options;
mod own_folders;
mod path_globs;
mod slips;

pub use self::file::schema;
pub use self::finder::Finder;
pub use self::loaded::Config;
pub use self::names::{place_for_settings, settings_in};
pub use self::options::Options;
