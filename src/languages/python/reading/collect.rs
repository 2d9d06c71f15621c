//! The walk over a module, which hands each construct that binds a name to its own handler.

use std::iter::Peekable;
use std::vec;

use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{self as ast, Comprehension, ExceptHandler, Expr, Pattern, Stmt};
use rustc_hash::FxHashSet;

use super::bindings::{Binding, Bindings};
use super::forms::{header_end, is_dunder};
use super::parse::span;
use super::skim::Plain;
use super::variables::Assignment;
use crate::facts::{Declaration, DeclarationId, Facts, Kind, traits};
use crate::source::Span;

/// Roughly how much text holds one declaration.
const BYTES_PER_NAME: usize = 128;

pub struct Collector<'a> {
    pub text: &'a str,
    pub facts: Facts<'a>,
    pub bindings: Bindings<'a>,
    /// The names in `__all__`, where the module has that list.
    pub exports: Option<FxHashSet<&'a str>>,
    /// Where the docstring and the future imports at the top end.
    pub header_end: u32,
    /// Where `lambda`, `for` and `:=` stand. An expression without one binds nothing.
    binders: Vec<u32>,
    /// Those ahead. The parser has seen some of them all the same.
    plain: Peekable<vec::IntoIter<Plain>>,
}

impl<'a> Collector<'a> {
    pub fn new(text: &'a str, binders: Vec<u32>, plain: Vec<Plain>) -> Self {
        let (facts, bindings) = (Facts::roomy(), Bindings::new(text, text.len() / BYTES_PER_NAME));
        let plain = plain.into_iter().peekable();
        Self { text, facts, bindings, exports: None, header_end: 0, binders, plain }
    }

    pub fn module(mut self, body: &[Stmt]) -> Facts<'a> {
        self.header_end = header_end(body);
        self.visit_body(body);
        self.mark_visibility();
        self.facts
    }

    /// A declaration in the current scope, which is yet to be added to the facts.
    pub fn declaration(&self, kind: Kind, name: Span, extent: Span) -> Declaration<'a> {
        let parent = self.bindings.scope().owner;
        Declaration {
            parent,
            extent: extent.cover(name),
            ..Declaration::new(kind, name, self.text)
        }
    }

    pub fn within(&mut self, id: DeclarationId, visit: impl FnOnce(&mut Self)) {
        self.bindings.enter(id, self.facts.declarations[id].kind);
        visit(self);
        self.bindings.leave();
    }

    /// Whether the current scope is that of a declaration with this trait.
    pub fn owner_has(&self, name: &str) -> bool {
        self.bindings.scope().owner.is_some_and(|id| self.facts.declarations[id].traits.has(name))
    }

    fn within_scope(&mut self, extent: Span, visit: impl FnOnce(&mut Self)) {
        let parent = self.bindings.scope().owner;
        let id = self.facts.declare(Declaration { parent, ..Declaration::scope(extent) });
        self.within(id, visit);
    }

    /// Binds the names that were hidden in `statement`.
    fn bind_plain(&mut self, statement: Span) {
        while let Some(plain) = self.plain.next_if(|it| it.name.start < statement.end) {
            if statement.contains(plain.name) {
                self.variable(plain.name, &Assignment::from(&plain));
            }
        }
    }

    fn may_bind(&self, expression: &Expr) -> bool {
        let Span { start, end } = span(expression);
        self.binders.get(self.binders.partition_point(|&at| at < start)).is_some_and(|&at| at < end)
    }

    /// A name is public unless an underscore, `__all__` or its place keeps it from importers.
    fn mark_visibility(&mut self) {
        for id in 0..self.facts.declarations.len() {
            let Declaration { name, kind, parent, .. } = self.facts.declarations[id];
            let parent = parent.map(|id| &self.facts.declarations[id]);
            if parent.is_some_and(|it| it.kind != Kind::Type)
                || matches!(kind, Kind::Scope | Kind::TypeParameter | Kind::Import)
            {
                continue;
            }
            let is_reachable = match parent {
                Some(class) => class.traits.has(traits::PUBLIC),
                None => self.exports.as_ref().is_none_or(|exports| exports.contains(name)),
            };
            let own = &mut self.facts.declarations[id].traits;
            own.add_if(is_reachable && !name.starts_with('_'), traits::PUBLIC);
            own.add_if(name.starts_with('_') && !is_dunder(name), "private");
        }
    }
}

