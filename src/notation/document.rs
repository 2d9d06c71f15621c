//! Files that people write by hand, and the places of their mistakes.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use toml::Spanned;

use super::list::List;
use crate::names::unknown_word;
use crate::source::{Lines, Position};

/// A file of settings or rules, which can say where a mistake in it is.
#[derive(Clone, Debug)]
pub struct Document {
    pub path: PathBuf,
    pub text: Cow<'static, str>,
}

/// Something wrong in a [`Document`].
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd, thiserror::Error)]
pub struct Mistake {
    pub path: PathBuf,
    pub position: Option<Position>,
    pub message: String,
}

impl Document {
    pub const fn is_built_in(&self) -> bool {
        matches!(self.text, Cow::Borrowed(_))
    }

    pub fn parse<Content: DeserializeOwned>(&self) -> Result<Content, Mistake> {
        toml::from_str(&self.text).map_err(|error| self.toml_mistake(&error))
    }

    pub fn mistake(&self, at: Range<usize>, message: impl Into<String>) -> Mistake {
        let offset = self.text.floor_char_boundary(at.start) as u32;
        let position = Lines::new(&self.text).position(&self.text, offset);
        Mistake { position: Some(position), ..Mistake::in_file(&self.path, message) }
    }

    /// Checks each word of a list, and points at the first that fails.
    pub fn check_each(
        &self,
        words: &Spanned<List<String>>,
        check: impl Fn(&str) -> Result<(), String>,
    ) -> Result<(), Mistake> {
        words.get_ref().iter().try_for_each(|word| {
            check(word).map_err(|message| {
                let written = self.text.get(words.span()).unwrap_or_default();
                let at = words.span().start + written.find(&format!("\"{word}\"")).unwrap_or(0);
                self.mistake(at..at, message)
            })
        })
    }

    pub fn toml_mistake(&self, error: &toml::de::Error) -> Mistake {
        let message = reworded(error.message()).unwrap_or_else(|| error.message().to_owned());
        self.mistake(error.span().unwrap_or_default(), message)
    }
}

/// Serde lists every valid word; users want the one that they meant.
fn reworded(message: &str) -> Option<String> {
    if message == "invalid type: map, expected a sequence" {
        return Some("expected a list; the heading of each such table has double brackets".into());
    }
    let (what, rest) = (message.strip_prefix("unknown field `").map(|rest| ("key", rest)))
        .or_else(|| message.strip_prefix("unknown variant `").map(|rest| ("value", rest)))?;
    let (word, expected) = rest.rsplit_once("`, expected ")?;
    Some(unknown_word(what, word, expected.split('`').skip(1).step_by(2)))
}

impl Mistake {
    pub fn in_file(path: &Path, message: impl Into<String>) -> Self {
        Self { path: path.to_owned(), position: None, message: message.into() }
    }

    pub fn unreadable(path: &Path, cause: impl fmt::Display) -> Self {
        Self::in_file(path, format!("cannot read it: {cause}"))
    }
}

impl fmt::Display for Mistake {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.path.display())?;
        if let Some(Position { line, column }) = self.position {
            write!(formatter, ":{line}:{column}")?;
        }
        write!(formatter, ": {}", self.message)
    }
}
