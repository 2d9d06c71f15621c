//! Python, through Ruff's parser.

mod bindings;
mod collect;
mod comments;
mod definitions;
mod depth;
mod forms;
mod imports;
mod layout;
mod parse;
mod recovery;
mod skim;
mod variables;

use ruff_python_ast::ModModule;
use ruff_python_ast::token::TokenKind;
use ruff_python_parser::Parsed;

use self::collect::Collector;
pub use self::parse::{parse, span};
use self::skim::Skimmed;
use crate::facts::Facts;
use crate::limits::Refusal;
use crate::source::Source;
use crate::syntax::{Input, NativeParser};

pub const PARSER: NativeParser = NativeParser { label: "Ruff's parser", read: facts };

fn facts<'a>(input: &Input<'a>) -> Result<Facts<'a>, Refusal> {
    let skimmed = skim::skimmed(input.text(), input.surroundings.is_outlined);
    let parsed = parse(&skimmed.text)?;
    if parsed.has_invalid_syntax() {
        // Recovery from a syntax error needs all of the text.
        return unskimmed_facts(input);
    }
    Ok(collect(input.source, &parsed, skimmed))
}

pub fn unskimmed_facts<'a>(input: &Input<'a>) -> Result<Facts<'a>, Refusal> {
    Ok(collect(input.source, &parse(input.text())?, Skimmed::default()))
}

fn collect<'a>(source: &'a Source, parsed: &Parsed<ModModule>, skimmed: Skimmed) -> Facts<'a> {
    let (mut comments, mut binders) = (skimmed.comments, Vec::new());
    for token in parsed.tokens() {
        match token.kind() {
            TokenKind::Comment => comments.push(span(token)),
            TokenKind::Lambda | TokenKind::For | TokenKind::ColonEqual => {
                binders.push(span(token).start);
            }
            _ => {}
        }
    }
    comments.sort();
    comments.dedup();
    let mut facts = Collector::new(source.text(), binders, skimmed.plain).module(parsed.suite());
    facts.comments = comments;
    facts.misparsed = parsed.has_invalid_syntax();
    comments::find_directives(source, parsed.tokens(), &mut facts);
    recovery::mark(source, parsed.errors(), &mut facts);
    facts
}
