//! The facts in the preprocessor's lines, which the grammar never sees.

use rustc_hash::FxHashSet;

use super::branches::Branches;
use super::guard;
use super::lines::{Definition, Step};
use super::tokens::{Class, Line, Token, Tokens};
use crate::facts::{Declaration, Directive, Facts, Kind, traits};
use crate::source::Span;

/// `code` holds the tokens of the first reading.
pub fn add_facts<'a>(
    text: &'a str,
    tokens: &Tokens<'a>,
    branches: &Branches,
    code: &[Token<'a>],
    facts: &mut Facts<'a>,
) {
    let is_live = branches.live_lines(tokens.lines.len());
    let guard = guard::find(&tokens.lines, &tokens.code, code);
    // A macro that is tested or removed before it is defined may come from elsewhere.
    let mut doubted = FxHashSet::default();
    for (index, line) in tokens.lines.iter().enumerate() {
        let Some(mut directive) = directive(text, line) else { continue };
        if !is_live[index] && line.step().is_none() {
            continue;
        }
        let is_test = guard.as_ref().is_some_and(|guard| guard.test == index);
        let defining = guard.as_ref().filter(|guard| guard.define == index);
        directive.traits.add_if(is_test, "guard");
        directive.traits.add_if(defining.is_some_and(|it| it.is_misspelt), "misspelt-guard");
        if let Some(definition) = line.definition() {
            let id = declare(text, &definition, directive.extent, facts);
            let own = &mut facts.declarations[id].traits;
            own.add_if(defining.is_some(), "guard");
            own.add_if(defining.is_none() && doubted.contains(definition.name), "fallback");
        } else if line.keyword() == "undef" || line.step().is_some_and(|it| it != Step::Close) {
            let words = line.arguments().iter().filter(|token| token.class == Class::Word);
            doubted.extend(words.map(|token| token.text));
        }
        facts.directives.push(directive);
    }
    let operators = (0..code.len()).filter(|&at| matches!(code[at].text, "_Pragma" | "__pragma"));
    facts.directives.extend(operators.filter_map(|at| pragma_operator(text, &code[at..])));
}

fn span(text: &str, tokens: &[Token<'_>]) -> Option<Span> {
    Some(Span::of(tokens.first()?.text, text).cover(Span::of(tokens.last()?.text, text)))
}

fn directive<'a>(text: &'a str, line: &Line<'a>) -> Option<Directive<'a>> {
    let name = line.tokens.get(1).filter(|token| token.class == Class::Word)?;
    let mut directive = Directive::new(Span::of(name.text, text), span(text, &line.tokens)?, text);
    directive.arguments = span(text, line.arguments()).unwrap_or(directive.arguments);
    Some(directive)
}

/// `_Pragma("...")` or `__pragma(...)` at the start of `code`.
fn pragma_operator<'a>(text: &'a str, code: &[Token<'a>]) -> Option<Directive<'a>> {
    const MOST_TOKENS: usize = 64;
    let (name, rest) = code.split_first()?;
    if rest.first()?.text != "(" {
        return None;
    }
    let mut depth = 0;
    let close = rest.iter().take(MOST_TOKENS).position(|token| {
        depth += i32::from(token.text == "(") - i32::from(token.text == ")");
        depth == 0
    })?;
    let arguments = span(text, &rest[1..close])?.text(text).trim_matches('"');
    let extent = span(text, &code[..close + 2])?;
    let directive = Directive::new(Span::of(name.text, text), extent, text);
    Some(Directive { name: "pragma", arguments: Span::of(arguments, text), ..directive })
}

fn declare<'a>(
    text: &'a str,
    definition: &Definition<'_, 'a>,
    extent: Span,
    facts: &mut Facts<'a>,
) -> usize {
    let mut own = Declaration::new(Kind::Macro, Span::of(definition.name, text), text);
    own.extent = extent;
    own.value = span(text, definition.body).map(|body| body.text(text));
    own.traits.add(traits::REPEATABLE);
    own.traits.add_if(definition.is_literal(), "literal");
    own.traits.add_if(definition.parameters.is_some(), "function-like");
    // An alias of a function has the parameters of that function.
    let is_open = definition.parameters.is_none_or(|all| all.iter().any(|it| it.text == "..."));
    own.traits.add_if(is_open, traits::UNNAMED_PARAMETERS);
    let id = facts.declare(own);
    for token in definition.parameters.into_iter().flatten().filter(|it| it.class == Class::Word) {
        let parameter = Declaration::new(Kind::Parameter, Span::of(token.text, text), text);
        facts.declare(Declaration { parent: Some(id), ..parameter });
    }
    id
}

/// A `pack(n)` after a `pack(push)` is undone by the pop, and needs no reset of its own.
pub fn mark_pushed_packs(text: &str, directives: &mut [Directive<'_>]) {
    directives.sort_by_key(|directive| directive.extent);
    let mut depth = 0_usize;
    // For each open conditional, the pushes open at its start, and the most that a branch left.
    let mut conditionals = Vec::new();
    for directive in directives {
        let pack = directive.arguments.text(text).strip_prefix("pack");
        match (directive.name, pack.map(|rest| rest.trim_start_matches([' ', '\t', '(']))) {
            ("if" | "ifdef" | "ifndef", _) => conditionals.push((depth, 0)),
            ("elif" | "elifdef" | "elifndef" | "else", _) => {
                if let Some((at_start, most)) = conditionals.last_mut() {
                    (depth, *most) = (*at_start, depth.max(*most));
                }
            }
            ("endif", _) => depth = depth.max(conditionals.pop().map_or(0, |(_, most)| most)),
            ("pragma", Some(action)) => {
                directive.traits.add_if(depth > 0, "pushed");
                depth += usize::from(action.starts_with("push"));
                depth = depth.saturating_sub(action.starts_with("pop").into());
            }
            _ => {}
        }
    }
}
