//! Shows most texts to be harmless without a scan of all of them.
//!
//! Few tokens cannot nest deeply, and the parser starts a trial only at `(`, `<` and `infer`. So it
//! is enough to scan on from each such place. One within a string or a comment costs only time.

use memchr::memchr2_iter;
use oxc_span::SourceType;

use super::scanner::{DEEPEST, Last, READINGS, Scanner, may_try_constraint};
use super::trials;
use crate::limits::has_more_tokens;
use crate::names::mentions;

pub fn is_harmless(text: &str, source_type: SourceType) -> bool {
    let (bytes, is_typed) = (text.as_bytes(), source_type.is_typescript());
    let is_tried_type = |at| may_try_constraint(text, at);
    if has_more_tokens(text, DEEPEST, may_nest)
        || (is_typed && mentions("infer", text).any(is_tried_type))
    {
        return false;
    }
    let may_be_tried = |&at: &usize| match bytes[at] {
        b'(' => trials::may_try_parameters(text, at),
        _ => is_typed && trials::may_try_types(text, at),
    };
    let mut scanner = Scanner { text, source_type, ..Scanner::default() };
    // Beyond this, one scan of the whole is quicker.
    let mut spare_bytes = text.len() / 2;
    memchr2_iter(b'(', b'<', bytes).filter(may_be_tried).all(|start| {
        scanner.trial(start, text.len().min(start + spare_bytes));
        spare_bytes = spare_bytes.saturating_sub(scanner.at - start);
        spare_bytes > 0 && scanner.readings <= READINGS
    })
}

/// The parser goes no deeper for a sign that closes, parts or quotes.
const fn may_nest(first_byte: u8) -> bool {
    !matches!(first_byte, b')' | b']' | b'}' | b',' | b';' | b'.' | b'"' | b'\'' | b'/')
}

impl Scanner<'_> {
    /// Reads the group that opens at `start`, any parameters and return type, and the function
    /// after that, but starts no token from `end` on.
    fn trial(&mut self, start: usize, end: usize) {
        self.groups.clear();
        (self.at, self.load) = (start, Default::default());
        let mut is_angle = self.rest().starts_with(b"<");
        self.last = if is_angle { Last::Operand } else { Last::Operator };
        while self.at < end {
            self.step();
            if !self.groups.is_empty() {
                continue;
            }
            let goes_on = if std::mem::take(&mut is_angle) {
                trials::may_start_parameters(self.rest())
                    && !trials::follows_callee(self.text, start)
            } else {
                self.load.readings() > 1 || trials::may_start_type(self.rest())
            };
            if !goes_on {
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
            ["<T>(a: T = a as ({b = ", "}))"],
        ] {
            let nest = [&opening.repeat(30), "1", &closing.repeat(30)].concat();
            for before in ["", "// (`\n", "'<`';", "/(/;"] {
                assert!(!is_harmless(&[&filler, before, &nest].concat(), SourceType::ts()));
            }
        }
    }

    #[test]
    fn counts_retries_only_where_the_parser_may_make_them() {
        let is_passed = |opening: &str| {
            let nest = [&opening.repeat(2000), "1", &")".repeat(2000), &" ".repeat(50_000)];
            is_harmless(&nest.concat(), SourceType::ts())
        };
        for sure in ["(a: T = ", "f(a = ", "(a.b = "] {
            assert!(is_passed(sure), "{sure}");
        }
        for tried in ["(a = ", "( a, b = ", "([a] = ", "(/**/a = ", "(a/**/= ", "<T>(a: T = "] {
            assert!(!is_passed(tried), "{tried}");
        }
    }
}
