//! Rewrites fixed-form Fortran as the free form that the grammar knows.

use std::ops::Range;

use crate::facts::Facts;
use crate::syntax::{Dialect, Input};

const FIXED_EXTENSIONS: [&str; 5] = ["f", "for", "ftn", "f77", "fpp"];
/// Labels fill the columns before this one, which marks a continuation.
const MARK_COLUMN: usize = 5;
/// On a punched card, these columns held its number.
const SEQUENCE_COLUMNS: Range<usize> = 72..80;

pub struct Fortran;

impl Dialect for Fortran {
    fn readings(&self, input: &Input<'_>, _: &mut Facts<'_>) -> Vec<Vec<u8>> {
        let extension = input.path.extension().unwrap_or_default();
        let is_fixed = FIXED_EXTENSIONS.iter().any(|it| extension.eq_ignore_ascii_case(it))
            && !input.text().lines().any(|line| is_free_form(line.as_bytes()));
        Vec::from_iter(is_fixed.then(|| as_free_form(input.text().as_bytes())))
    }
}

fn is_comment(line: &[u8]) -> bool {
    let indent = line.len() - line.trim_ascii_start().len();
    matches!(line.first(), Some(b'c' | b'C' | b'd' | b'D' | b'*'))
        || (line.get(indent) == Some(&b'!') && indent != MARK_COLUMN)
}

/// Whether the line has code where only a label may stand.
fn is_free_form(line: &[u8]) -> bool {
    let mut label = line.iter().take(MARK_COLUMN).take_while(|&&byte| byte != b'\t');
    !is_comment(line) && !line.starts_with(b"#") && label.any(u8::is_ascii_alphabetic)
}

/// The column of the mark that makes the line continue the one above.
fn continuation(line: &[u8]) -> Option<usize> {
    match line {
        [b'\t', b'1'..=b'9', ..] => Some(1),
        [b' ', b' ', b' ', b' ', b' ', mark, ..] if !b" 0\t\n".contains(mark) => Some(MARK_COLUMN),
        _ => None,
    }
}

/// Each statement is joined into one line, which keeps the offsets.
fn as_free_form(text: &[u8]) -> Vec<u8> {
    let mut bytes = text.to_vec();
    let (mut start, mut code_end, mut quote) = (0, 0, None);
    for line in text.split_inclusive(|&byte| byte == b'\n') {
        let own = line.trim_ascii_end();
        if is_comment(own) {
            bytes[start] = if own[0].is_ascii_whitespace() { own[0] } else { b'!' };
        } else if !own.is_empty() && !own.starts_with(b"#") {
            let code = without_sequence_number(own);
            bytes[start + code.len()..start + own.len()].fill(b' ');
            let first = continuation(code).map_or(0, |mark| mark + 1);
            if first > 0 {
                bytes[code_end..start + first].fill(b' ');
            } else {
                quote = None;
            }
            code_end = start + first + code_length(&code[first..], &mut quote);
        }
        start += line.len();
    }
    bytes
}

/// Compilers can be told to read longer lines, so only what looks like a number is dropped.
fn without_sequence_number(line: &[u8]) -> &[u8] {
    let Some((code, tail)) = line.split_at_checked(SEQUENCE_COLUMNS.start) else { return line };
    let is_number = tail.len() <= SEQUENCE_COLUMNS.len()
        && tail.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b' ')
        && (tail.len() == SEQUENCE_COLUMNS.len() || code.ends_with(b"  "));
    if is_number || tail == b"&" { code } else { line }
}

/// The length up to a comment or a closing `&`. `quote` is that of the string which is open.
fn code_length(code: &[u8], quote: &mut Option<u8>) -> usize {
    let ends_code = |&byte: &u8| {
        match (*quote, byte) {
            (None, b'\'' | b'"') => *quote = Some(byte),
            (Some(open), _) if open == byte => *quote = None,
            _ => {}
        }
        quote.is_none() && matches!(byte, b'!' | b'&')
    };
    code.iter().position(ends_code).unwrap_or(code.len())
}
