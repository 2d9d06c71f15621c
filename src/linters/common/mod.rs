//! What several readers are made from.

mod checks;
mod cover;
pub mod editorconfig;
pub mod gradle;
mod layers;
mod matching;
mod places;
mod shape;

pub use self::checks::permit_those_off;
pub use self::cover::{Cover, data, everything, matching, none_of};
pub use self::layers::{Layer, layers, load, nearest, overlay};
pub use self::matching::{
    glob_covers, glob_matches, glob_pattern, ignoring_file, is_found, is_ignored,
    loose_glob_matches, named, pattern,
};
pub use self::places::{below, first_file, located, nearest_text, rooted, within};
pub use self::shape::Shape;
