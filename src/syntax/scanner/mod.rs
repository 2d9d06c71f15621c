//! The front end for languages without a grammar. It finds comments and strings; the folder's
//! patterns then find declarations and directives in the code between them.

mod token;

use std::sync::OnceLock;

use regex_automata::meta::Regex;
use regex_automata::util::syntax;
use serde::Deserialize;

use self::token::Token;
pub(super) use self::token::TokenKind;
use crate::facts::Facts;
use crate::notation::Pattern;
use crate::source::Span;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scanner {
    /// Where two open at the same place, the earlier one wins.
    #[serde(default)]
    token: Vec<Token>,
    /// A use of a name, for languages that demand one spelling.
    word: Option<Pattern>,
    /// All openers in one automaton, so that the text is read once.
    #[serde(skip)]
    openers: OnceLock<Regex>,
}

impl Scanner {
    pub fn read<'a>(&self, text: &str) -> Facts<'a> {
        let mut facts = Facts::default();
        self.scan(text, |kind, span| match kind {
            TokenKind::Comment => facts.comments.push(span),
            TokenKind::String => facts.strings.push(span),
            TokenKind::Code => {}
        });
        facts
    }

    /// Gives each token to `found`, in the order of the text.
    pub(super) fn scan(&self, text: &str, mut found: impl FnMut(TokenKind, Span)) {
        let mut record = |kind, span: Span| {
            if span.start < span.end {
                found(kind, span);
            }
        };
        let openers = self.openers();
        let mut groups = openers.create_captures();
        // Heredocs that were opened on the current line, and where that line ends.
        let mut pending: Vec<(&Token, &str)> = Vec::new();
        let mut line_end = 0;
        let mut at = 0;
        while at < text.len() {
            let limit = if pending.is_empty() { text.len() } else { line_end.max(at) };
            let input = regex_automata::Input::new(text).range(at..limit);
            let Some(found) = openers.search(&input) else {
                if pending.is_empty() {
                    break;
                }
                at = limit;
                for (token, tag) in pending.drain(..) {
                    let body =
                        Span::from((at + 1).min(text.len())..token::heredoc_end(text, at, tag));
                    record(token.kind, body);
                    at = body.end as usize;
                }
                continue;
            };
            let token = &self.token[found.pattern().as_usize()];
            let (mut tag, mut opener) = ("", found.span());
            // Finding groups takes longer than finding the match.
            if openers.group_info().group_len(found.pattern()) > 1 {
                openers.search_captures(&input.range(found.start()..limit), &mut groups);
                tag = groups.get_group_by_name("tag").map_or("", |span| &text[span.range()]);
                opener = groups.get_group_by_name("at").unwrap_or(opener);
            }
            let end = if token.heredoc {
                if pending.is_empty() {
                    line_end =
                        text[opener.end..].find('\n').map_or(text.len(), |end| opener.end + end);
                }
                pending.push((token, token.close.as_deref().unwrap_or(tag)));
                opener.end
            } else {
                let end = token.end(text, opener.end, tag);
                record(token.kind, Span::from(opener.start..end));
                end
            };
            at = if end > at { end } else { text.ceil_char_boundary(at + 1) };
        }
    }

    pub(super) const fn word(&self) -> Option<&Pattern> {
        self.word.as_ref()
    }

    fn openers(&self) -> &Regex {
        self.openers.get_or_init(|| {
            let sources: Vec<_> = self.token.iter().map(|token| token.open.source()).collect();
            let mut builder = Regex::builder();
            builder
                .syntax(syntax::Config::new().multi_line(true))
                .configure(Regex::config().nfa_size_limit(None));
            builder.build_many(&sources).expect("each pattern was checked when it was read")
        })
    }
}
