//! A front end finds what facts it can, and common steps complete its work.

use std::borrow::Cow;

use super::input::{FrontEnd, Input, Syntax};
use super::patterns::{self, Patterns};
use super::readings::readings;
use super::tree::Grammar;
use super::{complete, doc_comments, marks, tools};
use crate::facts::{Directive, Facts};
use crate::limits::{self, Refusal};

/// How much is asked of a file.
#[derive(Clone, Copy, PartialEq)]
pub enum Depth {
    /// Doc comments are not attached, and [`directives`] finds those that are lacking.
    Names,
    Whole,
}

pub fn extract<'a>(input: &Input<'a>) -> Result<Facts<'a>, Refusal> {
    extract_to(Depth::Whole, input)
}

pub fn extract_to<'a>(depth: Depth, input: &Input<'a>) -> Result<Facts<'a>, Refusal> {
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
    // A dialect may read the directives that patterns find.
    let is_put_off = is_outlined || (depth == Depth::Names && syntax.dialect.is_none());
    let patterns = Patterns {
        declarations: &syntax.declarations,
        directives: if is_put_off { &[] } else { &syntax.directives },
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
    facts.lacks_directives = depth == Depth::Names;
    if !facts.lacks_directives {
        let known = std::mem::take(&mut facts.directives);
        facts.directives = with_those_of_tools(known, input, &facts);
        complete::describe_directives(input, &mut facts);
    }
    complete::place_declarations(&mut facts);
    if let Some(style) = syntax.docs.as_ref().filter(|_| depth == Depth::Whole) {
        doc_comments::attach(style, input.source, &mut facts);
    }
    complete::declare_file(input, &mut facts);
    marks::apply(&syntax.marks, text, syntax.ignore_case, &mut facts);
    complete::find_repeats(syntax.ignore_case, &mut facts);
    Ok(facts)
}

/// All of a file's, in its order. Those that were lacking say nothing of their place or parent.
pub fn directives<'f, 'a>(input: &Input<'a>, facts: &'f Facts<'a>) -> Cow<'f, [Directive<'a>]> {
    if !facts.lacks_directives {
        return facts.directives.as_slice().into();
    }
    let mut known = facts.directives.clone();
    if let Syntax { dialect: None, directives, needs, ignore_case, .. } = input.syntax {
        known.extend(patterns::directives(directives, needs, *ignore_case, input.source, facts));
    }
    with_those_of_tools(known, input, facts).into()
}

fn with_those_of_tools<'a>(
    mut known: Vec<Directive<'a>>,
    input: &Input<'a>,
    facts: &Facts<'a>,
) -> Vec<Directive<'a>> {
    tools::add_directives(&input.syntax.tools, input.source, facts, &mut known);
    known.sort_by_key(|directive| (directive.extent.start, directive.span));
    known
}

/// The whole tree of the first reading, for those who write queries.
pub fn outline(grammar: &Grammar, input: &Input<'_>) -> Result<String, Refusal> {
    grammar.outline(input.text(), &readings(input, &mut Facts::default()).0)
}
