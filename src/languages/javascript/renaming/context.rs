//! What the syntax around a name makes of it.

use oxc_ast::AstKind;
use oxc_ast::ast::Expression;
use oxc_semantic::{AstNode, AstNodes};
use oxc_span::{GetSpan, Span};

#[derive(Clone, Copy, Eq, PartialEq)]
pub enum Definition {
    Function,
    Class,
}

pub fn is_callee(parent: AstKind<'_>, name: Span) -> bool {
    matches!(parent, AstKind::CallExpression(call) if call.callee.span() == name)
}

/// Whether it is the key too, as in `{ name }` and `{ name = 1 }`.
pub fn is_shorthand(nodes: &AstNodes<'_>, name: &AstNode<'_>) -> bool {
    let mut around = nodes.ancestor_kinds(name.id());
    let property = around.find(|it| !matches!(it, AstKind::AssignmentPattern(_)));
    let is_short = match property {
        Some(AstKind::ObjectProperty(property)) => property.shorthand,
        Some(AstKind::BindingProperty(property)) => property.shorthand,
        other => matches!(other, Some(AstKind::AssignmentTargetPropertyIdentifier(_))),
    };
    is_short && property.is_some_and(|it| it.span().start == name.span().start)
}

/// The definition that gets its `name` from this occurrence.
pub fn named_definition(nodes: &AstNodes<'_>, name: &AstNode<'_>) -> Option<Definition> {
    let (target, value) = match nodes.parent_kind(name.id()) {
        AstKind::Function(_) => return Some(Definition::Function),
        AstKind::VariableDeclarator(it) => (it.id.span(), it.init.as_ref()?),
        AstKind::FormalParameter(it) => (it.pattern.span(), it.initializer.as_deref()?),
        AstKind::AssignmentExpression(it) => (it.left.span(), &it.right),
        AstKind::AssignmentPattern(it) => (it.left.span(), &it.right),
        AstKind::AssignmentTargetWithDefault(it) => (it.binding.span(), &it.init),
        AstKind::AssignmentTargetPropertyIdentifier(it) => (it.binding.span, it.init.as_ref()?),
        _ => return None,
    };
    match value.get_inner_expression() {
        _ if target.start != name.span().start => None,
        Expression::ArrowFunctionExpression(_) => Some(Definition::Function),
        Expression::FunctionExpression(it) if it.id.is_none() => Some(Definition::Function),
        Expression::ClassExpression(it) if it.id.is_none() => Some(Definition::Class),
        _ => None,
    }
}
