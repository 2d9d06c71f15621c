//! One spelling for line ends and accents, and the way back from it.

use encoding_rs::Encoding;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::span::Span;

/// A text before it was normalized, and how to find an offset in it.
pub struct Original {
    pub text: String,
    /// Pairs of a normalized offset and its original one, after each change of length.
    pub anchors: Vec<(u32, u32)>,
}

impl Original {
    pub fn offset(&self, normalized: u32) -> u32 {
        let passed = self.anchors.partition_point(|&(at, _)| at <= normalized);
        let (from, to) = passed.checked_sub(1).map_or((0, 0), |last| self.anchors[last]);
        self.text.floor_char_boundary((to + normalized - from) as usize) as u32
    }
}

/// Turns CRLF and CR into LF, and composes accents.
pub fn normalize(text: String) -> (String, Option<Original>) {
    let (mut normal, mut anchors, mut done) = (String::new(), Vec::new(), 0);
    for piece in doubtful_pieces(&text).filter(|it| it.starts_with('\r') || !is_nfc(it)) {
        let place = Span::of(piece, &text).range();
        normal.push_str(&text[done..place.start]);
        let before = normal.len();
        if piece.starts_with('\r') {
            normal.push('\n')
        } else {
            normal.extend(piece.nfc())
        }
        done = place.end;
        if normal.len() - before != piece.len() {
            anchors.push((normal.len() as u32, done as u32));
        }
    }
    if done == 0 {
        return (text, None);
    }
    normal.push_str(&text[done..]);
    (normal, Some(Original { text, anchors }))
}

/// Those with a carriage return, or with anything beyond ASCII.
fn doubtful_pieces(text: &str) -> impl Iterator<Item = &str> {
    let (mut at, mut ascii_end) = (0, 0);
    std::iter::from_fn(move || {
        if ascii_end <= at {
            ascii_end = at + Encoding::ascii_valid_up_to(&text.as_bytes()[at..]);
        }
        let start = match memchr::memchr(b'\r', &text.as_bytes()[at..ascii_end]) {
            Some(ahead) => at + ahead,
            None if ascii_end == text.len() => return None,
            // An accent may compose with the letter before it.
            None => ascii_end.saturating_sub(1).max(at),
        };
        let piece = next_piece(&text[start..]);
        at = start + piece.len();
        Some(piece)
    })
}

/// A line end, or a character with the letters and marks beyond ASCII that may compose with it.
fn next_piece(text: &str) -> &str {
    if text.starts_with('\r') {
        return &text[..if text.starts_with("\r\n") { 2 } else { 1 }];
    }
    let composes = |next: char| {
        !next.is_ascii()
            && (next.is_alphabetic() || unicode_normalization::char::is_combining_mark(next))
    };
    let end = text.char_indices().skip(1).find(|&(_, next)| !composes(next));
    &text[..end.map_or(text.len(), |(at, _)| at)]
}

#[cfg(test)]
mod tests {
    use crate::source::{Source, Span};

    #[test]
    fn spans_lead_back_to_the_original_text() {
        let source = Source::new("a\r\ncafe\u{301} = 1\rnext".to_owned());
        assert_eq!(source.text(), "a\ncafé = 1\nnext");
        let original = |span| source.original_span(span).text(source.original());
        assert_eq!(original(Span::new(0, 1)), "a");
        assert_eq!(original(Span::new(2, 7)), "cafe\u{301}");
        assert_eq!(original(Span::new(12, 16)), "next");
    }
}
