//! A shorter text for the parser, with the way back to the offsets of the full one.

use std::ops::Range;

use crate::source::Span;

pub struct Abridged {
    pub bytes: Vec<u8>,
    /// For each byte, its offset in the full text.
    origins: Vec<u32>,
    /// How much of the full text has been dealt with.
    done: u32,
}

impl Abridged {
    pub(super) fn with_room_for(tokens: usize) -> Self {
        let (bytes, origins) = (Vec::with_capacity(2 * tokens), Vec::with_capacity(2 * tokens));
        Self { bytes, origins, done: 0 }
    }

    /// Adds `text` in place of `span`. What lies before that shrinks to one blank.
    pub(super) fn push(
        &mut self,
        full: &[u8],
        span: Span,
        text: &[u8],
        is_in_word: impl Fn(u8) -> bool,
    ) {
        let gap = &full[Span::new(self.done, span.start).range()];
        let would_join = || {
            let ends = self.bytes.last().zip(text.first());
            ends.is_some_and(|(&last, &first)| is_in_word(last) && is_in_word(first))
        };
        if !gap.is_empty() || would_join() {
            self.bytes.push(if gap.contains(&b'\n') { b'\n' } else { b' ' });
            self.origins.push(self.done);
        }
        self.bytes.extend_from_slice(text);
        self.origins.extend((span.start..).take(text.len()));
        self.done = span.end;
    }

    /// Some grammars look for a line end forever, out of reach of the time limit.
    pub(super) fn end(&mut self, length: u32) {
        self.bytes.push(b'\n');
        self.origins.extend([self.done, length]);
    }

    /// Where a node lies in the full text.
    pub fn origin(&self, node: Range<usize>) -> Span {
        // One that takes in its line end does not take in the comments below.
        let ends_line = self.bytes[node.clone()].ends_with(b"\n");
        let end = if ends_line { self.origins[node.end - 1] + 1 } else { self.origins[node.end] };
        Span::new(self.origins[node.start], end.min(self.origins[self.bytes.len()]))
    }
}
