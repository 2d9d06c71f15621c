//! The ways in which code gets at a local without a reference to it.

use ruff_python_ast::{Expr, ExprCall};

/// Whether the expression can read or write any local of the function that it is in.
pub fn sees_locals(expression: &Expr) -> bool {
    if let Expr::Call(call) = expression {
        return call.arguments.is_empty() && matches!(built_in(&call.func), Some("vars" | "dir"));
    }
    matches!(built_in(expression), Some("locals" | "eval" | "exec"))
        || matches!(last_name(expression), Some("_getframe" | "currentframe" | "f_locals"))
}

/// Whether the strings that it is given may be types, formulas or the name that it is assigned to.
pub fn reads_strings(call: &ExprCall) -> bool {
    const TYPING: [&str; 9] = [
        "ForwardRef",
        "NamedTuple",
        "NewType",
        "ParamSpec",
        "TypeVar",
        "TypeVarTuple",
        "TypedDict",
        "cast",
        "namedtuple",
    ];
    /// pandas and NumExpr look names up in the caller's frame.
    const FORMULAS: [&str; 3] = ["eval", "evaluate", "query"];
    last_name(&call.func).is_some_and(|name| TYPING.contains(&name) || FORMULAS.contains(&name))
}

fn built_in(expression: &Expr) -> Option<&str> {
    let module = expression.as_attribute_expr().map(|attribute| last_name(&attribute.value));
    last_name(expression)
        .filter(|_| matches!(module, None | Some(Some("builtins" | "__builtins__"))))
}

fn last_name(expression: &Expr) -> Option<&str> {
    match expression {
        Expr::Name(name) => Some(&name.id),
        Expr::Attribute(attribute) => Some(&attribute.attr),
        _ => None,
    }
}
