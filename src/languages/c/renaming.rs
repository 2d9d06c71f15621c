//! The locals, parameters and template parameters of C and C++.
//!
//! Macros keep much of a file from parsing as it stands, so each function is judged on its own.

use super::macros;
use crate::facts::{Declaration, Kind};
use crate::fix::locals::{self, Reading, Role, nearest, onward, within_branch};
use crate::fix::resolution::{Resolution, Veto};
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::{self, Input, Node};

const SCOPES: &[&str] = &[
    "compound_statement",
    "for_statement",
    "for_range_loop",
    "if_statement",
    "while_statement",
    "switch_statement",
    "catch_clause",
    "lambda_expression",
];
const CONDITIONALS: &[&str] =
    &["preproc_if", "preproc_ifdef", "preproc_elif", "preproc_elifdef", "preproc_else"];

pub fn resolve<'a>(input: &Input<'a>, _: &Globs) -> Option<Resolution<'a>> {
    let (text, facts) = (input.text(), syntax::extract(input).ok()?);
    let tree = input.syntax.grammar()?.parse_plainly(text)?;
    Some(locals::resolve(&Code, &tree, &facts, text))
}

struct Code;

impl Reading for Code {
    const FUNCTIONS: &'static [&'static str] = &["function_definition", "lambda_expression"];
    const VETO: Option<Veto> = Some(macros::veto);

    fn role(&self, node: Node<'_>) -> Role {
        match node.kind() {
            "identifier" | "type_identifier" | "namespace_identifier" if is_qualified(node) => {
                Role::Doubtful
            }
            "identifier" if node.is_in("using_declaration") => Role::Doubtful,
            "identifier" => Role::Either,
            "type_identifier" | "namespace_identifier" => Role::Type,
            // `T(1)` in a list of initializers names a base.
            "field_identifier" if node.is_in("field_initializer") => {
                let is_template = nearest(node, &["template_declaration"]).is_some();
                if is_template { Role::Doubtful } else { Role::Inert }
            }
            "field_identifier"
            | "statement_identifier"
            | "comment"
            | "string_literal"
            | "raw_string_literal"
            | "char_literal"
            | "number_literal" => Role::Inert,
            "gnu_asm_expression" | "preproc_def" | "preproc_function_def" | "preproc_call" => {
                Role::Doubtful
            }
            "preproc_include" => Role::Peephole,
            _ if is_condition(node) => Role::Doubtful,
            _ => Role::Plain,
        }
    }

    fn reach(&self, name: Node<'_>, own: &Declaration<'_>) -> Option<Span> {
        if own.traits.has("extern") || name.ancestors().any(Node::is_error) {
            return None;
        }
        if own.kind == Kind::TypeParameter {
            let list = nearest(name, &["template_parameter_list"])?;
            let owner = list.parent().filter(|it| it.kind() == "template_declaration")?;
            return Some(onward(name.span().start, owner));
        }
        let is_scope =
            |it: &Node<'_>| SCOPES.contains(&it.kind()) || it.kind() == "function_definition";
        let scope = name.ancestors().find(is_scope)?;
        let body = scope.child("body").map(Node::span);
        match (own.kind, scope.kind()) {
            (_, "for_range_loop") => body,
            (_, "lambda_expression") if name.is_in("lambda_capture_initializer") => body,
            (Kind::Parameter, _) => {
                // Those of a pointer to a function reach no further than their list.
                let list = nearest(name, &["parameter_list"])?;
                let declarator = list.parent()?.child("declarator");
                let is_own = declarator.is_none_or(|it| it.kind() != "parenthesized_declarator")
                    && nearest(list, &["parameter_list", "compound_statement"])
                        .is_none_or(|it| it.holds(scope) && it.index() != scope.index());
                Some(onward(name.span().start, if is_own { scope } else { list }))
            }
            _ => Some(within_branch(name, scope, CONDITIONALS)),
        }
    }

    /// A class may inherit a namesake.
    fn is_barrier(&self, node: Node<'_>, is_for_types: bool) -> bool {
        let has_bases = || {
            node.parent().is_some_and(|it| it.parts().any(|it| it.kind() == "base_class_clause"))
        };
        node.kind() == "field_declaration_list" && (!is_for_types || has_bases())
    }
}

fn is_qualified(name: Node<'_>) -> bool {
    let is_template =
        |it: &Node<'_>| it.kind().starts_with("template_") && name.field() == Some("name");
    let whole = name.parent().filter(is_template).unwrap_or(name);
    let is_inner_scope =
        || whole.parent().is_some_and(|it| it.fills("qualified_identifier", "name"));
    whole.fills("qualified_identifier", "name")
        || (whole.field() == Some("scope") && is_inner_scope())
}

fn is_condition(node: Node<'_>) -> bool {
    matches!(node.field(), Some("condition" | "name"))
        && node.parent().is_some_and(|it| CONDITIONALS.contains(&it.kind()))
}
