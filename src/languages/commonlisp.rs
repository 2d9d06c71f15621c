//! Common Lisp, respelt so that Racket's grammar can read it.
//!
//! The grammar of Common Lisp fails on one real file in eight, in `loop`, in format strings and
//! in symbols with `^` or `@`. Racket's knows nothing but lists, and differs in a few tokens only.

use rustc_hash::FxHashSet;

use crate::facts::Facts;
use crate::syntax::{Dialect, Input, Tree, comments};

/// Feature tests that no implementation passes, which serve to comment a form out.
const NEVER: [&str; 5] = ["#+nil", "#+()", "#+(or)", "#-(and)", "#+ignore"];

pub struct CommonLisp;

impl Dialect for CommonLisp {
    fn readings(&self, input: &Input<'_>, _: &mut Facts<'_>) -> Vec<Vec<u8>> {
        let mut bytes = input.text().as_bytes().to_vec();
        let mut at = 0;
        while at < bytes.len() {
            at += respell_token(&mut bytes[at..]);
        }
        vec![bytes]
    }

    /// Marks each `trace` of a function that no later `untrace` covers.
    fn refine<'a>(&self, input: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        facts.directives.sort_by_key(|directive| directive.extent);
        let mut untraced = FxHashSet::default();
        for directive in facts.directives.iter_mut().rev() {
            let arguments = directive.arguments.text(input.text()).to_lowercase();
            // Options, which start with a colon, differ by implementation.
            let mut functions = arguments.split_whitespace().take_while(|it| !it.starts_with(':'));
            match directive.name.to_lowercase().trim_start_matches("cl:") {
                "untrace" if arguments.is_empty() => break,
                "untrace" => untraced.extend(functions.map(str::to_owned)),
                "trace" => {
                    directive.traits.add_if(functions.any(|it| !untraced.contains(it)), "lasting");
                }
                _ => {}
            }
        }
    }
}

/// Rewrites the token at the start of `rest` in place, and returns its length.
fn respell_token(rest: &mut [u8]) -> usize {
    match *rest {
        [b';', ..] => memchr::memchr(b'\n', rest).unwrap_or(rest.len()),
        [b'"', ..] => respell_string(rest),
        [b'#', b'|', ..] => comments::nested_length(rest, b"#|", b"|#"),
        [b'#', b'+' | b'-', ..] => respell_feature_test(rest),
        [b'#', b'\\', _, ..] => {
            let length = 3 + rest[3..].iter().take_while(|&&byte| !is_delimiter(byte)).count();
            overwrite(&mut rest[..length], b"#t")
        }
        [b'#', b':' | b'(', ..] => 1,
        // Other reader macros, as in `#'car`, `#p"a"` and `#2A()`, leave an ordinary form behind.
        [b'#', ..] => {
            let digits = rest[1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
            let sign = rest.get(1 + digits).copied();
            let has_sign =
                sign.is_some_and(|it| it == b'\'' || (it.is_ascii() && !is_delimiter(it)));
            let stand_in: &[u8] = if sign == Some(b'#') { b"#t" } else { b"" };
            overwrite(&mut rest[..1 + digits + usize::from(has_sign)], stand_in)
        }
        _ => respell_symbol(rest).max(1),
    }
}

/// Racket allows few escapes, so they all go.
fn respell_string(rest: &mut [u8]) -> usize {
    let mut at = 1;
    while let Some(found) = rest.get(at..).and_then(|rest| memchr::memchr2(b'"', b'\\', rest)) {
        at += found;
        if rest[at] == b'"' {
            return at + 1;
        }
        let escapes_sign = matches!(rest.get(at + 1), Some(b'"' | b'\\'));
        at += overwrite(&mut rest[at..=at + usize::from(escapes_sign)], b"");
    }
    rest.len()
}

/// `#;` comments out the next datum: the feature, or with the feature gone, the form itself.
fn respell_feature_test(rest: &mut [u8]) -> usize {
    let is_written = |test: &&&str| {
        rest.get(..test.len()).is_some_and(|start| start.eq_ignore_ascii_case(test.as_bytes()))
            && (test.ends_with(')') || rest.get(test.len()).copied().is_none_or(is_delimiter))
    };
    let length = NEVER.iter().find(is_written).map_or(2, |test| test.len());
    overwrite(&mut rest[..length], b"#;")
}

/// Brackets and braces are letters in Common Lisp.
fn respell_symbol(rest: &mut [u8]) -> usize {
    let (mut at, mut is_quoted) = (0, false);
    while at < rest.len() && (is_quoted || !is_delimiter(rest[at])) {
        match rest[at] {
            b'[' | b']' | b'{' | b'}' => rest[at] = b'_',
            b'|' => is_quoted = !is_quoted,
            b'\\' => {
                let end = rest.len().min(at + 2);
                rest[at..end].iter_mut().filter(|it| it.is_ascii()).for_each(|it| *it = b'_');
                at = end - 1;
            }
            _ => {}
        }
        at += 1;
    }
    at
}

const fn is_delimiter(byte: u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, b'(' | b')' | b'"' | b'\'' | b'`' | b',' | b';')
}

/// Fills `token` with `stand_in` and spaces, and returns its length.
fn overwrite(token: &mut [u8], stand_in: &[u8]) -> usize {
    token.fill(b' ');
    token[..stand_in.len()].copy_from_slice(stand_in);
    token.len()
}
