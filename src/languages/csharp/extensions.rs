//! The grammar does not know `extension(Type receiver) { ... }`, so it gets a class in its place.

use std::sync::LazyLock;

use memchr::memmem;
use regex::Regex;

use crate::facts::{Declaration, Kind};
use crate::source::{Span, blank};

const KEYWORD: &str = "extension";
/// The last letter of the keyword serves as the name.
const STAND_IN: &[u8; KEYWORD.len()] = b"class   n";

/// Keeps a file that is full of the keyword linear.
const LONGEST_HEAD: usize = 512;

/// What follows the keyword. Brackets within the receiver are those of tuples and attributes.
static HEAD: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"(?x) \A \s* (?: < [^(){};]* > \s* )?
        ( \( (?: [^(){};] | \( [^(){};]* \) )* \) ) \s* (?: where \s [^{};]* )? \{";
    Regex::new(pattern).expect("the pattern is valid")
});

pub struct Block {
    keyword: Span,
    /// With its brackets.
    receiver: Span,
}

pub fn blocks(text: &str) -> Vec<Block> {
    let block = |start: usize| {
        let end = start + KEYWORD.len();
        let rest = &text[end..text.floor_char_boundary(end + LONGEST_HEAD)];
        let before = text[..start].trim_end_matches([' ', '\t']);
        let may_be_one =
            before.ends_with(['\n', '{', '}']) && rest.trim_start().starts_with(['(', '<']);
        let receiver = may_be_one.then(|| HEAD.captures(rest))??.get(1)?.as_str();
        Some(Block { keyword: Span::from(start..end), receiver: Span::of(receiver, text) })
    };
    memmem::find_iter(text.as_bytes(), KEYWORD).filter_map(block).collect()
}

impl Block {
    pub fn disguise(&self, text: &str, reading: &mut [u8]) {
        // It may lie in a branch that is hidden.
        if reading[self.keyword.range()] != *KEYWORD.as_bytes() {
            return;
        }
        reading[self.keyword.range()].copy_from_slice(STAND_IN);
        // A type alone would be taken for the name of a parameter.
        if !has_name(self.receiver.text(text)) {
            blank(&mut reading[self.receiver.range()]);
        }
    }
}

fn has_name(receiver: &str) -> bool {
    let content = receiver[1..receiver.len() - 1].trim();
    let lead = content.trim_end_matches(|it: char| it.is_alphanumeric() || "_@".contains(it));
    lead.ends_with(char::is_whitespace)
}

/// Takes its name from a class that stands in for a block.
pub fn unmask(declaration: &mut Declaration<'_>, text: &str) {
    if declaration.kind == Kind::Type
        && declaration.name == "n"
        && text[..declaration.span.end as usize].ends_with(KEYWORD)
    {
        declaration.drop_name();
    }
}
