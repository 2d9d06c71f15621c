//! Statements that bind names too plainly to need the parser: `a, b = value` and `for a in items:`.

use super::line::{IN_WORD, Line};
use crate::source::Span;

/// One name that such a statement binds.
pub struct Plain {
    pub name: Span,
    pub extent: Span,
    pub value: Option<Span>,
    pub is_of_loop: bool,
}

/// Adds what `line` binds to `all`, and gives whether it is plain. It must lie in a function, since
/// elsewhere a value may make a constant.
pub fn note(line: &Line, text: &str, all: &mut Vec<Plain>) -> bool {
    let Some((targets, shared)) = parts(line, text) else { return false };
    let count = all.len();
    for name in targets.split(',').map(str::trim_ascii) {
        if !is_small_name(name) {
            all.truncate(count);
            return false;
        }
        all.push(Plain { name: Span::of(name, text), ..shared });
    }
    true
}

/// The text of the targets, and what they have in common.
fn parts<'t>(line: &Line, text: &'t str) -> Option<(&'t str, Plain)> {
    let (name, whole) = (Span::default(), Span::from(line.start..line.end));
    if line.keyword(text) == "for" && line.is_head() {
        let rest = &line.statement(text)[line.keyword..];
        let targets = rest.split_once(" in ")?.0.trim_ascii();
        let extent = Span::of(targets, text);
        return Some((targets, Plain { name, extent, value: None, is_of_loop: true }));
    }
    let sign = line.last_assignment.filter(|_| line.first_colon.is_none())?;
    let (written, value) = (&text[line.start..sign], line.value(text, sign));
    // The parser should see a value that breaks off.
    let last = value.bytes().next_back()?;
    if line.is_in_parentheses(value) || !(IN_WORD.has(last) || b"\"')]}".contains(&last)) {
        return None;
    }
    let updated = written.strip_suffix(['+', '-', '*', '/', '|', '&']);
    let value = updated.is_none().then(|| Span::of(value, text));
    Some((updated.unwrap_or(written), Plain { name, extent: whole, value, is_of_loop: false }))
}

/// With a capital it may be the name of a type.
fn is_small_name(name: &str) -> bool {
    name.starts_with(|it: char| !it.is_ascii_digit())
        && name.bytes().all(|it| matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'_'))
}