impl<'t> Visitor<'t> for Collector<'_> {
    fn visit_stmt(&mut self, statement: &'t Stmt) {
        match statement {
            Stmt::FunctionDef(function) => self.function(function),
            Stmt::ClassDef(class) => self.class(class),
            Stmt::Import(import) => self.import(import),
            Stmt::ImportFrom(import) => self.import_from(import),
            Stmt::Global(ast::StmtGlobal { names, .. })
            | Stmt::Nonlocal(ast::StmtNonlocal { names, .. }) => self.outer_names(names),
            Stmt::Assign(ast::StmtAssign { targets, value, .. }) => {
                self.assign(targets, &Assignment::new(statement, Some(value), None));
            }
            Stmt::AnnAssign(ast::StmtAnnAssign { target, value, annotation, .. }) => {
                let assignment = Assignment::new(statement, value.as_deref(), Some(annotation));
                self.assign(std::slice::from_ref(target), &assignment);
            }
            Stmt::Expr(ast::StmtExpr { value, .. }) => {
                self.bind_plain(span(statement));
                self.visit_expr(value);
            }
            Stmt::AugAssign(update) => self.update(update),
            Stmt::TypeAlias(alias) => self.type_alias(alias),
            Stmt::For(ast::StmtFor { target, iter, body, orelse, .. }) => {
                self.target(target, &Assignment::bare(&**target, Some("loop")));
                self.visit_expr(iter);
                self.visit_body(body);
                self.visit_body(orelse);
            }
            // Ruff's own walk visits the test of an `elif` twice.
            Stmt::If(ast::StmtIf { test, body, elif_else_clauses, .. }) => {
                self.visit_expr(test);
                self.visit_body(body);
                elif_else_clauses.iter().for_each(|clause| self.visit_elif_else_clause(clause));
            }
            _ => visitor::walk_stmt(self, statement),
        }
    }

    fn visit_expr(&mut self, expression: &'t Expr) {
        if !self.may_bind(expression) {
            return;
        }
        match expression {
            Expr::Lambda(ast::ExprLambda { parameters, body, .. }) => {
                parameters.iter().for_each(|parameters| self.visit_parameters(parameters));
                self.within_scope(span(expression), |this| {
                    parameters.iter().for_each(|parameters| this.parameters(parameters, None));
                    this.visit_expr(body);
                });
            }
            Expr::ListComp(_) | Expr::SetComp(_) | Expr::DictComp(_) | Expr::Generator(_) => {
                self.within_scope(span(expression), |this| visitor::walk_expr(this, expression));
            }
            Expr::Named(ast::ExprNamed { target, value, .. }) => {
                self.target(target, &Assignment::bare(expression, None));
                self.visit_expr(value);
            }
            _ => visitor::walk_expr(self, expression),
        }
    }

    fn visit_comprehension(&mut self, comprehension: &'t Comprehension) {
        let Comprehension { target, iter, ifs, .. } = comprehension;
        self.target(target, &Assignment::bare(target, Some("loop")));
        std::iter::once(iter).chain(ifs).for_each(|part| self.visit_expr(part));
    }

    fn visit_with_item(&mut self, item: &'t ast::WithItem) {
        self.visit_expr(&item.context_expr);
        if let Some(target) = &item.optional_vars {
            self.target(target, &Assignment::bare(item, None));
        }
    }

    fn visit_except_handler(&mut self, handler: &'t ExceptHandler) {
        let ExceptHandler::ExceptHandler(ast::ExceptHandlerExceptHandler { name, .. }) = handler;
        if let Some(name) = name {
            let mut caught = self.declaration(Kind::Variable, span(name), span(name));
            caught.traits.add("caught");
            if self.bindings.own(caught.name).is_none() {
                self.bindings.bind(caught.name, Binding::Other);
                self.facts.declare(caught);
            }
        }
        visitor::walk_except_handler(self, handler);
    }

    fn visit_pattern(&mut self, pattern: &'t Pattern) {
        visitor::walk_pattern(self, pattern);
        if let Pattern::MatchAs(ast::PatternMatchAs { name: Some(name), .. })
        | Pattern::MatchStar(ast::PatternMatchStar { name: Some(name), .. })
        | Pattern::MatchMapping(ast::PatternMatchMapping { rest: Some(name), .. }) = pattern
        {
            self.variable(span(name), &Assignment::bare(name, None));
        }
    }
}
