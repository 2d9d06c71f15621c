//! Hides the macros and extensions that can be recognised wherever they stand.

use rustc_hash::FxHashMap;

use super::code::Code;
use super::tokens::{Class, Line, Token};
use super::words::{Decoration, Role, decoration, is_shouted, role};

/// For each macro of a file, whether all of its definitions are mere decoration.
pub struct Decorations<'t>(FxHashMap<&'t str, bool>);

impl<'t> Decorations<'t> {
    pub fn new(lines: &[Line<'t>]) -> Self {
        let mut macros = FxHashMap::default();
        let is_specifier = |token: &Token<'_>| {
            matches!(role(token, false), Role::Specifier | Role::Qualifier)
                && token.text != "typedef"
        };
        for definition in lines.iter().filter_map(Line::definition) {
            let is_attribute = definition.body.last().is_some_and(|last| last.text == ")")
                && matches!(definition.body[0].text, "__attribute__" | "__declspec");
            let decorates = definition.parameters.is_none()
                && (is_attribute || definition.body.iter().all(is_specifier));
            *macros.entry(definition.name).or_insert(true) &= decorates;
        }
        Self(macros)
    }

    pub fn hide(&self, code: &mut Code<'_>) {
        let mut at = 0;
        while at < code.len() {
            let end = if code.role(at) == Role::Name { self.end(code, at) } else { at };
            code.hide(at..end);
            if end == at && is_wrapper(code, at) {
                let close = code.after(at + 1) - 1;
                code.hide(at..at + 2);
                code.hide(close..close + 1);
            }
            at = end.max(at + 1);
        }
    }

    /// The index past the decoration at `at`, or `at` if there is none.
    fn end(&self, code: &Code<'_>, at: usize) -> usize {
        let word = code.text(at);
        match decoration(word) {
            Some(Decoration::WithArguments) => {
                let is_qualified = word.contains("asm") && code.text(at + 2) == "(";
                code.after_parentheses(at + 1 + usize::from(is_qualified))
            }
            Some(Decoration::Bare) => at + 1,
            None if self.0.get(word) == Some(&true) || joins_string(code, at) => at + 1,
            // Qt's `emit changed(x)` would declare `changed`.
            None if word == "emit" && code.is_cpp && code.role(at + 1) == Role::Name => at + 1,
            // The grammar knows few pointers to members.
            None if (code.text(at + 1), code.text(at + 2)) == ("::", "*") => at + 2,
            // As in `if likely(ready) {`.
            None if at > 0 && code.text(at - 1) == "if" => at + 1,
            None => at,
        }
    }
}

/// As `PRIu64` does in `"%" PRIu64 "\n"`.
fn joins_string(code: &Code<'_>, at: usize) -> bool {
    let is_string = |at: usize| code.token(at).is_some_and(|it| it.class == Class::Quoted);
    let is_linkage = |before: usize| matches!(code.text(before), "extern" | "operator");
    let follows = at > 1 && is_string(at - 1) && !is_linkage(at - 2) && code.text(at + 1) != "(";
    follows || (is_string(at + 1) && is_shouted(code.text(at)))
}

/// As `OF` does in `int deflate OF((int flush));`, or `_Atomic` in `_Atomic(int) count;`.
fn is_wrapper(code: &Code<'_>, at: usize) -> bool {
    match code.text(at) {
        "OF" | "__P" | "PARAMS" | "PROTO" | "_ANSI_ARGS_" => {
            (code.text(at + 1), code.text(at + 2)) == ("(", "(")
        }
        word => word == "_Atomic" && code.text(at + 1) == "(",
    }
}
