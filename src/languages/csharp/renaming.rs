//! C#'s locals and type parameters.

use super::access;
use crate::facts::{Declaration, Kind};
use crate::fix::locals::{self, Reading, Role, within_branch};
use crate::fix::privates::{self, File};
use crate::fix::resolution::Resolution;
use crate::fix::walker::strict_tree;
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::{self, Input, Node};

const SCOPES: &[&str] = &[
    "block",
    "switch_section",
    "switch_expression_arm",
    "for_statement",
    "foreach_statement",
    "while_statement",
    "do_statement",
    "using_statement",
    "fixed_statement",
    "lock_statement",
    "catch_clause",
    "lambda_expression",
    "arrow_expression_clause",
    "constructor_initializer",
    "where_clause",
    "select_clause",
    "let_clause",
    "from_clause",
    "join_clause",
    "group_clause",
    "order_by_clause",
];
const TYPES: &[&str] =
    &["class_declaration", "struct_declaration", "record_declaration", "interface_declaration"];

pub fn resolve<'a>(input: &Input<'a>, inert: &Globs) -> Option<Resolution<'a>> {
    let (tree, facts, text) = (strict_tree(input)?, syntax::extract(input).ok()?, input.text());
    let mut resolution = locals::resolve(&CSharp { text }, &tree, &facts, text);
    let file = File { tree: &tree, facts: &facts, text, inert };
    privates::add(&access::CSharp { text }, &file, &mut resolution);
    Some(resolution)
}

struct CSharp<'a> {
    text: &'a str,
}

impl Reading for CSharp<'_> {
    const FUNCTIONS: &'static [&'static str] = &[
        "method_declaration",
        "constructor_declaration",
        "destructor_declaration",
        "operator_declaration",
        "conversion_operator_declaration",
        "property_declaration",
        "indexer_declaration",
        "accessor_declaration",
        "lambda_expression",
    ];

    fn role(&self, node: Node<'_>) -> Role {
        match node.kind() {
            "identifier" if access::is_label(node) => Role::Inert,
            "identifier" if access::shows_its_name(node, self.text) => Role::Doubtful,
            "identifier" if matches!(node.field(), Some("type" | "returns")) => Role::Type,
            "identifier" if node.is_in("type_argument_list") || node.is_in("base_list") => {
                Role::Type
            }
            "identifier" if node.is_in("generic_name") => Role::Doubtful,
            "identifier" => Role::Either,
            "comment"
            | "string_literal"
            | "verbatim_string_literal"
            | "raw_string_literal"
            | "string_content"
            | "character_literal"
            | "interpolation_format_clause"
            | "preproc_region"
            | "preproc_endregion"
            | "preproc_pragma" => Role::Inert,
            _ if node.field() == Some("condition") && is_conditional(node.parent()) => Role::Inert,
            _ => Role::Plain,
        }
    }

    fn reach(&self, name: Node<'_>, own: &Declaration<'_>) -> Option<Span> {
        if own.kind == Kind::TypeParameter {
            // The parts of a partial type or method must agree on them.
            let owner = name.ancestors().nth(2)?;
            let is_partial = owner.parts().any(|it| it.text(self.text) == "partial");
            return (!is_partial).then(|| owner.span());
        }
        // A route or an expression tree may read the parameters of a lambda by their names, and a
        // query makes members of its variables.
        let is_in_query =
            name.parent()?.kind().ends_with("_clause") || name.is_in("query_expression");
        if own.kind == Kind::Parameter || is_in_query {
            return None;
        }
        let ends_scope = |it: &Node<'_>| {
            SCOPES.contains(&it.kind())
                || matches!(it.field(), Some("consequence" | "alternative" | "body"))
                    && it.kind().ends_with("_statement")
        };
        let scope = name.ancestors().find(ends_scope)?;
        if scope.kind() == "foreach_statement" {
            return Some(scope.child("body")?.span());
        }
        Some(within_branch(name, scope, &["preproc_if", "preproc_elif", "preproc_else"]))
    }

    /// A type that an inner class inherits hides the type parameters of the outer one.
    fn is_barrier(&self, node: Node<'_>, is_for_types: bool) -> bool {
        is_for_types
            && TYPES.contains(&node.kind())
            && node.parts().any(|it| it.kind() == "base_list")
    }
}

fn is_conditional(node: Option<Node<'_>>) -> bool {
    node.is_some_and(|it| it.kind().starts_with("preproc_"))
}
