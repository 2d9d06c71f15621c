//! Which files of a work tree are the project's own: git's ignore rules and attributes, and the
//! folders that hold other people's code.

mod attributes;
mod folders;
mod settings;
mod vendored;

pub use self::attributes::Marks;
pub use self::folders::Tree;
