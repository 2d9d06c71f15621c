//! The walk over statements and expressions.

use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{Alias, ExceptHandler, Expr, InterpolatedStringElement, Pattern, Stmt};

use super::locals::{capture, imported, span};
use super::reflection;
use super::state::Walker;

impl<'t> Visitor<'t> for Walker<'_, '_> {
    fn visit_stmt(&mut self, statement: &'t Stmt) {
        self.state.peeping.extend(self.texts(&reflection::aliases(statement)));
        match statement {
            Stmt::FunctionDef(function) => self.function(function),
            Stmt::ClassDef(class) => self.class(class),
            Stmt::TypeAlias(alias) => {
                self.visit_expr(&alias.name);
                let parameters = alias.type_params.as_deref();
                self.generic(span(alias), parameters, |it| it.visit_annotation(&alias.value));
            }
            Stmt::Global(global) => global.names.iter().for_each(|it| self.refer(span(it))),
            Stmt::Nonlocal(nonlocal) => nonlocal.names.iter().for_each(|it| self.refer(span(it))),
            _ => visitor::walk_stmt(self, statement),
        }
    }

    fn visit_annotation(&mut self, annotation: &'t Expr) {
        self.reading_strings(|it| it.visit_expr(annotation));
    }

    fn visit_expr(&mut self, expression: &'t Expr) {
        let name = self.name(span(expression));
        let is_alias = expression.is_name_expr() && self.state.peeping.contains(name.text);
        let is_passed_on =
            reflection::may_see_locals(expression) && self.scopes.find(name).is_none();
        if reflection::sees_locals(expression) || is_alias || is_passed_on {
            self.scopes.add_peephole(span(expression));
        }
        match expression {
            // Python folds some characters into others, so that two spellings are one name.
            Expr::Name(name) if name.id != span(name).text(self.text) => {
                self.scopes.add_peephole(span(name));
            }
            Expr::Name(name) => self.refer(span(name)),
            Expr::StringLiteral(string) if self.state.reads_strings => {
                self.scopes.mention_words(span(string), self.text);
            }
            Expr::Call(call) => {
                self.receiver(&call.func);
                // With an argument, `vars` and `dir` look into that.
                match call.func.as_name_expr().filter(|_| reflection::may_see_locals(&call.func)) {
                    Some(name) => self.refer(span(name)),
                    None => self.visit_expr(&call.func),
                }
                if reflection::reads_strings(call) {
                    self.reading_strings(|it| it.visit_arguments(&call.arguments));
                } else {
                    self.visit_arguments(&call.arguments);
                }
            }
            Expr::Lambda(lambda) => self.lambda(lambda),
            Expr::ListComp(it) => self.comprehension(expression, &it.generators, &[&it.elt]),
            Expr::SetComp(it) => self.comprehension(expression, &it.generators, &[&it.elt]),
            Expr::Generator(it) => self.comprehension(expression, &it.generators, &[&it.elt]),
            Expr::DictComp(it) => {
                let results: Vec<_> = it.key.as_deref().into_iter().chain([&*it.value]).collect();
                self.comprehension(expression, &it.generators, &results);
            }
            _ => visitor::walk_expr(self, expression),
        }
    }

    fn visit_interpolated_string_element(&mut self, element: &'t InterpolatedStringElement) {
        match element {
            // `f"{name=}"` prints its own text.
            InterpolatedStringElement::Interpolation(field) if field.debug_text.is_some() => {
                self.scopes.mention_words(span(&*field.expression), self.text);
            }
            InterpolatedStringElement::Literal(text) if self.state.reads_strings => {
                self.scopes.mention_words(span(text), self.text);
            }
            _ => {}
        }
        visitor::walk_interpolated_string_element(self, element);
    }

    fn visit_alias(&mut self, alias: &'t Alias) {
        self.refer(imported(alias));
    }

    fn visit_except_handler(&mut self, handler: &'t ExceptHandler) {
        let ExceptHandler::ExceptHandler(clause) = handler;
        clause.name.iter().for_each(|name| self.refer(span(name)));
        visitor::walk_except_handler(self, handler);
    }

    fn visit_pattern(&mut self, pattern: &'t Pattern) {
        if let Some(name) = capture(pattern) {
            self.refer(span(name));
        }
        visitor::walk_pattern(self, pattern);
    }
}
