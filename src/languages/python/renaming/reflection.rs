//! The ways in which code gets at a local without a reference to it.

use ruff_python_ast::{Expr, ExprCall, Stmt};

use super::locals::span;
use crate::source::Span;

const FRAME_READERS: [&str; 7] = [
    "_getframe",
    "currentframe",
    "f_locals",
    "getargvalues",
    "getgeneratorlocals",
    "getcoroutinelocals",
    "co_varnames",
];

/// Whether the expression can read or write any local of the function that it is in.
pub fn sees_locals(expression: &Expr) -> bool {
    if let Expr::Call(call) = expression {
        let lists = matches!(built_in(&call.func), Some("vars" | "dir"))
            || last_name(&call.func) == Some("stack");
        return call.arguments.is_empty() && lists;
    }
    let is_of_inspect = expression.as_attribute_expr().is_some_and(|it| {
        last_name(&it.value) == Some("inspect") && matches!(&*it.attr, "stack" | "trace")
    });
    matches!(built_in(expression), Some("locals" | "eval" | "exec"))
        || is_of_inspect
        || last_name(expression).is_some_and(|it| FRAME_READERS.contains(&it))
}

/// `vars` and `dir` see the locals under whatever name they are called.
pub fn may_see_locals(expression: &Expr) -> bool {
    matches!(built_in(expression), Some("vars" | "dir"))
}

/// The further names that `statement` gives to what sees locals.
pub fn aliases(statement: &Stmt) -> Vec<Span> {
    match statement {
        Stmt::ImportFrom(import) => {
            let is_of_inspect = import.module.as_ref().is_some_and(|it| it == "inspect");
            let sees = |name: &str| {
                matches!(name, "locals" | "eval" | "exec" | "vars" | "dir")
                    || FRAME_READERS.contains(&name)
                    || (is_of_inspect && matches!(name, "stack" | "trace"))
            };
            let seeing = import.names.iter().filter(|it| sees(&it.name));
            seeing.map(|it| span(it.asname.as_ref().unwrap_or(&it.name))).collect()
        }
        Stmt::Assign(it)
            if !it.value.is_call_expr()
                && (sees_locals(&it.value) || may_see_locals(&it.value)) =>
        {
            it.targets.iter().map(span).collect()
        }
        _ => Vec::new(),
    }
}

/// In a class `A`, `__name` stands for `_A__name`.
pub fn looks_mangled(name: &str) -> bool {
    name.strip_prefix('_').is_some_and(|rest| rest.trim_matches('_').contains("__"))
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
