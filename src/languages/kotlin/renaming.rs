//! Kotlin's locals and type parameters.

use crate::facts::{Declaration, Kind};
use crate::fix::locals::{self, Reading, Role, nearest, onward};
use crate::fix::resolution::Resolution;
use crate::fix::walker::strict_tree;
use crate::names::leading_word;
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::{self, Input, Node};

pub fn resolve<'a>(input: &Input<'a>, _: &Globs) -> Option<Resolution<'a>> {
    let (tree, facts, text) = (strict_tree(input)?, syntax::extract(input).ok()?, input.text());
    Some(locals::resolve(&Kotlin { text }, &tree, &facts, text))
}

struct Kotlin<'a> {
    text: &'a str,
}

impl Reading for Kotlin<'_> {
    const FUNCTIONS: &'static [&'static str] = &[
        "function_declaration",
        "secondary_constructor",
        "anonymous_initializer",
        "getter",
        "setter",
        "lambda_literal",
        "anonymous_function",
    ];

    fn role(&self, node: Node<'_>) -> Role {
        match node.kind() {
            "identifier" => identifier(node),
            "string_content" => self.template(node),
            "line_comment" | "block_comment" | "character_literal" | "escape_sequence"
            | "label" => Role::Inert,
            _ => Role::Plain,
        }
    }

    fn reach(&self, name: Node<'_>, own: &Declaration<'_>) -> Option<Span> {
        if own.kind == Kind::TypeParameter {
            return Some(name.ancestors().nth(2)?.span());
        }
        let holder = name.ancestors().find(|it| !it.kind().ends_with("variable_declaration"))?;
        // A delegate is told the name of its property.
        let delegate = holder.parts().find(|it| it.kind() == "property_delegate");
        if delegate.is_some_and(|it| !it.text(self.text).starts_with("by lazy {")) {
            return None;
        }
        match holder.kind() {
            "property_declaration" => {
                let scope = holder
                    .parent()
                    .filter(|it| ["block", "lambda_literal"].contains(&it.kind()))?;
                Some(onward(holder.span().end, scope))
            }
            "lambda_parameters" | "when_subject" => {
                Some(onward(holder.span().end, holder.parent()?))
            }
            "catch_block" => Some(holder.parts().last()?.span()),
            "for_statement" => {
                Some(onward(holder.children().find(|it| it.kind() == ")")?.span().end, holder))
            }
            _ => None,
        }
    }

    /// A class has members that it inherits, and sees no outer type parameter unless it is inner.
    fn is_barrier(&self, node: Node<'_>, is_for_types: bool) -> bool {
        let is_class =
            ["class_declaration", "object_declaration", "companion_object"].contains(&node.kind());
        if is_for_types { is_class } else { is_class || node.kind() == "class_body" }
    }
}

impl Kotlin<'_> {
    /// The grammar leaves `$name` as text, with its `$` apart.
    fn template(&self, node: Node<'_>) -> Role {
        let (span, content) = (node.span(), node.text(self.text));
        let before = &self.text[..span.start as usize];
        let word = leading_word(content);
        let string = nearest(node, &["string_literal", "multiline_string_literal"]);
        // With `$$"`, it takes two to start a template.
        let has_prefix = string.is_some_and(|it| {
            self.text[..it.span().start as usize + 1].trim_end_matches('"').ends_with('$')
        });
        if has_prefix || (content.len() > 1 && content.contains('$')) || content.starts_with('`') {
            Role::Doubtful
        } else if before.ends_with('$') && !word.is_empty() {
            let is_escaped =
                before[..before.len() - 1].bytes().rev().take_while(|&it| it == b'\\').count() % 2
                    == 1;
            if is_escaped { Role::Doubtful } else { Role::Naming(vec![Span::of(word, self.text)]) }
        } else {
            Role::Inert
        }
    }
}

fn identifier(node: Node<'_>) -> Role {
    let Some(parent) = node.parent() else { return Role::Doubtful };
    let position = parent.parts().take(3).position(|it| it.index() == node.index());
    let is_first = position == Some(0) && parent.span().start == node.span().start;
    let is_called = |it: Node<'_>| it.is_in("call_expression");
    match parent.kind() {
        // A local of a function type may be called as an extension, or give way to a function.
        "navigation_expression" if !is_first && is_called(parent) => Role::Doubtful,
        "navigation_expression" if !is_first => Role::Inert,
        "value_argument" if node.precedes("=") => Role::Inert,
        "user_type" if is_first => Role::Type,
        "type_constraint" => Role::Type,
        "user_type" | "call_expression" | "callable_reference" => Role::Doubtful,
        "infix_expression" if position == Some(1) => Role::Doubtful,
        "this_expression" | "super_expression" => Role::Doubtful,
        _ if node.field() == Some("label") => Role::Doubtful,
        "navigation_expression" => Role::Either,
        _ => Role::Value,
    }
}
