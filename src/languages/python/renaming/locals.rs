//! The names that one scope binds. A name that is bound anywhere in it is local to all of it.

use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{
    Alias, Comprehension, ExceptHandler, Expr, Identifier, Parameters, Pattern, Stmt,
};
use ruff_text_size::Ranged;

use crate::source::Span;

/// Each list has the spans of names.
#[derive(Default)]
pub struct Locals {
    pub variables: Vec<Span>,
    /// Those that are bound in a way that shows the name, or that callers may rely on.
    pub pinned: Vec<Span>,
    pub nonlocal: Vec<Span>,
    /// Each of these is in one of the first two lists as well.
    pub imports: Vec<Span>,
}

pub fn span(node: &impl Ranged) -> Span {
    Span::new(node.start().into(), node.end().into())
}

/// The name that a pattern captures its subject in.
pub fn capture(pattern: &Pattern) -> Option<&Identifier> {
    match pattern {
        Pattern::MatchAs(pattern) => pattern.name.as_ref(),
        Pattern::MatchStar(pattern) => pattern.name.as_ref(),
        Pattern::MatchMapping(pattern) => pattern.rest.as_ref(),
        _ => None,
    }
}

/// The name that an import binds: `a` for `import a.b`.
pub fn imported(alias: &Alias) -> Span {
    let name = alias.asname.as_ref().unwrap_or(&alias.name);
    let whole = span(name);
    name.find('.').map_or(whole, |dot| Span::new(whole.start, whole.start + dot as u32))
}

impl Locals {
    /// Callers can name every parameter but `*args`, `**options` and those before a `/`.
    pub fn of_parameters(parameters: &Parameters) -> Self {
        let variadic = parameters.vararg.iter().chain(&parameters.kwarg).map(|it| span(&it.name));
        let positional = parameters.posonlyargs.iter().map(|it| span(it.name()));
        let named = parameters.args.iter().chain(&parameters.kwonlyargs).map(|it| span(it.name()));
        Self {
            variables: positional.chain(variadic).collect(),
            pinned: named.collect(),
            ..Self::default()
        }
    }
}

impl<'t> Visitor<'t> for Locals {
    fn visit_stmt(&mut self, statement: &'t Stmt) {
        match statement {
            Stmt::FunctionDef(function) => {
                self.pinned.push(span(&function.name));
                function.decorator_list.iter().for_each(|it| self.visit_decorator(it));
                self.visit_parameters(&function.parameters);
            }
            Stmt::ClassDef(class) => {
                self.pinned.push(span(&class.name));
                class.decorator_list.iter().for_each(|it| self.visit_decorator(it));
                class.arguments.iter().for_each(|it| self.visit_arguments(it));
            }
            Stmt::TypeAlias(alias) => self.pinned.push(span(&*alias.name)),
            Stmt::Global(global) => self.pinned.extend(global.names.iter().map(span)),
            Stmt::Nonlocal(nonlocal) => self.nonlocal.extend(nonlocal.names.iter().map(span)),
            _ => visitor::walk_stmt(self, statement),
        }
    }

    fn visit_expr(&mut self, expression: &'t Expr) {
        match expression {
            Expr::Name(name) if !name.ctx.is_load() => self.variables.push(span(name)),
            Expr::Lambda(lambda) => {
                lambda.parameters.iter().for_each(|it| self.visit_parameters(it))
            }
            _ => visitor::walk_expr(self, expression),
        }
    }

    /// Its targets are its own, but `:=` in it binds in the scope around it.
    fn visit_comprehension(&mut self, comprehension: &'t Comprehension) {
        comprehension.ifs.iter().for_each(|it| self.visit_expr(it));
    }

    fn visit_alias(&mut self, alias: &'t Alias) {
        let list = if alias.asname.is_some() { &mut self.variables } else { &mut self.pinned };
        list.push(imported(alias));
        self.imports.push(imported(alias));
    }

    fn visit_except_handler(&mut self, handler: &'t ExceptHandler) {
        let ExceptHandler::ExceptHandler(clause) = handler;
        self.variables.extend(clause.name.iter().map(span));
        visitor::walk_except_handler(self, handler);
    }

    fn visit_pattern(&mut self, pattern: &'t Pattern) {
        self.variables.extend(capture(pattern).map(span));
        visitor::walk_pattern(self, pattern);
    }
}
