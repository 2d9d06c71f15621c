//! Comments that speak to Ruff, Flake8, Pylint or a type checker, with the code that each governs.

use std::cell::LazyCell;

use ruff_python_ast::token::Token;
use rustc_hash::FxHashMap;

use super::layout::Layout;
use crate::facts::{Directive, Facts};
use crate::source::{Source, Span};

#[derive(Clone, Copy)]
enum Arguments {
    /// Nothing, or `: A1, B2`.
    Codes,
    /// `[a, b]`
    Bracketed,
    /// `=a, b`
    Assigned,
    /// Nothing, or `[a, b]`.
    Optional,
}

#[derive(Clone, Copy)]
enum Reach {
    /// Its line, and those that are joined to it.
    Line,
    /// After code as `Line`, and on a line of its own the next statement.
    LineOrNext,
    NextLine,
    /// After code its statement, and on a line of its own the rest of its block.
    Block,
    /// The rest of its block, up to its `End`. It needs a line of its own, as do those below.
    Start,
    End,
    File,
}

const FORMS: [(&str, Arguments, Reach); 13] = [
    ("noqa", Arguments::Codes, Reach::Line),
    ("flake8: noqa", Arguments::Codes, Reach::File),
    ("ruff: noqa", Arguments::Codes, Reach::File),
    ("ruff: file-ignore", Arguments::Bracketed, Reach::File),
    ("ruff: ignore", Arguments::Bracketed, Reach::LineOrNext),
    ("ruff: disable", Arguments::Bracketed, Reach::Start),
    ("ruff: enable", Arguments::Bracketed, Reach::End),
    ("pylint: skip-file", Arguments::Optional, Reach::File),
    ("pylint: disable-next", Arguments::Assigned, Reach::NextLine),
    ("pylint: disable", Arguments::Assigned, Reach::Block),
    ("pylint: enable", Arguments::Assigned, Reach::Block),
    ("pyright: ignore", Arguments::Optional, Reach::Line),
    ("type: ignore", Arguments::Optional, Reach::Line),
];

pub fn find_directives<'a>(source: &'a Source, tokens: &[Token], facts: &mut Facts<'a>) {
    let (text, layout) = (source.text(), LazyCell::new(|| Layout::new(source, tokens)));
    // The ranges that are open, by their column and their codes.
    let mut open = FxHashMap::<_, Vec<usize>>::default();
    let mut next_code = 0;
    for &comment in &facts.comments {
        let mut lines = None;
        for (mut directive, reach) in directives_in(comment, text) {
            let (at, is_alone) = (comment.start, source.starts_line(comment.start));
            let range_key = || (layout.column(at), directive.arguments.text(text).replace(' ', ""));
            let next_line = || {
                next_code = facts.next_code(text, comment.end.max(next_code));
                source.line_at(next_code)
            };
            directive.governs = match reach {
                Reach::LineOrNext if is_alone => layout.next_line(at).unwrap_or_else(next_line),
                Reach::Line | Reach::LineOrNext => {
                    *lines.get_or_insert_with(|| layout.joined_lines(at))
                }
                Reach::NextLine => source.line_at((comment.end + 1).min(source.whole().end)),
                Reach::Block if is_alone => {
                    layout.rest_of_block(at).cover(layout.head_above(at).unwrap_or(comment))
                }
                Reach::Block => layout.statement(at),
                _ if !is_alone => continue,
                Reach::Start => {
                    open.entry(range_key()).or_default().push(facts.directives.len());
                    layout.rest_of_block(at)
                }
                Reach::End => {
                    for start in open.remove(&range_key()).unwrap_or_default() {
                        let range = &mut facts.directives[start].governs;
                        range.end = range.end.min(at);
                    }
                    comment
                }
                Reach::File => source.whole(),
            };
            facts.directives.push(directive);
        }
    }
}

pub fn has_directive(comment: Span, text: &str) -> bool {
    directives_in(comment, text).next().is_some()
}

fn directives_in(comment: Span, text: &str) -> impl Iterator<Item = (Directive<'_>, Reach)> {
    // Each form has a colon, or is `noqa`.
    let may_have_one = |it: &&str| memchr::memchr3(b':', b'q', b'Q', it.as_bytes()).is_some();
    let comment = Some(comment.text(text)).filter(may_have_one);
    // Each `#` within a comment may start a directive, and Pylint's may follow prose.
    let parts = comment.into_iter().flat_map(|it| it.split('#')).flat_map(|part| {
        let (prose, rest) = part.split_at(part.find("pylint:").unwrap_or(0));
        [prose, rest]
    });
    parts.filter_map(|part| read(part.trim(), text))
}

fn read<'a>(part: &'a str, text: &'a str) -> Option<(Directive<'a>, Reach)> {
    let initial = part.bytes().next()?.to_ascii_lowercase();
    let mut forms = FORMS.iter().filter(|(name, ..)| name.as_bytes()[0] == initial);
    forms.find_map(|&(name, form, reach)| {
        let rest = after_name(part, name)?;
        let arguments = Span::of(arguments(rest, form)?, text);
        let written = Span::of(&part[..part.len() - rest.len()], text);
        let directive = Directive::new(written, written.cover(arguments), text);
        Some((Directive { name, arguments, ..directive }, reach))
    })
}

/// What follows `name`, which may be in any case and have any space around its colon.
fn after_name<'t>(part: &'t str, name: &str) -> Option<&'t str> {
    let after = |text: &'t str, word: &str| {
        text.split_at_checked(word.len())
            .filter(|it| it.0.eq_ignore_ascii_case(word))
            .map(|it| it.1)
    };
    match name.split_once(':') {
        Some((tool, action)) => after(
            after(part, tool)?.trim_start().strip_prefix(':')?.trim_start(),
            action.trim_start(),
        ),
        None => after(part, name),
    }
}

/// `None` where `rest` is not of this form.
fn arguments(rest: &str, form: Arguments) -> Option<&str> {
    let inner = |opener| rest.trim_start().strip_prefix(opener).map(str::trim_start);
    let bracketed = || Some(inner('[')?.split_once(']')?.0.trim_end());
    let none = (rest.is_empty() || rest.starts_with(char::is_whitespace)).then(|| &rest[..0]);
    let listed = match form {
        Arguments::Codes if inner(':').is_none() => return none,
        Arguments::Optional => return bracketed().or(none),
        Arguments::Codes => leading_codes(inner(':')?),
        Arguments::Bracketed => bracketed()?,
        Arguments::Assigned => inner('=')?.split(';').next()?.trim_end(),
    };
    listed.contains(char::is_alphanumeric).then_some(listed)
}

/// The codes, such as `N802`, up to the first other word.
fn leading_codes(list: &str) -> &str {
    let is_code = |word: &&str| {
        word.starts_with(|it: char| it.is_ascii_uppercase())
            && word.ends_with(|it: char| it.is_ascii_digit())
    };
    let words = list.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty());
    &list[..words.take_while(is_code).last().map_or(0, |last| Span::of(last, list).range().end)]
}
