//! Marks the names that a syntax error may have put in the wrong place.

use ruff_python_parser::{LexicalErrorType, ParseError, ParseErrorType};

use super::parse::span;
use crate::facts::{Facts, traits};
use crate::source::{Source, Span};

pub fn mark(source: &Source, errors: &[ParseError], facts: &mut Facts<'_>) {
    if errors.is_empty() {
        return;
    }
    facts.first_fault = Some(span(&errors[0].location).start);
    let (mut lines, mut blocks) = (Vec::new(), Vec::<Span>::new());
    // The errors are sorted by their start.
    for error in errors {
        let at = span(&error.location).start;
        lines.push(source.line_at(at));
        if shifts_blocks(&error.error) && blocks.last().is_none_or(|block| block.end <= at) {
            blocks.push(Span::new(at, next_unindented_line(source.text(), at)));
        }
    }
    let holds = |spans: &[Span], at: u32| Span::holding(at, spans).is_some();
    for declaration in &mut facts.declarations {
        let at = declaration.span.start;
        // `def` and `class` leave no doubt about the name that follows them.
        let is_on_broken_line = !declaration.kind.is_container() && holds(&lines, at);
        declaration.traits.add_if(is_on_broken_line || holds(&blocks, at), traits::RECOVERED);
    }
    for id in 0..facts.declarations.len() {
        if let Some(parent) = facts.declarations[id].parent
            && facts.declarations[id].traits.has(traits::RECOVERED)
        {
            facts.declarations[parent].traits.add(traits::UNNAMED_PARAMETERS);
        }
    }
}

/// After such an error the parser takes methods for functions, or arguments for statements.
const fn shifts_blocks(error: &ParseErrorType) -> bool {
    matches!(
        error,
        ParseErrorType::UnexpectedIndentation
            | ParseErrorType::Lexical(LexicalErrorType::IndentationError)
    )
}

fn next_unindented_line(text: &str, offset: u32) -> u32 {
    let mut lines = text[offset as usize..].split('\n').skip(1);
    let line = lines.find(|line| line.starts_with(|it: char| !it.is_whitespace() && it != '#'));
    line.map_or(text.len() as u32, |line| Span::of(line, text).start)
}
