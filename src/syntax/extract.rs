//! A front end finds what facts it can, and common steps complete its work.

use super::input::{FrontEnd, Input};
use super::patterns::{self, Patterns};
use super::readings::readings;
use super::tree::Grammar;
use super::{complete, marks, tools};
use crate::facts::Facts;
use crate::limits::{self, Refusal};

pub fn extract<'a>(input: &Input<'a>) -> Result<Facts<'a>, Refusal> {
    let (syntax, text) = (input.syntax, input.text());
    let is_outlined = input.surroundings.is_outlined;
    limits::check_tokens(text)?;
    let mut hidden = Facts::default();
    let (mut facts, tree, word) = match &syntax.front_end {
        FrontEnd::Tree(grammar) => {
            let (first, others) = readings(input, &mut hidden);
            let (facts, tree) = grammar.read(text, &first, others, is_outlined)?;
            (facts, Some(tree), None)
        }
        FrontEnd::Native(parser) => ((parser.read)(input)?, None, None),
        FrontEnd::Scanner(scanner) => (scanner.read(text), None, scanner.word()),
    };
    let patterns = Patterns {
        declarations: &syntax.declarations,
        directives: if is_outlined { &[] } else { &syntax.directives },
        needs: &syntax.needs,
        word,
        keywords: &syntax.keywords,
        ignore_case: syntax.ignore_case,
    };
    patterns::apply(&patterns, input.source, &mut facts)?;
    if facts.declarations.len() > limits::DECLARATIONS {
        return Err(Refusal::TooMany);
    }
    // A native parser knows its scopes; the others have only extents to go by.
    if !matches!(syntax.front_end, FrontEnd::Native(_)) {
        complete::link_declarations(&mut facts)?;
    }
    if let Some(dialect) = syntax.dialect {
        facts.append(hidden);
        dialect.refine(input, tree.as_ref(), &mut facts);
    }
    tools::add_directives(if is_outlined { &[] } else { &syntax.tools }, input.source, &mut facts);
    complete::describe_directives(input, &mut facts);
    complete::describe_declarations(input, &mut facts);
    marks::apply(&syntax.marks, text, syntax.ignore_case, &mut facts);
    complete::find_repeats(syntax.ignore_case, &mut facts);
    Ok(facts)
}

/// The whole tree of the first reading, for those who write queries.
pub fn outline(grammar: &Grammar, input: &Input<'_>) -> Result<String, Refusal> {
    grammar.outline(input.text(), &readings(input, &mut Facts::default()).0)
}
