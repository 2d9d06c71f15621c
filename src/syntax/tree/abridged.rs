//! A shorter text for the parser, whose time goes by the byte and by the token.

use crate::source::Span;

/// What the parser reads in place of a span. The node that it makes of it gets the whole span.
pub struct Stub {
    pub span: Span,
    pub text: &'static str,
}

pub struct Abridged {
    pub bytes: Vec<u8>,
    /// For each byte, and for the end, its offset in the full text.
    origins: Vec<u32>,
}

impl Abridged {
    /// `stubs` are in the order of the text, and do not overlap.
    pub fn new(full: &[u8], stubs: &[Stub]) -> Self {
        let (mut bytes, mut origins, mut next) = (Vec::new(), Vec::new(), 0);
        for &Stub { span, text } in stubs {
            bytes.extend_from_slice(&full[Span::new(next, span.start).range()]);
            bytes.extend_from_slice(text.as_bytes());
            origins.extend(next..span.start);
            origins.resize(bytes.len(), span.start);
            next = span.end;
        }
        bytes.extend_from_slice(&full[next as usize..]);
        origins.extend(next..=full.len() as u32);
        Self { bytes, origins }
    }

    pub fn origin(&self, offset: usize) -> usize {
        self.origins[offset] as usize
    }
}
