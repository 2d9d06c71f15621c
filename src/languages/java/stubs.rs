//! Spares the parser what cannot declare a name, which is most of a Java file: the text of
//! comments, indents, and plain expressions.

use memchr::{memchr, memchr3, memmem};

use crate::limits::NESTING;
use crate::source::Span;
use crate::syntax::{Dialect, Stub};

/// A longer expression might be nested too deeply, which the parser must get to see.
const LONGEST_EXPRESSION: usize = NESTING / 2;

pub struct Java;

impl Dialect for Java {
    fn stubs(&self, text: &[u8]) -> Vec<Stub> {
        let mut skim = Skim { text, stubs: Vec::new(), expression: None };
        let mut at = 0;
        while let Some(next) = skim.token(at) {
            at = next;
        }
        skim.stubs
    }
}

struct Skim<'t> {
    text: &'t [u8],
    stubs: Vec<Stub>,
    expression: Option<Expression>,
}

/// An expression that has been plain so far.
struct Expression {
    start: usize,
    open_brackets: usize,
    /// Whether it is all that its parentheses hold. Elsewhere it may end at a comma or a colon.
    is_enclosed: bool,
}

impl Skim<'_> {
    /// Reads the token at `start`, and gives its end. `None` where there is none, or it never ends.
    fn token(&mut self, start: usize) -> Option<usize> {
        let rest = self.text.get(start..)?;
        let length = match rest {
            [] => return None,
            [b'/', b'*', body @ ..] => {
                self.comment(start, memmem::find(body, b"*/")? + "/**/".len(), "/**/")
            }
            [b'/', b'/', ..] => self.comment(start, memchr(b'\n', rest)?, "//"),
            [b'\n', body @ ..] => {
                let length = rest.len() - body.trim_ascii_start().len();
                if length > 1 && self.expression.is_none() {
                    self.stub(start, start + length, "\n");
                }
                length
            }
            [b'"' | b'\'', ..] => literal_length(rest)?,
            [b'=' | b'!' | b'<' | b'>', b'=', ..] => 2,
            // A body, a lambda or an annotation.
            [b'{' | b'}' | b'@', ..] | [b'-', b'>', ..] => {
                self.expression = None;
                1
            }
            [first, ..] if is_in_word(first) => self.word(start),
            &[sign, ..] => {
                self.sign(sign, start);
                1
            }
        };
        Some(start + length)
    }

    fn comment(&mut self, start: usize, length: usize, stub: &'static str) -> usize {
        self.expression = None;
        self.stub(start, start + length, stub);
        length
    }

    fn word(&mut self, start: usize) -> usize {
        let (before, rest) = self.text.split_at(start);
        let (word, after) = rest.split_at(rest.iter().take_while(|it| is_in_word(it)).count());
        // After a dot, a capital may start a record pattern.
        let is_called = || before.ends_with(b".") && word[0].is_ascii_lowercase();
        match word {
            b"instanceof" => self.expression = None,
            b"return" | b"throw" => self.begin(start + word.len(), false),
            _ if self.expression.is_some() => {}
            _ if matches!(word, b"if" | b"while") || is_called() => {
                if let [b'(', inside @ ..] = after.trim_ascii_start() {
                    let length = rest.len() - inside.len();
                    self.begin(start + length, true);
                    return length;
                }
            }
            _ => {}
        }
        word.len()
    }

    fn sign(&mut self, sign: u8, at: usize) {
        if sign == b'=' {
            return self.begin(at + 1, false);
        }
        let Some(expression) = &mut self.expression else { return };
        match (sign, expression.open_brackets, expression.is_enclosed) {
            (b'(' | b'[', ..) => expression.open_brackets += 1,
            (b')' | b']', 1.., _) => expression.open_brackets -= 1,
            (b')', 0, true) | (b';', 0, false) => self.end(at),
            (b')' | b']' | b';', ..) | (b',' | b':', 0, false) => self.expression = None,
            _ => {}
        }
    }

    fn begin(&mut self, start: usize, is_enclosed: bool) {
        self.expression = Some(Expression { start, open_brackets: 0, is_enclosed });
    }

    fn end(&mut self, end: usize) {
        let Some(Expression { start, .. }) = self.expression.take() else { return };
        let code = self.text[start..end].trim_ascii_start();
        let (start, length) = (end - code.len(), code.trim_ascii_end().len());
        if (2..=LONGEST_EXPRESSION).contains(&length) {
            // Unlike a word or a number, it cannot run into a `return` before it.
            self.stub(start, start + length, "'_'");
        }
    }

    fn stub(&mut self, start: usize, end: usize, text: &'static str) {
        self.stubs.push(Stub { span: Span::from(start..end), text });
    }
}

const fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$') || !byte.is_ascii()
}

/// The length of the character, string or text block that `text` starts with.
fn literal_length(text: &[u8]) -> Option<usize> {
    let is_block = text.starts_with(b"\"\"\"");
    let quotes = &text[..if is_block { 3 } else { 1 }];
    let mut at = quotes.len();
    loop {
        at += memchr3(quotes[0], b'\\', b'\n', text.get(at..)?)?;
        match &text[at..] {
            // The braces of a string template hold code.
            [b'\\', b'{', ..] => return None,
            [b'\\', ..] => at += 2,
            [b'\n', ..] if !is_block => return None,
            rest if rest.starts_with(quotes) => return Some(at + quotes.len()),
            _ => at += 1,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Dialect, Java};

    fn stubbed(text: &str) -> Vec<&str> {
        Java.stubs(text.as_bytes()).iter().map(|stub| stub.span.text(text)).collect()
    }

    #[test]
    fn hides_what_declares_nothing() {
        for (text, expected) in [
            ("/** Why. */\n  int a; // how\n", &["/** Why. */", "\n  ", "// how"][..]),
            ("int a = f(b,\n c) ;", &["f(b,\n c)"]),
            ("if (a <= b) return-1;", &["a <= b", "-1"]),
            ("out.print(\"/*\", ')');", &["\"/*\", ')'"]),
            ("a = \"\"\"\n\"//\\\"\"\"\"\"\";", &["\"\"\"\n\"//\\\"\"\"\"\"\""]),
            ("int a = 10, b = 20;", &["20"]),
            ("a.each(it -> log.add(it));", &["it"]),
        ] {
            assert_eq!(stubbed(text), expected, "{text}");
        }
    }

    #[test]
    fn keeps_what_may_matter() {
        for text in [
            "if (a instanceof B c) return;",
            "a = new B() { int c; };",
            "case A.B(int c): break;",
            "void f(int a) throws B;",
            "a = b ? c = d : e;",
            "int a = f(b;",
            "a = \"b;\n// c\n",
        ] {
            assert_eq!(stubbed(text), [""; 0], "{text}");
        }
    }
}
