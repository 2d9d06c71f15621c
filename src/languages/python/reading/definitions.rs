//! Functions and classes, with their parameters.

use ruff_python_ast::helpers::{map_callable, map_subscript};
use ruff_python_ast::visitor::Visitor;
use ruff_python_ast::{self as ast, Decorator, Expr, Parameter, Parameters, Stmt, TypeParams};

use super::bindings::Binding;
use super::collect::Collector;
use super::forms::{docstring, is_dunder};
use super::parse::span;
use crate::facts::{Declaration, Kind, Traits, traits};

/// The traits that a class hands down to its subclasses.
const HEREDITARY: [&str; 6] =
    ["metaclass", "unknown-receiver", "typed-dict", "enum", "ast-visitor", "http-handler"];

fn trait_of_base(qualified: &str) -> Option<&'static str> {
    Some(match qualified.rsplit_once('.')? {
        ("builtins", "type") | ("abc", "ABCMeta") | ("enum", "EnumMeta" | "EnumType") => {
            "metaclass"
        }
        ("enum", "Enum" | "IntEnum" | "StrEnum" | "ReprEnum" | "Flag" | "IntFlag") => "enum",
        ("typing", "TypedDict") => "typed-dict",
        ("ast", "NodeVisitor" | "NodeTransformer") => "ast-visitor",
        ("http.server", name) if name.ends_with("HTTPRequestHandler") => "http-handler",
        _ => return None,
    })
}

fn trait_of_decorator(qualified: &str) -> Option<&'static str> {
    Some(match qualified {
        "builtins.staticmethod" | "abc.abstractstaticmethod" => "static",
        "builtins.classmethod" | "abc.abstractclassmethod" => "classmethod",
        "builtins.property" | "functools.cached_property" => "property",
        "abc.abstractmethod" => "abstract",
        "typing.override" => traits::OVERRIDE,
        "typing.overload" => "overload",
        "dataclasses.dataclass" => "dataclass",
        _ => return None,
    })
}

impl<'a> Collector<'a> {
    pub fn function(&mut self, function: &ast::StmtFunctionDef) {
        let is_method = self.bindings.scope().kind == Kind::Type;
        let kind = if is_method { Kind::Method } else { Kind::Function };
        let mut declaration = self.declaration(kind, span(&function.name), span(function));
        self.decorate(&mut declaration, &function.decorator_list);
        self.visit_parameters(&function.parameters);
        declaration.doc = docstring(&function.body);

        let (name, own) = (declaration.name, &mut declaration.traits);
        own.add_if(function.is_async, "async");
        own.add_if(name.starts_with("test"), "test");
        if is_method && is_dunder(name) {
            own.add_if(!name.contains(char::is_uppercase), traits::DICTATED);
            own.add_if(matches!(name, "__init__" | "__new__"), traits::CONSTRUCTOR);
            own.add_if(matches!(name, "__init_subclass__" | "__class_getitem__"), "classmethod");
        }
        // A setter has no choice of name.
        let is_again = self.bindings.own(name) == Some(Binding::Function);
        own.add_if(is_again && !function.decorator_list.is_empty(), traits::REPEATED);
        let is_judged = !own.has("overload") && !own.has(traits::OVERRIDE);
        self.bindings.bind(name, if is_judged { Binding::Function } else { Binding::Other });

        let is_open = self.takes_unnamed(&declaration, &function.parameters);
        declaration.traits.add_if(is_open, traits::UNNAMED_PARAMETERS);
        let receiver = self.receiver(&declaration);
        let id = self.facts.declare(declaration);
        self.within(id, |this| {
            this.type_parameters(function.type_params.as_deref());
            this.parameters(&function.parameters, receiver);
            this.visit_body(&function.body);
        });
    }

    /// Whether a docstring may describe more than the parameters of `function`.
    fn takes_unnamed(&self, function: &Declaration<'_>, parameters: &Parameters) -> bool {
        let class = function.parent.filter(|_| function.traits.has(traits::CONSTRUCTOR));
        let class_doc = class.and_then(|class| self.facts.declarations[class].doc);
        let docs = function.doc.into_iter().chain(class_doc).map(|doc| doc.text(self.text));
        // A docstring that passes over `*args` describes its items instead.
        let is_spread = |rest: &Parameter| !docs.clone().any(|doc| has_entry(doc, &rest.name));
        parameters.kwarg.is_some()
            || parameters.vararg.as_deref().is_some_and(is_spread)
            // These describe the callable that they give.
            || function.traits.has("property")
            || (class.is_some() && function.doc.is_none() && parameters.len() == 1)
    }

