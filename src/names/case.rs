//! Judges the case of a name, and converts it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::held::Held;
use super::words::{is_separator, split};

/// A way to join words into a name.
#[derive(
    Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd, Deserialize, JsonSchema, Serialize,
)]
pub enum Case {
    #[serde(rename = "snake")]
    Snake,
    #[serde(rename = "UPPER_SNAKE")]
    UpperSnake,
    #[serde(rename = "camel")]
    Camel,
    Pascal,
    #[serde(rename = "kebab")]
    Kebab,
    #[serde(rename = "Mixed_Snake")]
    MixedSnake,
    /// No capitals, with dots between the words.
    #[serde(rename = "dotted")]
    Dotted,
    /// No capitals and no separators.
    #[serde(rename = "flat")]
    Flat,
    /// No capitals, with any separators.
    #[serde(rename = "lower")]
    Lower,
    /// No small letters, with any separators.
    #[serde(rename = "UPPER")]
    Upper,
    /// The style that nine in ten of the file's names of this kind have.
    #[serde(rename = "consistent")]
    Consistent,
    /// No demand.
    #[serde(rename = "any")]
    Any,
}

impl Case {
    /// The cases that tell names of several words apart. `Dotted` is last, since only where dots
    /// part words does a name that fits it not count as `Snake`.
    pub const STYLES: [Self; 7] = [
        Self::Snake,
        Self::UpperSnake,
        Self::Camel,
        Self::Pascal,
        Self::Kebab,
        Self::MixedSnake,
        Self::Dotted,
    ];

    /// The case written in itself, for messages.
    pub const fn label(self) -> &'static str {
        match self {
            Self::Snake => "snake_case",
            Self::UpperSnake => "UPPER_SNAKE_CASE",
            Self::Camel => "camelCase",
            Self::Pascal => "PascalCase",
            Self::Kebab => "kebab-case",
            Self::MixedSnake => "Mixed_Snake_Case",
            Self::Dotted => "dotted.case",
            Self::Flat => "flatcase",
            Self::Lower => "lower case",
            Self::Upper => "UPPER CASE",
            Self::Consistent => "consistent",
            Self::Any => "any case",
        }
    }

    /// Judges by the absence of wrong letters, so that scripts without case always fit.
    pub fn fits(self, name: &str) -> bool {
        let held = Held::by(name);
        let runs_together = || held.lacks(Held::SEPARATORS) || !separates_letters(name);
        match self {
            Self::Snake => held.lacks(Held::CAPITALS | Held::HYPHENS),
            Self::UpperSnake => held.lacks(Held::SMALL_LETTERS | Held::HYPHENS),
            Self::Camel => !name.starts_with(char::is_uppercase) && runs_together(),
            Self::Pascal => !name.starts_with(char::is_lowercase) && runs_together(),
            Self::Kebab => held.lacks(Held::CAPITALS | Held::UNDERSCORES),
            Self::MixedSnake => {
                held.lacks(Held::HYPHENS) && name.split('_').all(is_one_capitalized_word)
            }
            Self::Dotted | Self::Flat => held.lacks(Held::CAPITALS | Held::SEPARATORS),
            Self::Lower => held.lacks(Held::CAPITALS),
            Self::Upper => held.lacks(Held::SMALL_LETTERS),
            Self::Consistent | Self::Any => true,
        }
    }

    /// The style that `name` is written in, if it has one.
    pub fn of(name: &str) -> Option<Self> {
        Self::STYLES.into_iter().find(|style| style.fits(name))
    }

    /// Rewrites `name` in this case.
    pub fn convert(self, name: &str, acronyms: &[String]) -> String {
        let shouts = Self::Upper.fits(name);
        let words = split(name, acronyms);
        let is_acronym =
            |word: &str| word.matches(char::is_uppercase).count() > 1 && Self::Upper.fits(word);
        // Without a separator, nobody could tell where one acronym ends and the next begins.
        let runs_together = matches!(self, Self::Camel | Self::Pascal)
            && words[usize::from(self == Self::Camel).min(words.len())..]
                .windows(2)
                .any(|pair| pair.iter().all(|word| is_acronym(word)));
        let capital = |word: &str| match acronyms.iter().find(|it| it.eq_ignore_ascii_case(word)) {
            Some(acronym) => capitalized(acronym),
            None if shouts || (runs_together && is_acronym(word)) => {
                capitalized(&word.to_lowercase())
            }
            None => capitalized(word),
        };
        let mut converted = String::with_capacity(name.len() + 4);
        for (index, word) in words.iter().enumerate() {
            let joins_numbers =
                converted.ends_with(char::is_numeric) && word.starts_with(char::is_numeric);
            let (separator, word) = match self {
                Self::Snake => ("_", word.to_lowercase()),
                Self::UpperSnake => ("_", word.to_uppercase()),
                Self::Kebab => ("-", word.to_lowercase()),
                Self::MixedSnake => ("_", capital(word)),
                Self::Dotted => (".", word.to_lowercase()),
                Self::Flat => ("", word.to_lowercase()),
                Self::Camel if index == 0 => ("", lower_first_word(word, acronyms)),
                Self::Camel | Self::Pascal => (if joins_numbers { "_" } else { "" }, capital(word)),
                Self::Lower => return name.to_lowercase(),
                Self::Upper => return name.to_uppercase(),
                Self::Consistent | Self::Any => return name.to_owned(),
            };
            converted.extend([if index > 0 { separator } else { "" }, &word]);
        }
        converted
    }
}

/// `word` with its first letter in upper case.
pub fn capitalized(word: &str) -> String {
    let mut characters = word.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

pub fn has_case(character: char) -> bool {
    character.is_lowercase() || character.is_uppercase()
}

fn lower_first_word(word: &str, acronyms: &[String]) -> String {
    let fitting =
        |it: &&String| it.eq_ignore_ascii_case(word) && it.starts_with(char::is_lowercase);
    acronyms.iter().find(fitting).cloned().unwrap_or_else(|| word.to_lowercase())
}

/// A separator is needless beside a letter that has case, but not between digits (`v1_2`).
fn separates_letters(name: &str) -> bool {
    name.match_indices(is_separator).any(|(at, _)| {
        let after = &name[at + 1..];
        name[..at].ends_with(has_case)
            || after.starts_with(has_case)
            || after.starts_with(is_separator)
    })
}

fn is_one_capitalized_word(word: &str) -> bool {
    let has_hump =
        word.chars().zip(word.chars().skip(1)).any(|(a, b)| a.is_lowercase() && b.is_uppercase());
    !word.starts_with(char::is_lowercase) && !has_hump
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn converts_between_cases() {
        for (case, name, converted) in [
            (Case::Snake, "parseHTTPResponse", "parse_http_response"),
            (Case::Snake, "userIDs", "user_ids"),
            (Case::Camel, "MAX_DEPTH", "maxDepth"),
            (Case::Camel, "new_oauth_token", "newOAuthToken"),
            (Case::Pascal, "version_1_2", "Version1_2"),
            (Case::MixedSnake, "readXMLFile", "Read_XML_File"),
            (Case::Camel, "get_EVP_PKEY_CTX", "getEvpPkeyCtx"),
            (Case::Camel, "get_HTTP_reply", "getHTTPReply"),
            (Case::Kebab, "get_User", "get-user"),
        ] {
            assert_eq!(case.convert(name, &["OAuth".to_owned()]), converted);
        }
    }

    #[test]
    fn a_script_without_case_fits_every_style() {
        assert!(Case::STYLES.iter().all(|style| style.fits("名前")));
    }
}
