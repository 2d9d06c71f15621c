//! The misspellings that the `typos-dict` crate knows, less `rules/accepted-spellings.txt`.

use std::sync::LazyLock;

use fst::Map;

use super::word_filter;

/// A shorter word is too often an abbreviation.
const FEWEST_LETTERS: usize = 6;
const MOST_LETTERS: usize = 40;

static CORRECTIONS: &str = include_str!(concat!(env!("OUT_DIR"), "/corrections.txt"));
static FILTER: &[u8; word_filter::BYTES] =
    include_bytes!(concat!(env!("OUT_DIR"), "/misspellings.bits"));
/// For each misspelling, where its line in [`CORRECTIONS`] starts.
static INDEX: LazyLock<Map<&[u8]>> = LazyLock::new(|| {
    let bytes: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/misspellings.fst"));
    Map::new(bytes).expect("the build script wrote a sound map")
});

/// The misspelt words of a name, each with the words that may be meant.
pub fn misspellings(name: &str) -> impl Iterator<Item = (&str, Vec<&'static str>)> {
    let is_plain = name.len() >= FEWEST_LETTERS && name.is_ascii();
    let long = words(if is_plain { name } else { "" }).filter(|it| it.len() >= FEWEST_LETTERS);
    long.filter_map(|word| {
        let (byte, mask) = word_filter::place(word);
        (FILTER[byte] & mask != 0).then_some(())?;
        let mut buffer = [0; MOST_LETTERS];
        let lower = buffer.get_mut(..word.len())?;
        lower.copy_from_slice(word.as_bytes());
        lower.make_ascii_lowercase();
        let line = CORRECTIONS[INDEX.get(lower)? as usize..].lines().next()?;
        let meant: Vec<_> = line.split(',').collect();
        let before = &name[..word.as_ptr().addr() - name.as_ptr().addr()];
        (!meant.iter().any(|it| is_cut_wrongly(before, word, it))).then_some((word, meant))
    })
}

/// `allELements` and `modAactual` spell their words rightly, and only a capital misleads.
fn is_cut_wrongly(before: &str, word: &str, meant: &str) -> bool {
    let ([.., last], [first, rest @ ..], [own, tail @ ..]) =
        (before.as_bytes(), word.as_bytes(), meant.as_bytes())
    else {
        return false;
    };
    let starts_earlier =
        *last == own.to_ascii_uppercase() && tail.eq_ignore_ascii_case(word.as_bytes());
    starts_earlier || (first.is_ascii_uppercase() && rest == meant.as_bytes())
}

/// Every name is split here, so this does without the allocations and the acronyms of `split`.
fn words(name: &str) -> impl Iterator<Item = &str> {
    let mut rest = name;
    std::iter::from_fn(move || {
        rest = &rest[rest.bytes().position(|it| it.is_ascii_alphabetic())?..];
        let capitals = rest.bytes().take_while(u8::is_ascii_uppercase).count();
        let small = rest.bytes().skip(capitals).take_while(u8::is_ascii_lowercase).count();
        let length = if capitals > 1 && small > 0 { capitals - 1 } else { capitals + small };
        let word;
        (word, rest) = rest.split_at(length);
        // In `URLsToVisit` and `XMLparser` the capitals do not show where a word ends.
        Some(if capitals > 1 && small == 1 { "" } else { word })
    })
}

#[cfg(test)]
mod tests {
    use super::misspellings;

    #[test]
    fn finds_long_words_in_any_case() {
        let found = |name| misspellings(name).collect::<Vec<_>>();
        assert_eq!(found("MAX_TRESHOLD2"), [("TRESHOLD", vec!["threshold"])]);
        assert_eq!(found("$httpRecieveAll"), [("Recieve", vec!["receive"])]);
        assert_eq!(found("teh_writeable_colour_ontext"), []);
    }

    #[test]
    fn a_stray_capital_is_no_misspelling() {
        assert_eq!(misspellings("allELements_modAactual").count(), 0);
        assert_eq!(misspellings("allLements_aactual").count(), 2);
    }
}
