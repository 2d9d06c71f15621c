//! What the syntax around a name makes of it.

use oxc_ast::AstKind;
use oxc_ast::ast::{ClassElement, Expression};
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

/// Whether the function that `name` names is passed on as the value of its own expression, as in
/// `register(function name() {})` and `return (name = () => {})`.
pub fn is_passed_on(nodes: &AstNodes<'_>, name: &AstNode<'_>) -> bool {
    let parent = nodes.parent_node(name.id());
    let around = nodes.parent_kind(parent.id());
    match parent.kind() {
        AstKind::Function(it) => it.is_expression() && !is_callee(around, it.span),
        AstKind::AssignmentExpression(_) => !matches!(around, AstKind::ExpressionStatement(_)),
        _ => false,
    }
}

/// For older targets, a compiler moves the initializers of instance fields into the constructor.
/// Gives where those start, for a node in such an initializer.
pub fn receiving_constructors(nodes: &AstNodes<'_>, node: &AstNode<'_>) -> Vec<u32> {
    let fields = nodes.ancestors(node.id()).filter(|it| match it.kind() {
        AstKind::PropertyDefinition(field) => !field.r#static,
        AstKind::AccessorProperty(field) => !field.r#static,
        _ => false,
    });
    let members =
        fields.filter_map(|it| nodes.parent_kind(it.id()).as_class_body()).flat_map(|it| &it.body);
    let constructors = members.filter_map(|member| match member {
        ClassElement::MethodDefinition(it) if it.kind.is_constructor() => Some(it.value.span.start),
        _ => None,
    });
    constructors.collect()
}
