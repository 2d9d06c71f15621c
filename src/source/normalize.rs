//! One spelling for line ends and accents, and the way back from it.

use unicode_normalization::{UnicodeNormalization, is_nfc};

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
    let has_returns = memchr::memchr(b'\r', text.as_bytes()).is_some();
    if !has_returns && (text.is_ascii() || is_nfc(&text)) {
        return (text, None);
    }
    let mut normal = String::with_capacity(text.len());
    let mut anchors = Vec::new();
    let mut rest = text.as_str();
    while !rest.is_empty() {
        let (before, piece) = (normal.len(), next_piece(rest));
        match piece {
            "\r" | "\r\n" => normal.push('\n'),
            _ if piece.is_ascii() => normal.push_str(piece),
            _ => normal.extend(piece.nfc()),
        }
        rest = &rest[piece.len()..];
        if normal.len() - before != piece.len() {
            anchors.push((normal.len() as u32, (text.len() - rest.len()) as u32));
        }
    }
    (normal, Some(Original { text, anchors }))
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
