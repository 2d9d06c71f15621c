//! The disk and git: settings, finding and opening files, their neighbours, known results, and
//! writing. Only this module and the commands do IO.

pub mod atomic;
pub mod baseline;
pub mod cache;
pub mod config;
pub mod disk;
mod followed;
pub mod git;
mod listings;
pub mod paths;
mod rewrite;
pub mod run;
mod tree;
mod view;

pub use self::followed::Followed;
pub use self::rewrite::{Obstacle, Rewrite, save_all};
pub use self::view::Project;
