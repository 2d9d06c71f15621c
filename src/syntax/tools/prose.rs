//! Tells a directive that went wrong from a sentence that speaks of one.

use super::phrase::{Likeness, Phrase};
use super::table::Tool;
use crate::names::Edit;

/// After the name of a directive, these go on with a sentence about it.
const SENTENCE_WORDS: &str = "a an and annotation annotations are by can cannot comment comments \
    did directive directives does doesn has in is isn marker markers of on or should that the \
    was which will won would";

/// At the end of a line, these leave its sentence open.
const OPEN_WORDS: &str = "a add an and for need needs no of or the this to use using with without";

/// Words that resemble a directive, but that its tool does not read.
pub struct Attempt<'t> {
    pub tool: &'t Tool,
    pub phrase: &'t Phrase,
    pub likeness: Likeness,
    pub written: &'t str,
    /// The rest of its line in the comment.
    pub tail: &'t str,
    /// A comment on the line above, whose sentence this may end.
    pub above: Option<&'t str>,
    pub has_own_line: bool,
}

impl Attempt<'_> {
    pub fn is_meant(&self) -> bool {
        let Self { tool, phrase, likeness, written, tail, above, has_own_line } = *self;
        if tool.tail.as_ref().is_some_and(|it| it.is_match(tail)) {
            return true;
        }
        if phrase.is_short()
            && !matches!(likeness, Likeness::Spelt | Likeness::Misspelt(Edit::Swap))
        {
            return false;
        }
        if has_own_line && written != phrase.text && gives_a_reason(tail) {
            return false;
        }
        let is_unlike_prose = written == phrase.text || written.contains([':', '-', '_']);
        match tail.trim_start() {
            "" => is_unlike_prose || !above.is_some_and(breaks_off),
            rest if rest.starts_with("--") || tail.starts_with([':', '=', '(', '[']) => true,
            _ => is_unlike_prose && !goes_on_as_sentence(tail),
        }
    }
}

/// As in `# type-ignore: the stubs are wrong`, above the line that has the directive itself.
fn gives_a_reason(tail: &str) -> bool {
    let bracketed = tail.strip_prefix('[').and_then(|it| it.split_once(']'));
    let rest = bracketed.map_or(tail, |it| it.1);
    let is_word = |it: &&str| it.ends_with(|last: char| last.is_lowercase()) && !it.contains('-');
    let words = rest.split_whitespace().take_while(|it| *it != "--").filter(is_word).count();
    if rest.starts_with(": ") {
        words > 0 && rest.matches(' ').count() > 1
    } else {
        rest.starts_with(' ') && words > 3
    }
}

fn goes_on_as_sentence(tail: &str) -> bool {
    let next = tail.trim_start().split([' ', '\'', '.', ',']).next().unwrap_or_default();
    !tail.starts_with([' ', '\t']) || SENTENCE_WORDS.split(' ').any(|word| word == next)
}

fn breaks_off(comment: &str) -> bool {
    let last = comment.split_whitespace().next_back().unwrap_or_default();
    OPEN_WORDS.split(' ').any(|word| word == last)
}
