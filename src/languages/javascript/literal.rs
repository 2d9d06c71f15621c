//! What is literal in a module of settings. Nothing is executed.

use oxc_allocator::Allocator;
use oxc_ast::ast::*;
use oxc_parser::Parser;
use oxc_span::{GetSpan, SourceType};
use rustc_hash::FxHashMap;
use serde_json::{Map, Value};

use super::reading::check_nesting;

const DEEPEST: usize = 64;
/// Names can make a value exponentially larger than its text.
const MOST_VALUES: usize = 100_000;

/// The value of `export default` or `module.exports`, with `null` for what is computed. A call
/// stands for `{ "()": callee, "arguments": [...] }`.
pub fn exported_literal(text: &str) -> Result<Value, String> {
    let source_type = SourceType::ts().with_unambiguous(true);
    check_nesting(text, source_type).map_err(|refusal| refusal.to_string())?;
    let arena = Allocator::default();
    let parsed = Parser::new(&arena, text, source_type).parse();
    let mut reader = Reader { text, constants: FxHashMap::default(), spent: 0 };
    let mut exported = None;
    for statement in &parsed.program.body {
        match statement {
            Statement::VariableDeclaration(list) => {
                let bound = list.declarations.iter().filter_map(|it| {
                    Some((it.id.get_binding_identifier()?.name.as_str(), it.init.as_ref()?))
                });
                reader.constants.extend(bound);
            }
            Statement::ExportDefaultDeclaration(it) => exported = it.declaration.as_expression(),
            Statement::ExpressionStatement(it) => {
                if let Expression::AssignmentExpression(assignment) = &it.expression
                    && assignment.left.span().source_text(text) == "module.exports"
                {
                    exported = Some(&assignment.right);
                }
            }
            _ => {}
        }
    }
    let value = exported.map(|it| reader.value(it, 0)).filter(|it| !it.is_null());
    value.ok_or_else(|| "it exports nothing literal".to_owned())
}

struct Reader<'r, 't> {
    text: &'t str,
    constants: FxHashMap<&'r str, &'r Expression<'t>>,
    spent: usize,
}

impl<'t> Reader<'_, 't> {
    fn value(&mut self, expression: &Expression<'t>, depth: usize) -> Value {
        self.spent += 1;
        if depth > DEEPEST || self.spent > MOST_VALUES {
            return Value::Null;
        }
        let depth = depth + 1;
        match expression.get_inner_expression() {
            Expression::StringLiteral(it) => it.value.as_str().into(),
            Expression::BooleanLiteral(it) => it.value.into(),
            Expression::NumericLiteral(it) => (it.value as i64).into(),
            Expression::TemplateLiteral(it) => it.single_quasi().map(|it| it.to_string()).into(),
            Expression::Identifier(name) => {
                let bound = self.constants.get(name.name.as_str()).copied();
                bound.map_or(Value::Null, |it| self.value(it, depth))
            }
            Expression::ArrayExpression(array) => {
                let items = array.elements.iter().flat_map(|item| match item {
                    ArrayExpressionElement::SpreadElement(it) => self.spread(it, depth),
                    _ => Vec::from_iter(item.as_expression().map(|it| self.value(it, depth))),
                });
                items.collect()
            }
            Expression::ObjectExpression(object) => self.object(object, depth).into(),
            Expression::CallExpression(call) => {
                let arguments = call.arguments.iter().flat_map(|argument| match argument {
                    Argument::SpreadElement(it) => self.spread(it, depth),
                    _ => vec![self.value(argument.to_expression(), depth)],
                });
                let arguments: Value = arguments.collect();
                let callee = call.callee.span().source_text(self.text).into();
                Value::from_iter([("()", callee), ("arguments", arguments)])
            }
            _ => Value::Null,
        }
    }

    fn spread(&mut self, spread: &SpreadElement<'t>, depth: usize) -> Vec<Value> {
        match self.value(&spread.argument, depth) {
            Value::Array(items) => items,
            other => vec![other],
        }
    }

    fn object(&mut self, object: &ObjectExpression<'t>, depth: usize) -> Map<String, Value> {
        let mut keys = Map::new();
        for property in &object.properties {
            match property {
                ObjectPropertyKind::ObjectProperty(it) => {
                    let key = it.key.static_name().map(|key| key.into_owned());
                    keys.extend(key.map(|key| (key, self.value(&it.value, depth))));
                }
                ObjectPropertyKind::SpreadProperty(it) => {
                    if let Value::Object(more) = self.value(&it.argument, depth)
                        && !more.contains_key("()")
                    {
                        keys.extend(more);
                    }
                }
            }
        }
        keys
    }
}
