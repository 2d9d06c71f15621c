//! Python's scopes. The names of modules and classes are attributes, and are left unresolved.

mod locals;
mod reflection;
mod state;
mod visit;

use ruff_python_ast::visitor::Visitor;
use ruff_python_ast::{
    Comprehension, Decorator, Expr, ExprLambda, Parameters, Stmt, StmtClassDef, StmtFunctionDef,
    TypeParams,
};
use rustc_hash::FxHashSet;

use self::locals::{Locals, span};
use self::state::{State, Walker};
use super::reading;
use crate::fix::resolution::Resolution;
use crate::fix::scopes::{Name, Namespace};
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::Input;

pub fn resolve<'a>(input: &Input<'a>, inert: &Globs) -> Option<Resolution<'a>> {
    let parsed = reading::parse(input.text()).ok().filter(|parsed| parsed.has_valid_syntax())?;
    Some(Walker::resolve(input, inert, State::default(), |it| it.module(parsed.suite())))
}

impl<'a> Walker<'a, '_> {
    fn name(&self, span: Span) -> Name<'a> {
        Name::new(Namespace::Value, span, self.text)
    }

    fn refer(&mut self, span: Span) {
        let name = self.name(span);
        // Within a class, `__name` stands for `_Class__name`.
        if self.state.attributes.contains(name.text) || name.text.starts_with("__") {
            self.scopes.mention(name);
        } else {
            self.scopes.refer(name);
        }
    }

    /// No local is given the name of an import.
    fn module(&mut self, body: &[Stmt]) {
        let mut globals = Locals::default();
        globals.visit_body(body);
        self.state.imports = self.texts(&globals.imports);
        self.state.peeping = self.texts(&Vec::from_iter(body.iter().flat_map(reflection::aliases)));
        self.scopes.open(Span::from(0..self.text.len()));
        for import in globals.imports {
            let id = self.scopes.introduce(self.name(import));
            let binding = self.scopes.binding(id);
            (binding.is_pinned, binding.is_exclusive) = (true, true);
        }
        self.visit_body(body);
    }

    /// CPython compiles `name.method()` in another way if the module imports such a name, even
    /// where a local shadows it.
    fn receiver(&mut self, callee: &Expr) {
        let receiver = callee.as_attribute_expr().and_then(|it| it.value.as_name_expr());
        if let Some(name) = receiver.filter(|it| self.state.imports.contains(it.id.as_str())) {
            self.scopes.mention(self.name(span(name)));
        }
    }

    fn scoped(&mut self, scope: Span, locals: &Locals, walk: impl FnOnce(&mut Self)) {
        let attributes = std::mem::take(&mut self.state.attributes);
        self.scopes.open(scope);
        let nonlocal = self.texts(&locals.nonlocal);
        for (spans, is_pinned) in [(&locals.pinned, true), (&locals.variables, false)] {
            for &span in spans {
                let name = self.name(span);
                // A name that a definition shows is as fixed in the scope that it belongs to.
                if nonlocal.contains(name.text) && is_pinned {
                    self.scopes.mention(name);
                } else if !nonlocal.contains(name.text) && self.scopes.find_here(name).is_none() {
                    let id = self.scopes.introduce(name);
                    self.scopes.binding(id).is_pinned =
                        is_pinned || reflection::looks_mangled(name.text);
                }
            }
        }
        walk(self);
        self.scopes.close();
        self.state.attributes = attributes;
    }

    fn texts(&self, spans: &[Span]) -> FxHashSet<&'a str> {
        spans.iter().map(|span| span.text(self.text)).collect()
    }

    fn generic(&mut self, scope: Span, list: Option<&TypeParams>, walk: impl FnOnce(&mut Self)) {
        let Some(list) = list else { return walk(self) };
        self.scopes.open(scope);
        for parameter in list.iter() {
            // Unlike a function, this scope sees the attributes of a class around it.
            let name = self.name(span(parameter.name()));
            self.scopes.declare(name).is_pinned = self.state.attributes.contains(name.text);
        }
        self.reading_strings(|it| it.visit_type_params(list));
        walk(self);
        self.scopes.close();
    }

    fn function(&mut self, function: &StmtFunctionDef) {
        let StmtFunctionDef { name, decorator_list, parameters, returns, body, .. } = function;
        self.refer(span(name));
        decorator_list.iter().for_each(|it| self.visit_decorator(it));
        self.defaults(parameters);
        let mut locals = Locals::of_parameters(parameters);
        if !decorator_list.iter().all(|it| self.is_inert(it)) {
            locals.pinned.append(&mut locals.variables);
        }
        locals.visit_body(body);
        self.generic(span(function), function.type_params.as_deref(), |it| {
            let annotations = parameters.iter().filter_map(|it| it.annotation());
            annotations.chain(returns.as_deref()).for_each(|own| it.visit_annotation(own));
            it.scoped(Span::new(span(&**parameters).start, span(function).end), &locals, |it| {
                parameters.iter().for_each(|parameter| it.refer(span(parameter.name())));
                it.visit_body(body);
            });
        });
    }

    fn is_inert(&self, decorator: &Decorator) -> bool {
        let expression = &decorator.expression;
        let path = expression.as_call_expr().map_or(expression, |call| &call.func);
        self.inert.matches_path(span(path).text(self.text), false)
    }

    fn defaults(&mut self, parameters: &Parameters) {
        parameters.iter().filter_map(|it| it.default()).for_each(|it| self.visit_expr(it));
    }

    fn lambda(&mut self, lambda: &ExprLambda) {
        let parameters = lambda.parameters.as_deref();
        parameters.into_iter().for_each(|it| self.defaults(it));
        let mut locals = parameters.map(Locals::of_parameters).unwrap_or_default();
        locals.visit_expr(&lambda.body);
        self.scoped(span(lambda), &locals, |it| {
            parameters.into_iter().flatten().for_each(|parameter| it.refer(span(parameter.name())));
            it.visit_expr(&lambda.body);
        });
    }

    fn class(&mut self, class: &StmtClassDef) {
        self.refer(span(&class.name));
        class.decorator_list.iter().for_each(|it| self.visit_decorator(it));
        let mut locals = Locals::default();
        locals.visit_body(&class.body);
        let variables = &self.texts(&locals.variables) - &self.texts(&locals.nonlocal);
        let attributes = &variables | &self.texts(&locals.pinned);
        self.generic(span(class), class.type_params.as_deref(), |it| {
            class.arguments.iter().for_each(|own| it.reading_strings(|it| it.visit_arguments(own)));
            let outer = std::mem::replace(&mut it.state.attributes, attributes);
            it.visit_body(&class.body);
            it.state.attributes = outer;
        });
    }

    /// Only the first iterable is evaluated outside.
    fn comprehension(&mut self, whole: &Expr, clauses: &[Comprehension], results: &[&Expr]) {
        clauses.iter().take(1).for_each(|first| self.visit_expr(&first.iter));
        let mut locals = Locals::default();
        clauses.iter().for_each(|clause| locals.visit_expr(&clause.target));
        self.scoped(span(whole), &locals, |it| {
            let iterables = clauses.iter().skip(1).map(|clause| &clause.iter);
            let rest = clauses.iter().flat_map(|it| it.ifs.iter().chain([&it.target]));
            iterables.chain(rest).chain(results.iter().copied()).for_each(|own| it.visit_expr(own));
        });
    }

    fn reading_strings(&mut self, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.state.reads_strings, true);
        walk(self);
        self.state.reads_strings = outer;
    }
}
