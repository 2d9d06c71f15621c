//! Functions, their parameters, and the variables and keys that hold them.

use oxc_ast::ast::*;
use oxc_ast_visit::Visit;
use oxc_span::GetSpan;

use super::collector::Collector;
use super::modules::EXPORTED;
use super::shown_type::shown_type;
use crate::facts::{DeclarationId, Kind, traits};

/// A function that takes its name from the variable, field or key that holds it.
const ASSIGNED: &str = "assigned";
/// Part of a type, which describes code that is written elsewhere.
pub const SIGNATURE: &str = "signature";

impl<'a> Collector<'a> {
    pub fn variables(&mut self, statement: &VariableDeclaration<'_>) {
        let head = self.head(statement, statement.declare);
        let keyword = if statement.kind.is_using() { "using" } else { statement.kind.as_str() };
        let own = [keyword, EXPORTED[0], EXPORTED[1]];
        let own = &own[..if head.is_exported { own.len() } else { 1 }];
        self.ambient(head.is_ambient, |this| {
            for (index, variable) in statement.declarations.iter().enumerate() {
                let mut extent = this.span(variable);
                if index == 0 {
                    extent.start = head.extent.start;
                }
                let id = this.facts.declarations.len();
                let is_plain = variable.id.is_binding_identifier();
                let function = variable.init.as_ref().filter(|it| is_plain && it.is_function());
                let kind = if function.is_some() { Kind::Function } else { Kind::Variable };
                this.bind(&variable.id, kind, extent, own);
                this.annotation(variable.type_annotation.as_deref());
                let shown = shown_type(variable.type_annotation.as_deref(), variable.init.as_ref());
                if is_plain && !this.is_too_deep {
                    this.add(id, shown.as_slice());
                }
                let Some(value) = &variable.init else { continue };
                if is_plain && !this.is_too_deep {
                    // Callers see the parameters of the variable's type, not those of its value.
                    let is_typed = function.is_some() && variable.type_annotation.is_some();
                    this.add_if(id, is_typed, traits::UNNAMED_PARAMETERS);
                    this.hold(id, value);
                } else {
                    this.visit_expression(value);
                }
            }
        });
    }

    /// Visits the value of `id`. If that is a function, `id` stands for it.
    pub fn hold(&mut self, id: DeclarationId, value: &Expression<'_>) {
        self.add_if(id, value.is_function(), ASSIGNED);
        match value {
            Expression::ArrowFunctionExpression(arrow) => self.arrow(id, arrow),
            Expression::FunctionExpression(function) => {
                if let Some(name) = &function.id {
                    self.within(id, |this| this.inner_name(id, name));
                }
                self.function(id, function);
            }
            _ => {
                self.facts.declarations[id].value = Some(self.source(value));
                self.visit_expression(value);
            }
        }
    }

    /// The name of a function expression, which often repeats that of its `holder`.
    fn inner_name(&mut self, holder: DeclarationId, name: &BindingIdentifier<'_>) {
        let id = self.declare(Kind::Function, name, self.span(name));
        let holder = &self.facts.declarations[holder];
        let is_echo = holder.name == name.name.as_str() && !holder.traits.has(traits::DICTATED);
        self.add_if(id, is_echo, traits::REPEATED);
        self.add(id, &[traits::UNNAMED_PARAMETERS]);
    }

    /// A function under a key, as in `{ key() {} }` and `object.key = () => {}`. Keys are free,
    /// but the function has parameters and a doc comment.
    pub fn keyed(
        &mut self,
        key: &IdentifierName<'_>,
        whole: &impl GetSpan,
        value: &Expression<'_>,
    ) -> DeclarationId {
        let id = self.declare(Kind::Method, key, self.span(whole));
        self.add(id, &[traits::DICTATED, "key"]);
        self.hold(id, value);
        id
    }

    pub fn function_declaration(&mut self, function: &Function<'_>) {
        let head = self.head(function, function.declare);
        self.ambient(head.is_ambient, |this| {
            let id = match &function.id {
                Some(name) => this.declare_headed(Kind::Function, name, head),
                None => this.declare_nameless(Kind::Scope, function),
            };
            if function.is_declaration() {
                this.merge(id);
            }
            this.function(id, function);
        });
    }