    /// What the first parameter of `function` should be called.
    fn receiver(&self, function: &Declaration<'_>) -> Option<&'static str> {
        if function.kind != Kind::Method || function.traits.has("static") {
            None
        } else if function.traits.has("classmethod") {
            Some("cls")
        } else if function.name == "__new__" || self.owner_has("unknown-receiver") {
            None
        } else {
            Some(if self.owner_has("metaclass") { "cls" } else { "self" })
        }
    }

    pub fn parameters(&mut self, parameters: &Parameters, receiver: Option<&'static str>) {
        let is_inherited =
            self.bindings.scope().kind == Kind::Method && self.owner_has(traits::OVERRIDE);
        let is_positional = !parameters.posonlyargs.is_empty() || !parameters.args.is_empty();
        let mut receiver = receiver.filter(|_| is_positional);
        for parameter in parameters {
            let mut declaration =
                self.declaration(Kind::Parameter, span(parameter.name()), span(&parameter));
            let (name, own) = (declaration.name, &mut declaration.traits);
            own.add_if(parameter.is_variadic(), "variadic");
            match receiver.take() {
                Some(usual) => {
                    own.extend([
                        traits::RECEIVER,
                        if usual == "cls" { "of-class" } else { "of-instance" },
                    ]);
                    own.add_if(name == usual, traits::DICTATED);
                }
                None => own.add_if(is_inherited, traits::OVERRIDE),
            }
            let id = self.facts.declare(declaration);
            self.bindings
                .bind(name, if is_inherited { Binding::Other } else { Binding::Variable(id) });
        }
    }

    pub fn type_parameters(&mut self, parameters: Option<&TypeParams>) {
        for parameter in parameters.into_iter().flat_map(|list| list.iter()) {
            let name = span(parameter.name());
            self.facts.declare(self.declaration(Kind::TypeParameter, name, span(parameter)));
        }
    }

    pub fn class(&mut self, class: &ast::StmtClassDef) {
        let mut declaration = self.declaration(Kind::Type, span(&class.name), span(class));
        self.decorate(&mut declaration, &class.decorator_list);
        class.arguments.iter().for_each(|arguments| self.visit_arguments(arguments));
        declaration.doc = docstring(&class.body);
        for base in class.bases() {
            declaration.bases.push(span(map_callable(map_subscript(base))).text(self.text));
            self.inherit(base, &mut declaration.traits);
        }
        let (name, own) = (declaration.name, &mut declaration.traits);
        let may_be_metaclass = !class.bases().is_empty() && class.body.iter().any(makes_classes);
        own.add_if(may_be_metaclass && !own.has("metaclass"), "unknown-receiver");

        let id = self.facts.declare(declaration);
        self.within(id, |this| {
            this.type_parameters(class.type_params.as_deref());
            this.visit_body(&class.body);
        });
        self.bindings.bind(name, Binding::Class(id));
    }

    fn inherit(&self, base: &Expr, own: &mut Traits<'a>) {
        let is_exception = |name: &str| name == "Exception" || name.ends_with("Error");
        own.add_if(base.as_name_expr().is_some_and(|name| is_exception(&name.id)), "exception");
        if let Expr::Call(call) = base {
            let is_type =
                self.bindings.qualified(&call.func).is_some_and(|it| it == "builtins.type");
            own.add_if(is_type && call.arguments.len() == 1, "unknown-receiver");
        } else if let Some(id) = self.bindings.class(map_subscript(base)) {
            let inherited = self.facts.declarations[id].traits.iter();
            own.extend(inherited.filter(|name| HEREDITARY.contains(name)));
        } else {
            own.extend(
                self.bindings.qualified(map_subscript(base)).and_then(|it| trait_of_base(&it)),
            );
        }
    }

    fn decorate(&mut self, declaration: &mut Declaration<'a>, decorators: &[Decorator]) {
        for Decorator { expression, .. } in decorators {
            self.visit_expr(expression);
            let name = map_callable(expression);
            declaration.annotations.push(span(name).text(self.text));
            let known = self.bindings.qualified(name).and_then(|it| trait_of_decorator(&it));
            declaration.traits.extend(known);
        }
    }
}

fn has_entry(doc: &str, name: &str) -> bool {
    doc.match_indices(name).any(|(at, _)| {
        let (before, after) = (&doc[..at], &doc[at + name.len()..]);
        let is_head = after.trim_start_matches(' ').starts_with([':', '(']);
        before.ends_with('*') || (before.ends_with(char::is_whitespace) && is_head)
    })
}

/// Whether it is `__new__(cls, name: str, bases: tuple, attributes: dict, **options)`.
fn makes_classes(statement: &Stmt) -> bool {
    let Stmt::FunctionDef(ast::StmtFunctionDef { name, parameters, .. }) = statement else {
        return false;
    };
    let types =
        parameters.iter().skip(1).take(3).map(|parameter| {
            Some(map_subscript(parameter.annotation()?).as_name_expr()?.id.as_str())
        });
    name == "__new__"
        && parameters.len() == 5
        && parameters.kwarg.is_some()
        && types.eq(["str", "tuple", "dict"].map(Some))
}
