//! Shows most texts to be harmless without a scan of all of them.
//!
//! Few tokens cannot nest deeply, and the parser starts a trial only at `(`, `<` and `infer`. So it
//! is enough to scan on from each such place. One within a string or a comment costs only time.

use memchr::memchr2_iter;
use oxc_parser::Kind;
use oxc_span::SourceType;

use super::literals;
use super::scanner::{DEEPEST, Last, READINGS, Scanner, may_try_constraint};
use crate::limits::has_more_tokens;
use crate::names::mentions;

pub fn is_harmless(text: &str, source_type: SourceType) -> bool {
    let (bytes, is_typed) = (text.as_bytes(), source_type.is_typescript());
    let is_tried_type = |at| may_try_constraint(text, at);
    if has_more_tokens(text, DEEPEST) || (is_typed && mentions("infer", text).any(is_tried_type)) {
        return false;
    }
    let may_be_tried = |&at: &usize| if bytes[at] == b'(' { !is_call(text, at) } else { is_typed };
    let mut scanner = Scanner { text, source_type, ..Scanner::default() };
    // Beyond this, one scan of the whole is quicker.
    let mut spare_bytes = text.len() / 2;
    memchr2_iter(b'(', b'<', bytes).filter(may_be_tried).all(|start| {
        scanner.trial(start, text.len().min(start + spare_bytes));
        spare_bytes = spare_bytes.saturating_sub(scanner.at - start);
        spare_bytes > 0 && scanner.readings <= READINGS
    })
}

/// Whether the `(` at `at` follows a name, or a keyword after which no expression starts.
fn is_call(text: &str, at: usize) -> bool {
    let before = text[..at].strip_suffix(' ').unwrap_or(&text[..at]);
    let length = before.bytes().rev().take_while(|&it| literals::is_word(it)).count();
    let (rest, word) = before.split_at(before.len() - length);
    // An escape may spell a keyword, and a wide space may stand beside one.
    let is_plain = length > 0 && word.is_ascii() && !word.contains('\\') && !rest.ends_with('}');
    is_plain && matches!(Kind::match_keyword(word), Kind::Ident | Kind::If | Kind::For)
}

impl Scanner<'_> {
    /// Reads the group that opens at `start` and any return type, with the function after that, but
    /// starts no token from `end` on.
    fn trial(&mut self, start: usize, end: usize) {
        self.groups.clear();
        (self.at, self.load) = (start, Default::default());
        let is_angle = self.rest().starts_with(b"<");
        self.last = if is_angle { Last::Operand } else { Last::Operator };
        while self.at < end {
            self.step();
            let may_have_type = || matches!(self.rest().trim_ascii_start(), [b':' | b'/', ..]);
            let is_past_type = || self.load.readings() == 1 && !may_have_type();
            if self.groups.is_empty() && (is_angle || is_past_type()) {
                break;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn passes_usual_code_and_no_costly_nest_wherever_it_stands() {
        let usual = "if (a < b) find<User>(c, { d: '(' + \")\" }).map(({ e }) => e)\n";
        let filler = "call(first, { second: 2 })\n".repeat(400);
        assert!(is_harmless(&[&filler, usual].concat(), SourceType::ts()));
        for [opening, closing] in [
            ["a<{[", "]: 1}"],
            ["a as ({b = ", "})"],
            ["a<<T>(b = ", ")"],
            ["[infer A extends ", " ? 1 : 2]"],
        ] {
            let nest = [&opening.repeat(30), "1", &closing.repeat(30)].concat();
            for before in ["", "// (`\n", "'<`';", "/(/;"] {
                assert!(!is_harmless(&[&filler, before, &nest].concat(), SourceType::ts()));
            }
        }
    }
}
