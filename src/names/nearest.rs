//! Which known word a misspelt one was meant to be.

use strsim::osa_distance;

/// The known word that `word` is probably a slip for: one edit from a word of four or more
/// letters, or two from one of nine or more. Swapping two letters is one edit.
pub fn near_miss<'k>(word: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    closest(word, known, |length| match length {
        0..4 => 0,
        4..9 => 1,
        _ => 2,
    })
}

/// The known word to offer for `word`, which is certainly wrong, unless none resembles it.
pub fn nearest<'k>(word: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let known: Vec<_> = known.into_iter().collect();
    let lower = word.to_lowercase();
    let related = |other: &&str| {
        let other = other.to_lowercase();
        lower.len().min(other.len()) > 2 && (other.contains(&lower) || lower.starts_with(&other))
    };
    (known.iter().copied().find(|other| other.eq_ignore_ascii_case(word)))
        .or_else(|| closest(word, known.iter().copied(), |length| length.div_ceil(3)))
        .or_else(|| {
            known
                .iter()
                .copied()
                .filter(related)
                .min_by_key(|other| other.len().abs_diff(word.len()))
        })
}

/// Says that `word` is no valid `what`, and offers the nearest that is.
pub fn unknown_word<'k>(
    what: &str,
    word: &str,
    known: impl IntoIterator<Item = &'k str>,
) -> String {
    const MOST_TO_LIST: usize = 30;
    let known: Vec<_> = known.into_iter().collect();
    let advice = match nearest(word, known.iter().copied()) {
        Some(meant) => format!("; did you mean `{meant}`?"),
        None if (1..=MOST_TO_LIST).contains(&known.len()) => {
            format!("; expected one of `{}`", known.join("`, `"))
        }
        None => String::new(),
    };
    format!("unknown {what} `{word}`{advice}")
}

fn closest<'k>(
    word: &str,
    known: impl IntoIterator<Item = &'k str>,
    most_edits: impl Fn(usize) -> usize,
) -> Option<&'k str> {
    let length = word.chars().count();
    let near = known.into_iter().filter_map(|other| {
        let other_length = other.chars().count();
        // Nothing would be left of a short word.
        let most = most_edits(other_length).min(length.max(other_length).saturating_sub(1));
        let edits = (length.abs_diff(other_length) <= most).then(|| osa_distance(word, other))?;
        (edits <= most).then_some((edits, other))
    });
    near.min_by_key(|&(edits, _)| edits).map(|(_, other)| other)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn longer_words_tolerate_more_edits() {
        assert_eq!(near_miss("onec", ["once"]), Some("once"));
        assert_eq!(near_miss("omq", ["omp"]), None);
        assert_eq!(near_miss("genrat", ["generate"]), None);
        assert_eq!(near_miss("diagnstc", ["diagnostic"]), Some("diagnostic"));
    }

    #[test]
    fn one_letter_is_near_no_other() {
        assert_eq!(nearest("a", ["l"]), None);
        assert_eq!(nearest("a", ["l", "A"]), Some("A"));
        assert_eq!(nearest("p0", ["p1"]), Some("p1"));
    }
}
