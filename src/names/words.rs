//! Where the words of a name begin and end.

/// Splits a name into its words: `parseHTTPResponse2` into `parse`, `HTTP` and `Response2`.
///
/// Digits stay with the word before them, a plural `s` with its acronym (`userIDs`), and each of
/// `acronyms` stays whole (`OAuth`). A script without case has no word breaks but separators.
pub fn split<'n>(name: &'n str, acronyms: &[String]) -> Vec<&'n str> {
    let mut words = Vec::new();
    for mut rest in name.split(is_separator) {
        while !rest.is_empty() {
            let length =
                acronym_length(rest, acronyms).unwrap_or_else(|| word_length(rest, acronyms));
            let (word, after) = rest.split_at(length);
            words.push(word);
            rest = after;
        }
    }
    words
}

/// The runs of letters, digits and underscores in `text`.
pub fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it| !is_word_character(it)).filter(|run| !run.is_empty())
}

/// The run of them that `text` starts with, which may be empty.
pub fn leading_word(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches(is_word_character).len()]
}

pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The offsets at which `name` stands in `text` as a whole word.
pub fn mentions(name: &str, text: &str) -> impl Iterator<Item = usize> {
    let places = memchr::memmem::find_iter(text.as_bytes(), name);
    places.filter(move |&at| {
        text.is_char_boundary(at)
            && !text[..at].ends_with(is_word_character)
            && !text[at + name.len()..].starts_with(is_word_character)
    })
}

/// Whether two names differ in nothing but their case, their separators and their sigils.
pub fn is_same_words(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        let kept = name.bytes().filter(|it| !it.is_ascii_punctuation());
        kept.map(|it| it.to_ascii_lowercase())
    }
    letters(a).eq(letters(b)) && letters(a).next().is_some()
}

pub(super) const fn is_separator(character: char) -> bool {
    matches!(character, '_' | '-' | ' ')
}

/// The length of the longest acronym that `text` starts with, with a plural `s` and digits.
fn acronym_length(text: &str, acronyms: &[String]) -> Option<usize> {
    let lengths = acronyms.iter().filter(|acronym| !acronym.is_empty()).filter_map(|acronym| {
        let rest = text.strip_prefix(acronym.as_str())?;
        let rest = rest.strip_prefix('s').unwrap_or(rest).trim_start_matches(char::is_numeric);
        // `ID` does not start `IDLE`.
        let goes_on_in_capitals = acronym.ends_with(char::is_uppercase)
            && rest.starts_with(char::is_uppercase)
            && !rest.chars().nth(1).is_some_and(char::is_lowercase)
            && !acronyms.iter().any(|next| !next.is_empty() && rest.starts_with(next.as_str()));
        (!rest.starts_with(char::is_lowercase) && !goes_on_in_capitals)
            .then_some(text.len() - rest.len())
    });
    lengths.max()
}

fn word_length(text: &str, acronyms: &[String]) -> usize {
    let mut characters = text.char_indices();
    let Some((_, mut previous)) = characters.next() else { return 0 };
    let mut has_letter = previous.is_alphabetic();
    let mut has_lower_case = previous.is_lowercase();
    for (at, current) in characters {
        if current.is_uppercase() && has_letter {
            let after = &text[at + current.len_utf8()..];
            let starts_word = after.starts_with(char::is_lowercase)
                && !(previous.is_uppercase() && is_acronym_ending(after));
            let follows_word =
                has_lower_case || (previous.is_alphabetic() && !previous.is_uppercase());
            let starts_mixed_acronym = || {
                acronym_length(&text[at..], acronyms)
                    .is_some_and(|length| text[at..at + length].contains(char::is_lowercase))
            };
            if starts_word || follows_word || starts_mixed_acronym() {
                return at;
            }
        }
        has_letter |= current.is_alphabetic();
        has_lower_case |= current.is_lowercase();
        previous = current;
    }
    text.len()
}

/// Whether the lower-case letter that starts `text` closes an acronym, as in `IDs` and `IPv4`.
fn is_acronym_ending(text: &str) -> bool {
    text.strip_prefix('s').is_some_and(|rest| !rest.starts_with(char::is_lowercase))
        || text.strip_prefix('v').is_some_and(|rest| rest.starts_with(char::is_numeric))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_at_separators_and_humps() {
        let acronyms = ["OAuth".to_owned(), "iOS".to_owned(), "ID".to_owned()];
        for (name, words) in [
            ("parseHTTPResponse2", "parse HTTP Response2"),
            ("__MAX_DEPTH", "MAX DEPTH"),
            ("get-usr", "get usr"),
            ("userIDs", "user IDs"),
            ("URLsToVisit", "URLs To Visit"),
            ("toIPv4Address", "to IPv4 Address"),
            ("utf8Reader", "utf8 Reader"),
            ("UTF8Reader", "UTF8 Reader"),
            ("H2O", "H2O"),
            ("größeÄndern", "größe Ändern"),
            ("名前List", "名前 List"),
            ("newOAuthToken", "new OAuth Token"),
            ("iOSVersion", "iOS Version"),
            ("IDLE", "IDLE"),
        ] {
            assert_eq!(split(name, &acronyms).join(" "), words);
        }
    }
}
