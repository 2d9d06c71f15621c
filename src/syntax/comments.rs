//! Block comments that nest, for the dialects that read tokens themselves.

/// The length of the comment that `bytes` start with. One that is never closed ends with them.
pub fn nested_length(bytes: &[u8], open: &[u8; 2], close: &[u8; 2]) -> usize {
    let (mut at, mut depth) = (open.len(), 1_usize);
    while depth > 0 {
        match bytes.get(at..at + 2) {
            Some(pair) if pair == open => (at, depth) = (at + 2, depth + 1),
            Some(pair) if pair == close => (at, depth) = (at + 2, depth - 1),
            Some(_) => at += 1,
            None => return bytes.len(),
        }
    }
    at
}
