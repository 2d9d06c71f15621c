//! PHP's locals. Parameters keep their names, since any caller may pass them by name.

use crate::facts::{Declaration, Kind};
use crate::fix::locals::{self, Reading, Role, outermost};
use crate::fix::resolution::Resolution;
use crate::fix::walker::strict_tree;
use crate::names::leading_word;
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::{self, Input, Node};

/// These read or set variables by their names.
const PEEPHOLES: [&str; 6] =
    ["compact", "extract", "get_defined_vars", "eval", "parse_str", "mb_parse_str"];

pub fn resolve<'a>(input: &Input<'a>, _: &Globs) -> Option<Resolution<'a>> {
    let (tree, facts, text) = (strict_tree(input)?, syntax::extract(input).ok()?, input.text());
    Some(locals::resolve(&Php { text }, &tree, &facts, text))
}

struct Php<'a> {
    text: &'a str,
}

impl Reading for Php<'_> {
    const FUNCTIONS: &'static [&'static str] =
        &["function_definition", "method_declaration", "anonymous_function"];

    fn role(&self, node: Node<'_>) -> Role {
        let written = node.text(self.text);
        match node.kind() {
            "variable_name" if is_property(node) => Role::Inert,
            "name" if node.is_in("variable_name") => Role::Value,
            "name"
                if is_function(node)
                    && PEEPHOLES.iter().any(|it| it.eq_ignore_ascii_case(written)) =>
            {
                Role::Peephole
            }
            // An included file shares the scope.
            "dynamic_variable_name"
            | "include_expression"
            | "include_once_expression"
            | "require_expression"
            | "require_once_expression" => Role::Peephole,
            "global_declaration" => Role::Doubtful,
            "comment" if written.contains("@var") => Role::Naming(variables(written, self.text)),
            "name" | "comment" | "string" | "nowdoc" | "text" | "escape_sequence" => Role::Inert,
            "string_content" if !written.contains('$') => Role::Inert,
            _ => Role::Plain,
        }
    }

    fn reach(&self, name: Node<'_>, own: &Declaration<'_>) -> Option<Span> {
        let function = outermost(name, Self::FUNCTIONS)?;
        // A closure at the top of a file takes its variables from the global ones.
        let is_global = name.ancestors().take(3).any(|it| {
            it.kind() == "global_declaration"
                || (it.kind() == "anonymous_function_use_clause"
                    && it.parent().map(Node::index) == Some(function.index()))
        });
        (own.kind == Kind::Variable && !is_global).then(|| function.span())
    }

    fn is_barrier(&self, _: Node<'_>, _: bool) -> bool {
        false
    }
}

/// In `A::$name()` it is a local that holds the name of a method.
fn is_property(variable: Node<'_>) -> bool {
    variable.fills("scoped_property_access_expression", "name")
        || variable.is_in("property_element")
}

fn is_function(name: Node<'_>) -> bool {
    let whole = name.parent().filter(|it| it.kind() == "qualified_name").unwrap_or(name);
    whole.fills("function_call_expression", "function")
}

fn variables(comment: &str, text: &str) -> Vec<Span> {
    let words = comment.split('$').skip(1).map(leading_word);
    words.filter(|it| !it.is_empty()).map(|it| Span::of(it, text)).collect()
}
