//! Names and statements that Python gives a meaning by their form.

use ruff_python_ast::{self as ast, Stmt};

use super::parse::span;
use crate::source::Span;

pub fn is_future(import: &ast::StmtImportFrom) -> bool {
    import.level == 0 && import.module.as_ref().is_some_and(|module| module == "__future__")
}

/// Where the future imports end that follow nothing but the docstring.
pub fn header_end(body: &[Stmt]) -> u32 {
    let statements = body.iter().skip(usize::from(docstring(body).is_some()));
    let futures = statements.take_while(|it| it.as_import_from_stmt().is_some_and(is_future));
    futures.last().map_or(0, |last| span(last).end)
}

pub fn is_dunder(name: &str) -> bool {
    name.starts_with("__") && name.ends_with("__")
}

/// The text within the quotes of the string that `body` starts with.
pub fn docstring(body: &[Stmt]) -> Option<Span> {
    let string = body.first()?.as_expr_stmt()?.value.as_string_literal_expr()?;
    string.value.iter().map(|part| span(&part.content_range())).reduce(Span::cover)
}
