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

use ruff_python_ast::token::TokenKind;

use self::collect::Collector;
pub use self::parse::{parse, span};
use crate::facts::Facts;
use crate::limits::Refusal;
use crate::syntax::{Input, NativeParser};

pub const PARSER: NativeParser = NativeParser { label: "Ruff's parser", read: facts };

fn facts<'a>(input: &Input<'a>) -> Result<Facts<'a>, Refusal> {
    let mut parsed = parse(&skim::skimmed(input.text(), input.surroundings.is_outlined))?;
    // Recovery from a syntax error needs all of the text.
    if parsed.has_invalid_syntax() {
        parsed = parse(input.text())?;
    }
    let (mut comments, mut binders) = (Vec::new(), Vec::new());
    for token in parsed.tokens() {
        match token.kind() {
            TokenKind::Comment => comments.push(span(token)),
            TokenKind::Lambda | TokenKind::For | TokenKind::ColonEqual => {
                binders.push(span(token).start);
            }
            _ => {}
        }
    }
    let mut facts = Collector::new(input.text(), binders).module(parsed.suite());
    facts.comments = comments;
    facts.misparsed = parsed.has_invalid_syntax();
    comments::find_directives(input.source, parsed.tokens(), &mut facts);
    recovery::mark(input.source, parsed.errors(), &mut facts);
    Ok(facts)
}
