//! Names as text: their words, their case, and how near two spellings are.

mod case;
mod edit;
mod held;
mod misspellings;
mod nearest;
mod word_filter;
mod words;

pub use self::case::{Case, capitalized, has_case};
pub use self::edit::Edit;
pub use self::misspellings::misspellings;
pub use self::nearest::{near_miss, nearest, unknown_word};
pub use self::words::{
    identifiers, is_same_words, is_word_character, leading_word, mentions, split,
};
