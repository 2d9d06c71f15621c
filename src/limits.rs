//! What the linter refuses to read. Each limit lies far above what people write.

use std::path::Path;
use std::time::Duration;

use serde::{Deserialize, Serialize};

const FILE_MEBIBYTES: u64 = 32;
pub const FILE_BYTES: u64 = FILE_MEBIBYTES << 20;

/// Nearly all of a large notebook is output, which is not parsed. Offsets must fit in `u32`.
const NOTEBOOK_GIBIBYTES: u64 = 2;

/// The most words and signs. With the next two, it bounds the memory that one file takes.
const TOKEN_MILLIONS: usize = 3;
/// The most steps of a tree-sitter parse, each of which makes about one node.
pub const PARSE_STEPS: usize = 4_000_000;
pub const DECLARATIONS: usize = 500_000;

/// The memory that a file within the limits may take.
pub const FILE_MEMORY: usize = 600 << 20;

/// The deepest syntax tree. A chain of operators nests as deeply as it is long.
pub const NESTING: usize = 5_000;

/// The stack of every thread that checks files, which must hold recursion down to [`NESTING`].
/// Pages that are never touched cost nothing.
pub const STACK_BYTES: usize = 128 << 20;

pub fn file_bytes(path: &Path) -> u64 {
    let is_notebook = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("ipynb"));
    if is_notebook { NOTEBOOK_GIBIBYTES << 30 } else { FILE_BYTES }
}

/// How long the parse of a text may take: at least ten times what it takes on a slow machine.
pub fn parse_time(bytes: usize) -> Duration {
    Duration::from_secs(5) + Duration::from_micros(2 * bytes as u64)
}

pub fn check_tokens(text: &str) -> Result<(), Refusal> {
    if has_more_tokens(text, TOKEN_MILLIONS * 1_000_000, |_| true) {
        Err(Refusal::TooMany)
    } else {
        Ok(())
    }
}

/// Counts runs of letters and digits, and signs, of which `counts` gets the first byte.
pub fn has_more_tokens(text: &str, most: usize, counts: impl Fn(u8) -> bool) -> bool {
    // Without branches, and in sums that fit a byte, it counts many bytes at once.
    const CHUNK: usize = 224;
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() | (byte == b'_') | !byte.is_ascii();
    let starts_token = |(&last, &byte): (&u8, &u8)| {
        (byte > b' ') & !(is_word(last) & is_word(byte)) & counts(byte)
    };
    let (mut rest, mut count) = (text.as_bytes(), 0);
    // It stops as soon as the bytes that are left cannot change the answer.
    while count <= most && count + rest.len() > most && rest.len() > 1 {
        let (last, next) = (&rest[..CHUNK.min(rest.len() - 1)], &rest[1..]);
        let starts = last.iter().zip(next).map(|pair| u8::from(starts_token(pair)));
        count += usize::from(starts.sum::<u8>());
        rest = &rest[last.len()..];
    }
    count > most
}

/// Why one file was not checked.
#[derive(Clone, Copy, Debug, Deserialize, Serialize, thiserror::Error)]
#[expect(clippy::enum_variant_names, reason = "`Refusal::Large` would not say what is wrong")]
pub enum Refusal {
    #[error(
        "the file is larger than the limit of {FILE_MEBIBYTES} MiB, or {NOTEBOOK_GIBIBYTES} GiB for a notebook"
    )]
    TooLarge,
    #[error(
        "the file holds more code than the limit on memory allows; exclude it, or mark it as generated"
    )]
    TooMany,
    #[error("the code is nested deeper than the limit of {NESTING} levels")]
    TooDeep,
    #[error("parsing ran past its time limit and was cut off")]
    TooSlow,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_are_counted_exactly_wherever_they_stand() {
        for (count, blanks) in [(0, 0), (1, 1), (5, 1000), (224, 0), (225, 223), (900, 5000)] {
            let [signs, blanks] = ["(".repeat(count), " ".repeat(blanks)];
            for text in [format!(" {signs}{blanks}"), format!(" {blanks}{signs}")] {
                assert!(!has_more_tokens(&text, count, |_| true));
                assert!(count == 0 || has_more_tokens(&text, count - 1, |_| true));
            }
        }
    }
}
