//! Where a comment or a string ends.

use std::borrow::Cow;

use serde::Deserialize;
use smallvec::{SmallVec, smallvec};

use crate::notation::Pattern;

/// The syntax of one form of comment or string.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Token {
    pub kind: TokenKind,
    /// The opener, or the whole token where there is no `close`.
    pub open: Pattern,
    /// Literal text, in any case; `{tag}` stands for the opener's group of that name.
    pub close: Option<String>,
    /// Takes the next character out of play.
    escape: Option<char>,
    /// Literal text that opens an inner token, which needs a closer of its own.
    nests: Option<String>,
    /// What opens and closes code within a string.
    interpolation: Option<(String, String)>,
    /// Whether it may run past the end of its line.
    #[serde(default)]
    multiline: bool,
    /// Whether it is the lines from the next one up to one that starts with `close` or the tag.
    #[serde(default)]
    pub heredoc: bool,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum TokenKind {
    Comment,
    String,
    /// Code that would otherwise be taken for an opener, such as a quote in a character literal.
    Code,
}

impl Token {
    /// Where the token ends whose opener ends at `start`.
    pub fn end(&self, text: &str, start: usize, tag: &str) -> usize {
        let close = match self.close.as_deref() {
            Some(close) if close.contains('{') => Cow::Owned(close.replace("{tag}", tag)),
            Some(close) => close.into(),
            None => return start,
        };
        let is_notable = self.notable_bytes(&close);
        // What is open, innermost last: the token or an inner one, or a bracket in its code.
        let mut open: SmallVec<[_; 8]> = smallvec![Inside::Text];
        let mut at = start;
        while let Some(&inside) = open.last() {
            at += text[at..].bytes().take_while(|&it| !is_notable(it)).count();
            let rest = &text[at..];
            let Some(character) = rest.chars().next().filter(|&it| it != '\n' || self.multiline)
            else {
                break;
            };
            if Some(character) == self.escape && !self.opens_code(rest) {
                at += rest.chars().take(2).map(char::len_utf8).sum::<usize>();
                continue;
            }
            let step = match inside {
                Inside::Text => self.step_in_text(rest, &close),
                Inside::Code => self.step_in_code(rest, &close),
            };
            at += match step {
                Step::Enter(inner, length) => {
                    open.push(inner);
                    length
                }
                Step::Leave(length) => {
                    open.pop();
                    length
                }
                Step::Pass => character.len_utf8(),
            };
        }
        at
    }

    /// Tells the bytes at which anything may happen.
    fn notable_bytes(&self, close: &str) -> impl Fn(u8) -> bool + use<> {
        let (opener, closer) =
            self.interpolation.as_ref().map(|it| (&*it.0, &*it.1)).unwrap_or_default();
        let firsts = [close, opener, closer, self.nests.as_deref().unwrap_or_default()]
            .map(|it| it.bytes().next());
        let others = [
            opener.bytes().last(),
            self.escape.map(|it| it as u8),
            (!self.multiline).then_some(b'\n'),
        ];
        let bytes = firsts.into_iter().chain(others).flatten().filter(u8::is_ascii);
        let cases = bytes.flat_map(|it| [it.to_ascii_lowercase(), it.to_ascii_uppercase()]);
        let notable = cases.fold(0_u128, |set, it| set | 1 << it);
        move |byte| !byte.is_ascii() || notable >> byte & 1 == 1
    }

    fn opens_code(&self, text: &str) -> bool {
        self.interpolation.as_ref().is_some_and(|(open, _)| starts(text, open))
    }

    fn step_in_text(&self, rest: &str, close: &str) -> Step {
        if let Some((open, _)) = self.interpolation.as_ref().filter(|_| self.opens_code(rest)) {
            Step::Enter(Inside::Code, open.len())
        } else if let Some(length) = closer_length(rest, close) {
            Step::Leave(length)
        } else if let Some(inner) = self.nests.as_ref().filter(|inner| starts(rest, inner)) {
            Step::Enter(Inside::Text, inner.len())
        } else {
            Step::Pass
        }
    }

    /// A quote in code opens an inner string if its line holds another to close it.
    fn step_in_code(&self, rest: &str, quote: &str) -> Step {
        let Some((open, close)) = &self.interpolation else { return Step::Pass };
        let bracket = &open[open.floor_char_boundary(open.len().saturating_sub(1))..];
        let is_closed = || {
            let after = &rest[quote.len()..];
            let mut places = after.char_indices().take_while(|&(_, it)| it != '\n');
            places.any(|(at, _)| starts(&after[at..], quote))
        };
        if starts(rest, close) {
            Step::Leave(close.len())
        } else if starts(rest, bracket) {
            Step::Enter(Inside::Code, bracket.len())
        } else if starts(rest, quote) && is_closed() {
            Step::Enter(Inside::Text, quote.len())
        } else {
            Step::Pass
        }
    }
}

#[derive(Clone, Copy)]
enum Inside {
    Text,
    /// Interpolated code.
    Code,
}

/// What the next text does, and how long it is.
enum Step {
    Enter(Inside, usize),
    Leave(usize),
    Pass,
}

fn starts(text: &str, literal: &str) -> bool {
    !literal.is_empty()
        && text.get(..literal.len()).is_some_and(|head| head.eq_ignore_ascii_case(literal))
}

/// The two words of a closer such as `=end pod` may stand any distance apart.
fn closer_length(text: &str, close: &str) -> Option<usize> {
    let words = close.split_once(' ').filter(|(first, last)| !first.is_empty() && !last.is_empty());
    let Some((first, last)) = words else { return starts(text, close).then_some(close.len()) };
    let rest = starts(text, first).then(|| text[first.len()..].trim_start_matches([' ', '\t']))?;
    starts(rest, last).then(|| text.len() - rest.len() + last.len())
}

/// The end of the first line after `line_end` that holds `tag` and no other word.
pub fn heredoc_end(text: &str, line_end: usize, tag: &str) -> usize {
    let mut end = line_end;
    for line in text[line_end..].split('\n').skip(1) {
        end += 1 + line.len();
        if line
            .trim_start()
            .strip_prefix(tag)
            .is_some_and(|rest| !rest.contains(char::is_alphanumeric))
        {
            break;
        }
    }
    end
}
