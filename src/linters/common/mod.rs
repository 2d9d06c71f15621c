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
pub use self::layers::{Layer, MOST_LAYERS, base, layers, load, nearest, overlay, surrounding};
pub use self::matching::{
    glob_covers, glob_matches, glob_pattern, ignoring, ignoring_file, ignoring_in_file, is_found,
    loose_glob_matches, named, pattern,
};
pub use self::places::{below, first_file, located, nearest_text, rooted, steps, within};
pub use self::shape::Shape;
