//! Compares the first words of a comment with the name of a directive.

use serde::Deserialize;
use smallvec::SmallVec;

use crate::names::Edit;

/// More letters than the name of any directive has.
const MOST_LETTERS: usize = 40;
/// One word of at most this many letters is one edit from many ordinary words.
const SHORT_WORD: usize = 6;

/// The name of a directive, as its tool spells it.
#[derive(Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd)]
#[serde(from = "String")]
pub struct Phrase {
    pub text: String,
    letters: Vec<u8>,
    start: Start,
}

/// The set of the first few letters, of which one edit can take away only one.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct Start(u32);

impl Start {
    const LETTERS: usize = 5;

    pub fn of(text: &str) -> Self {
        let lead =
            text.bytes().take_while(|it| it.is_ascii_alphanumeric() || is_between_words(*it));
        let letters = lead.filter(u8::is_ascii_alphanumeric).take(Self::LETTERS);
        Self(letters.fold(0, |set, it| set | 1 << (it.to_ascii_lowercase() % 32)))
    }
}

/// The first words of a text, without their case and their punctuation.
pub struct Words<'t> {
    text: &'t str,
    letters: SmallVec<[u8; MOST_LETTERS]>,
    /// For each word, where it ends among the letters and in the text.
    ends: SmallVec<[(usize, usize); 8]>,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Likeness {
    /// The letters are right, whatever their case and the signs between them.
    Spelt,
    /// The signs are right, and the letters one edit away.
    Misspelt(Edit),
}

impl From<String> for Phrase {
    fn from(text: String) -> Self {
        Self { letters: Words::new(&text).letters.to_vec(), start: Start::of(&text), text }
    }
}

impl Phrase {
    pub fn is_short(&self) -> bool {
        self.letters.len() <= SHORT_WORD && self.letters.len() == self.text.len()
    }

    /// Rules out most comments before their words are read.
    pub const fn may_be_at(&self, start: Start) -> bool {
        let lacking = self.start.0 & !start.0;
        lacking & lacking.wrapping_sub(1) == 0
    }

    /// The start of `words` that stands for this name.
    pub fn written_in<'t>(&self, words: &Words<'t>) -> Option<(&'t str, Likeness)> {
        let near = words.ends.iter().filter(|(count, _)| count.abs_diff(self.letters.len()) <= 1);
        let mut starts = near.map(|&(count, end)| (&words.letters[..count], &words.text[..end]));
        let spelt = starts.clone().find(|(letters, _)| *letters == self.letters);
        spelt.map(|(_, written)| (written, Likeness::Spelt)).or_else(|| {
            starts.find_map(|(letters, written)| {
                let edit = Edit::between(&self.letters, letters)?;
                signs(written).eq(signs(&self.text)).then_some((written, Likeness::Misspelt(edit)))
            })
        })
    }
}

impl<'t> Words<'t> {
    pub fn new(text: &'t str) -> Self {
        let mut words = Self { text, letters: SmallVec::new(), ends: SmallVec::new() };
        for (at, byte) in text.bytes().chain([b'\n']).enumerate() {
            if words.letters.len() == MOST_LETTERS || !byte.is_ascii() {
                break;
            } else if byte.is_ascii_alphanumeric() {
                words.letters.push(byte.to_ascii_lowercase());
                continue;
            } else if words.letters.len() > words.ends.last().map_or(0, |it| it.0) {
                words.ends.push((words.letters.len(), at));
            }
            if !is_between_words(byte) {
                break;
            }
        }
        words
    }
}

const fn is_between_words(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b':' | b'-' | b'_' | b'.' | b'@')
}

/// What stands before and between the words, blanks aside.
fn signs(text: &str) -> impl Iterator<Item = &str> {
    text.split(char::is_alphanumeric).filter(|it| !it.is_empty()).map(str::trim)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn allows_one_kind_of_slip_at_a_time() {
        let phrase = Phrase::from("type: ignore".to_owned());
        let read = |text| phrase.written_in(&Words::new(text));
        assert_eq!(read("Type-ignore[a]"), Some(("Type-ignore", Likeness::Spelt)));
        assert_eq!(read("type:ingore"), Some(("type:ingore", Likeness::Misspelt(Edit::Swap))));
        assert_eq!(read("type ignored here"), None);
        assert_eq!(read("type: ignorance"), None);
    }
}