    pub fn function(&mut self, id: DeclarationId, function: &Function<'_>) {
        self.add_if(id, function.r#async, "async");
        self.add_if(id, function.generator, "generator");
        let outer = self.function.replace(id);
        self.within(id, |this| {
            this.type_parameters(function.type_parameters.as_deref());
            this.annotation(
                function.this_param.as_ref().and_then(|it| it.type_annotation.as_deref()),
            );
            this.parameters(id, &function.params, &[]);
            this.result(id, function.return_type.as_deref());
            if let Some(body) = &function.body {
                this.visit_function_body(body);
            }
        });
        self.function = outer;
    }

    pub fn arrow(&mut self, id: DeclarationId, arrow: &ArrowFunctionExpression<'_>) {
        self.add_if(id, arrow.r#async, "async");
        // The doc comment of a curried function describes the parameters of every step.
        let is_curried = arrow.body.as_expression().is_some_and(Expression::is_function);
        self.add_if(id, is_curried, traits::UNNAMED_PARAMETERS);
        self.within(id, |this| {
            this.type_parameters(arrow.type_parameters.as_deref());
            this.parameters(id, &arrow.params, &[]);
            this.result(id, arrow.return_type.as_deref());
            this.visit_arrow_function_body(&arrow.body);
        });
    }

    /// A function type, or a method of an interface.
    pub fn signature(
        &mut self,
        id: DeclarationId,
        type_parameters: Option<&TSTypeParameterDeclaration<'_>>,
        parameters: &FormalParameters<'_>,
        result: Option<&TSTypeAnnotation<'_>>,
    ) {
        self.within(id, |this| {
            this.type_parameters(type_parameters);
            this.parameters(id, parameters, &[SIGNATURE]);
            this.result(id, result);
        });
    }

    fn parameters(&mut self, owner: DeclarationId, list: &FormalParameters<'_>, own: &[&'a str]) {
        // A syntax error may have cost the function some of them.
        self.add_if(owner, self.facts.misparsed, traits::UNNAMED_PARAMETERS);
        for parameter in &list.items {
            let extent = self.span(parameter);
            if let BindingPattern::BindingIdentifier(name) = &parameter.pattern {
                let kind = if parameter.has_modifier() { Kind::Field } else { Kind::Parameter };
                let id = self.declare(kind, &name.span, extent);
                self.add(id, own);
                let (annotation, default) = (&parameter.type_annotation, &parameter.initializer);
                self.add(id, shown_type(annotation.as_deref(), default.as_deref()).as_slice());
                if parameter.has_modifier() {
                    self.parameter_property(id, parameter);
                }
                self.decorate(id, &parameter.decorators);
            } else {
                let id = self.declare_nameless(Kind::Parameter, parameter);
                self.add(id, &[traits::COMPOUND]);
                let own = [own, &[traits::DESTRUCTURED]].concat();
                self.bind(&parameter.pattern, Kind::Parameter, extent, &own);
            }
            self.annotation(parameter.type_annotation.as_deref());
            if let Some(default) = &parameter.initializer {
                self.visit_expression(default);
            }
        }
        if let Some(rest) = &list.rest {
            let pattern = &rest.rest.argument;
            // `...args` passes on parameters that have their real names elsewhere.
            let is_named = pattern.get_identifier_name().is_some_and(|it| !it.ends_with("args"));
            self.add_if(owner, !is_named, traits::UNNAMED_PARAMETERS);
            let own = [own, &[traits::COMPOUND]].concat();
            self.bind(pattern, Kind::Parameter, self.span(&rest.span), &own);
            self.annotation(rest.type_annotation.as_deref());
        }
    }

    /// The return type of `function`, which may show that it is curried.
    fn result(&mut self, function: DeclarationId, annotation: Option<&TSTypeAnnotation<'_>>) {
        let is_call =
            |it: &TSSignature<'_>| matches!(it, TSSignature::TSCallSignatureDeclaration(_));
        let is_curried = annotation.is_some_and(|it| match &it.type_annotation {
            TSType::TSTypeLiteral(literal) => literal.members.iter().any(is_call),
            other => matches!(other, TSType::TSFunctionType(_)),
        });
        self.add_if(function, is_curried, traits::UNNAMED_PARAMETERS);
        self.annotation(annotation);
    }

    pub fn type_parameters(&mut self, list: Option<&TSTypeParameterDeclaration<'_>>) {
        if let Some(list) = list {
            self.visit_ts_type_parameter_declaration(list);
        }
    }

    pub fn annotation(&mut self, annotation: Option<&TSTypeAnnotation<'_>>) {
        if let Some(annotation) = annotation {
            self.visit_ts_type(&annotation.type_annotation);
        }
    }
}
