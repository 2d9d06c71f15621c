//! Ruff's parser, kept within our limits.

use ruff_python_ast::token::{Token, TokenKind};
use ruff_python_ast::{ModModule, PySourceType};
use ruff_python_parser::{Mode, Parsed, lexer, parse_unchecked_source};
use ruff_text_size::Ranged;

use super::depth;
use crate::limits::{NESTING, Refusal};
use crate::source::Span;

/// However this much text nests, spaces aside, it parses in little memory and can be dropped.
const HARMLESS_BYTES: usize = 96 << 10;

/// Parses as much of `text` as is valid. The tree is shallow enough to be walked by recursion.
pub fn parse(text: &str) -> Result<Parsed<ModModule>, Refusal> {
    let is_large = text.len() > HARMLESS_BYTES
        && text.len() - memchr::memchr_iter(b' ', text.as_bytes()).count() > HARMLESS_BYTES;
    if is_large {
        let mut lexer = lexer::lex(text, Mode::Module);
        let kinds = std::iter::repeat_with(|| lexer.next_token());
        depth::check(kinds.take_while(|&kind| kind != TokenKind::EndOfFile))?;
    }
    let parsed = parse_unchecked_source(text, PySourceType::Python);
    // After a syntax error the parser may read other tokens than the lexer alone did.
    if (!is_large || parsed.has_invalid_syntax())
        && parsed.tokens().len() > NESTING
        && let Err(refusal) = depth::check(parsed.tokens().iter().map(Token::kind))
    {
        if is_large {
            // Dropping recurses as deeply as the tree nests.
            std::mem::forget(parsed);
        }
        return Err(refusal);
    }
    Ok(parsed)
}

pub fn span(node: &impl Ranged) -> Span {
    Span::new(node.start().into(), node.end().into())
}
