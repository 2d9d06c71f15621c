//! The type of a name, as far as its annotation or its value shows it without a type checker.

use oxc_ast::ast::{Expression, TSType, TSTypeAnnotation};
use oxc_syntax::operator::UnaryOperator;

/// The trait `boolean`, `number`, `string` or `array`.
pub fn shown_type(
    annotation: Option<&TSTypeAnnotation<'_>>,
    value: Option<&Expression<'_>>,
) -> Option<&'static str> {
    annotation.map_or_else(|| of_value(value?), |it| of_type(&it.type_annotation))
}

fn of_type(written: &TSType<'_>) -> Option<&'static str> {
    match written {
        TSType::TSBooleanKeyword(_) => Some("boolean"),
        TSType::TSNumberKeyword(_) => Some("number"),
        TSType::TSStringKeyword(_) => Some("string"),
        TSType::TSArrayType(_) | TSType::TSTupleType(_) => Some("array"),
        TSType::TSUnionType(union) => {
            let is_absent = |it: &&TSType<'_>| {
                matches!(it, TSType::TSNullKeyword(_) | TSType::TSUndefinedKeyword(_))
            };
            let mut present = union.types.iter().filter(|it| !is_absent(it));
            present.next().filter(|_| present.next().is_none()).and_then(of_type)
        }
        _ => None,
    }
}

fn of_value(value: &Expression<'_>) -> Option<&'static str> {
    match value {
        Expression::BooleanLiteral(_) => Some("boolean"),
        Expression::UnaryExpression(it) if it.operator == UnaryOperator::LogicalNot => {
            Some("boolean")
        }
        Expression::BinaryExpression(it) => {
            let operator = it.operator;
            (operator.is_equality() || operator.is_compare() || operator.is_relational())
                .then_some("boolean")
        }
        Expression::NumericLiteral(_) => Some("number"),
        Expression::StringLiteral(_) | Expression::TemplateLiteral(_) => Some("string"),
        Expression::ArrayExpression(_) => Some("array"),
        _ => None,
    }
}
