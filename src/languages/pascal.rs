//! Pascal's conditionals may stand anywhere, so its grammar reads one branch of each at a time.

use crate::facts::Facts;
use crate::source::blank;
use crate::syntax::turns::MOST_READINGS;
use crate::syntax::{Dialect, Input};

pub struct Pascal;

impl Dialect for Pascal {
    fn readings(&self, input: &Input<'_>, _: &mut Facts<'_>) -> Vec<Vec<u8>> {
        let text = input.text().as_bytes();
        let is_free_pascal = input.path.extension().is_some_and(|it| it == "pp" || it == "lpr");
        let pieces = pieces(text, is_free_pascal);
        let mut readings = Vec::new();
        loop {
            let (reading, has_more) = reading(text, &pieces, readings.len());
            readings.push(reading);
            if !has_more || readings.len() == MOST_READINGS {
                return readings;
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Piece {
    Code,
    LineComment,
    /// With the length of each delimiter. A directive is one too.
    Comment(usize),
    If,
    Else,
    End,
}

/// The file in pieces, each with its length.
fn pieces(text: &[u8], mut comments_nest: bool) -> Vec<(Piece, usize)> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    while !rest.is_empty() {
        let until = |stops: &[u8]| rest[1..].iter().position(|it| stops.contains(it));
        let (piece, length) = match rest {
            [b'/', b'/', ..] => (Piece::LineComment, until(b"\n").map(|at| at + 1)),
            [b'\'', ..] => (Piece::Code, until(b"'\n").map(|at| at + 2)),
            [b'{', ..] => (Piece::Comment(1), comment(rest, b"{", b"}", comments_nest)),
            [b'(', b'*', ..] => (Piece::Comment(2), comment(rest, b"(*", b"*)", comments_nest)),
            _ => (Piece::Code, until(b"/'{(").map(|at| at + 1)),
        };
        let (own, after) = rest.split_at(length.unwrap_or(rest.len()));
        pieces.push((piece, own.len()));
        rest = after;
        let Piece::Comment(delimiter) = piece else { continue };
        let Some(directive) = own[delimiter..].strip_prefix(b"$") else { continue };
        let directive = directive.to_ascii_lowercase();
        let name = directive.split(|byte| !byte.is_ascii_alphabetic()).next().unwrap_or_default();
        match name {
            b"if" | b"ifdef" | b"ifndef" | b"ifopt" | b"ifc" => pieces.push((Piece::If, 0)),
            b"else" | b"elseif" | b"elsec" | b"elifc" => pieces.push((Piece::Else, 0)),
            b"endif" | b"ifend" | b"endc" => pieces.push((Piece::End, 0)),
            b"mode" => comments_nest = directive.windows(3).any(|word| word == b"fpc"),
            _ => {}
        }
    }
    pieces
}

/// The length of the comment that `text` starts with, if it is closed.
fn comment(text: &[u8], open: &[u8], close: &[u8], nests: bool) -> Option<usize> {
    let mut depth = 1;
    let closer = (open.len()..text.len()).find(|&at| {
        depth += usize::from(nests && text[at..].starts_with(open));
        depth -= usize::from(text[at..].starts_with(close));
        depth == 0
    });
    closer.map(|at| at + close.len())
}

/// The text with the branch at `turn` of each conditional, or else its last, and whether any has
/// further ones. All comments stay, but empty, so that the grammar takes none for a directive.
fn reading(text: &[u8], pieces: &[(Piece, usize)], turn: usize) -> (Vec<u8>, bool) {
    let mut lasts = last_branches(pieces).into_iter();
    let (mut bytes, mut start, mut has_more) = (text.to_vec(), 0, false);
    // For each open conditional, how many branches on the one to read is.
    let mut open = Vec::<isize>::new();
    let mut hiding = 0;
    for &(piece, length) in pieces {
        let own = &mut bytes[start..start + length];
        start += length;
        let is_hiding = |open: &[isize]| usize::from(open.last().is_some_and(|&it| it != 0));
        match piece {
            Piece::Code if hiding > 0 => blank(own),
            Piece::Code => end_last_fields(own),
            Piece::LineComment => {}
            Piece::Comment(delimiter) => {
                blank(own.get_mut(delimiter..length - delimiter).unwrap_or_default());
            }
            Piece::If => {
                let last = lasts.next().unwrap_or_default();
                has_more |= last > turn;
                open.push(turn.min(last).cast_signed());
                hiding += is_hiding(&open);
            }
            Piece::Else => {
                hiding -= is_hiding(&open);
                if let Some(ahead) = open.last_mut() {
                    *ahead -= 1;
                }
                hiding += is_hiding(&open);
            }
            Piece::End => {
                hiding -= is_hiding(&open);
                open.pop();
            }
        }
    }
    (bytes, has_more)
}

/// The last field of a record needs no semicolon, but the grammar demands one. A statement that
/// gets one too is none the worse.
fn end_last_fields(code: &mut [u8]) {
    let mut follows_colon = false;
    for at in 0..code.len() {
        match code[at] {
            b':' => follows_colon = true,
            b';' => follows_colon = false,
            b' ' | b'\t' | b'\n' if follows_colon && starts_with_end(&code[at + 1..]) => {
                (code[at], follows_colon) = (b';', false);
            }
            _ => {}
        }
    }
}

fn starts_with_end(code: &[u8]) -> bool {
    let mut words = code.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_');
    words.next().is_some_and(|word| word.eq_ignore_ascii_case(b"end"))
}

/// For each conditional, the index of its last branch.
fn last_branches(pieces: &[(Piece, usize)]) -> Vec<usize> {
    let (mut lasts, mut open) = (Vec::new(), Vec::new());
    for (piece, _) in pieces {
        match piece {
            Piece::If => {
                open.push(lasts.len());
                lasts.push(0);
            }
            Piece::Else => open.last().into_iter().for_each(|&own| lasts[own] += 1),
            Piece::End => open.truncate(open.len().saturating_sub(1)),
            _ => {}
        }
    }
    lasts
}
