//! Rewrites valid Kotlin that the grammar cannot follow into the like that it can.

use super::annotations::Annotation;
use super::tokens::{Tokens, is_word};
use crate::source::{Span, blank};

/// Keywords only before a declaration, which the grammar does not accept as names.
const MODIFIERS: [&str; 20] = [
    "abstract",
    "companion",
    "crossinline",
    "external",
    "final",
    "infix",
    "inline",
    "internal",
    "lateinit",
    "noinline",
    "open",
    "out",
    "override",
    "private",
    "protected",
    "public",
    "reified",
    "sealed",
    "tailrec",
    "vararg",
];

pub fn simplified(text: &str) -> Vec<u8> {
    let mut reading = Reading { text, bytes: text.as_bytes().to_vec() };
    let mut tokens = Tokens(text);
    let (mut previous, mut class_header) = (&text[..0], None);
    // Whether a `val` has begun, and has no initializer yet.
    let mut is_bare_value = false;
    while let Some(token) = tokens.next() {
        if let Some(annotation) = Annotation::read(token, &mut tokens, text) {
            reading.blank(annotation.extent);
            continue;
        }
        let span = Span::of(token, text);
        match token {
            "class" if previous != ":" => class_header = Some(span),
            "(" | "{" | "fun" | "val" | "var" => class_header = None,
            "constructor" => {
                class_header.take().into_iter().for_each(|it| reading.join(it.cover(span)))
            }
            // A member must end its line.
            "}" if text[..span.start as usize].ends_with(' ') => {
                reading.bytes[span.start as usize - 1] = b'\n';
            }
            // A guard in `when` passes for one more condition.
            "if" if is_guard(&tokens) => {
                reading.replace(token, ", ");
                if previous == "else" {
                    reading.replace(previous, "true");
                }
            }
            // A string whose templates take several dollars.
            "$" | "$$" | "$$$" if tokens.0.starts_with('"') => {
                let string = Span::of(tokens.next().unwrap_or(token), text);
                reading.bytes[span.cover(string).range()].fill(b'x');
            }
            // These are never code, and recovering from them can run away.
            "#" | "\\" => reading.blank(span),
            // An explicit backing field passes for a getter.
            "field" if is_bare_value && tokens.peek() == "=" => reading.replace(token, "get()"),
            // The grammar knows no letters of scripts without case.
            _ if !token.is_ascii() && is_word(token) => reading.bytes[span.range()].fill(b'x'),
            _ if is_name(token, &tokens) => reading.replace(token, "x"),
            _ => {}
        }
        match token {
            "val" => is_bare_value = tokens.peek() != "field",
            "=" | "{" | "}" | "fun" | "var" | "class" => is_bare_value = false,
            _ => {}
        }
        previous = token;
    }
    // The grammar takes it for a type even in the templates of a string.
    memchr::memmem::find_iter(text.as_bytes(), "dynamic").for_each(|at| reading.bytes[at] = b'x');
    reading.bytes
}

/// A plain `if` has its condition in parentheses, and no operator or arrow after them.
fn is_guard(after: &Tokens<'_>) -> bool {
    const LONGEST: usize = 512;
    let mut ahead = Tokens(after.0[..after.0.floor_char_boundary(LONGEST)].trim_ascii_start());
    let goes_on = |rest: &str| ["->", "&&", "||"].iter().any(|it| rest.starts_with(it));
    after.peek() != "("
        || (ahead.brackets('(', ')').is_some() && goes_on(ahead.0.trim_ascii_start()))
}

/// Whether a soft keyword is a plain name here.
fn is_name(token: &str, after: &Tokens<'_>) -> bool {
    let is_followed_by = |signs: &[&str]| {
        let next = after.peek();
        (is_word(next) && !after.0.starts_with('\n')) || signs.contains(&next)
    };
    match token {
        "by" | "where" => matches!(after.peek(), "." | "=" | "," | ")" | ":" | "?"),
        "get" | "set" => is_call(after.clone()) || after.0.strip_prefix(' ').is_some_and(is_word),
        "suspend" => !is_followed_by(&["@", "(", "{"]),
        _ => MODIFIERS.contains(&token) && !is_followed_by(&["@"]) && !after.0.starts_with(" ("),
    }
}

/// Whether arguments follow, rather than the parameter and the body of an accessor.
fn is_call(mut after: Tokens<'_>) -> bool {
    let mut next = || after.next().unwrap_or_default();
    match [next(), next(), next(), next()] {
        ["(", ")" | "@", ..] | ["(", _, ":", _] | ["(", _, ")", "{" | "=" | ":"] => false,
        [first, ..] => first == "(",
    }
}

struct Reading<'t> {
    text: &'t str,
    bytes: Vec<u8>,
}

impl Reading<'_> {
    fn blank(&mut self, span: Span) {
        blank(&mut self.bytes[span.range()]);
    }

    /// Overwrites the start of `token`.
    fn replace(&mut self, token: &str, start: &str) {
        self.bytes[Span::of(token, self.text).range()][..start.len()]
            .copy_from_slice(start.as_bytes());
    }

    /// Puts a class's name and its primary constructor on one line, without their line comments.
    fn join(&mut self, header: Span) {
        let mut done = header.start;
        for token in Tokens(header.text(self.text)) {
            let span = Span::of(token, self.text);
            let gap = Span::new(done, span.start);
            let is_comment = gap.text(self.text).contains("//");
            for byte in &mut self.bytes[gap.range()] {
                if is_comment || *byte == b'\n' {
                    *byte = b' ';
                }
            }
            done = span.end;
        }
    }
}
