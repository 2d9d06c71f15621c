//! Assignments. The first one to a name in its scope declares it.

use ruff_python_ast::helpers::map_subscript;
use ruff_python_ast::visitor::Visitor;
use ruff_python_ast::{self as ast, Expr, Identifier};
use ruff_text_size::Ranged;

use super::bindings::Binding;
use super::collect::Collector;
use super::forms::is_dunder;
use super::parse::span;
use super::skim::Plain;
use crate::facts::{Declaration, Kind, traits};
use crate::source::Span;

/// How a name gets its value.
pub struct Assignment<'t> {
    extent: Span,
    value: Option<&'t Expr>,
    /// Where the value stands, parsed or not.
    written: Option<Span>,
    annotation: Option<&'t Expr>,
    /// A trait for the names that it binds.
    role: Option<&'static str>,
}

impl<'t> Assignment<'t> {
    pub fn new(node: &impl Ranged, value: Option<&'t Expr>, annotation: Option<&'t Expr>) -> Self {
        Self { extent: span(node), value, written: value.map(span), annotation, role: None }
    }

    pub fn bare(node: &impl Ranged, role: Option<&'static str>) -> Self {
        Self { role, ..Self::new(node, None, None) }
    }
}

impl From<&Plain> for Assignment<'_> {
    fn from(plain: &Plain) -> Self {
        let role = plain.is_of_loop.then_some("loop");
        Self { extent: plain.extent, value: None, written: plain.value, annotation: None, role }
    }
}

impl<'a> Collector<'a> {
    pub fn assign(&mut self, targets: &[Expr], assignment: &Assignment<'_>) {
        for target in targets {
            self.target(target, assignment);
            assignment.value.into_iter().for_each(|value| self.note_exports(target, value));
        }
        assignment.value.into_iter().for_each(|value| self.visit_expr(value));
    }

    pub fn update(&mut self, update: &ast::StmtAugAssign) {
        self.target(&update.target, &Assignment::bare(update, None));
        self.note_exports(&update.target, &update.value);
        self.visit_expr(&update.value);
    }

    pub fn type_alias(&mut self, alias: &ast::StmtTypeAlias) {
        let Expr::Name(name) = &*alias.name else { return };
        let mut declaration = self.declaration(Kind::Type, span(name), span(alias));
        declaration.traits.add("alias");
        let id = self.facts.declare(declaration);
        self.within(id, |this| this.type_parameters(alias.type_params.as_deref()));
    }

    pub fn outer_names(&mut self, names: &[Identifier]) {
        if self.bindings.scope().owner.is_none() {
            return;
        }
        for name in names.iter().map(|name| span(name).text(self.text)) {
            if let Some(Binding::Variable(id)) = self.bindings.global(name) {
                self.facts.declarations[id].traits.add("reassigned");
            }
            self.bindings.bind(name, Binding::Outer);
        }
    }

    pub fn target(&mut self, target: &Expr, assignment: &Assignment<'_>) {
        match target {
            Expr::Name(name) => self.variable(span(name), assignment),
            Expr::Tuple(ast::ExprTuple { elts, .. }) | Expr::List(ast::ExprList { elts, .. }) => {
                elts.iter().for_each(|part| self.target(part, assignment));
            }
            Expr::Starred(rest) => self.target(&rest.value, assignment),
            Expr::Attribute(path)
                if path.value.as_name_expr().is_some_and(|it| it.id == "self") =>
            {
                self.instance_field(span(&path.attr), assignment);
            }
            _ => self.visit_expr(target),
        }
    }

    /// Only the constructor of a class without bases is sure to choose the names that it sets.
    fn instance_field(&mut self, name: Span, assignment: &Assignment<'_>) {
        let declarations = &self.facts.declarations;
        let constructor = self
            .bindings
            .scope()
            .owner
            .map(|id| &declarations[id])
            .filter(|it| it.traits.has(traits::CONSTRUCTOR));
        let Some(class) =
            constructor.and_then(|it| it.parent).filter(|&id| declarations[id].bases.is_empty())
        else {
            return;
        };
        let mut declaration = self.declaration(Kind::Field, name, assignment.extent);
        declaration.parent = Some(class);
        declaration.traits.extend(["instance", traits::REPEATABLE]);
        self.facts.declare(declaration);
    }

    pub fn variable(&mut self, name: Span, assignment: &Assignment<'_>) {
        match self.bindings.own(name.text(self.text)) {
            Some(Binding::Variable(id)) => {
                return self.facts.declarations[id].traits.add("reassigned");
            }
            Some(Binding::Outer | Binding::Function) => return,
            _ => {}
        }
        let mut declaration = self.declaration(Kind::Variable, name, assignment.extent);
        declaration.value = assignment.written.map(|value| value.text(self.text));
        declaration.traits.extend(assignment.role);
        match self.bindings.scope().kind {
            Kind::Scope => declaration.traits.add("inline"),
            Kind::Module | Kind::Type => self.describe_attribute(&mut declaration, assignment),
            _ => {}
        }
        let name = declaration.name;
        if name.contains(char::is_uppercase) && self.describe_type(&mut declaration, assignment) {
            self.facts.declare(declaration);
            self.bindings.bind(name, Binding::Other);
        } else {
            let id = self.facts.declare(declaration);
            self.bindings.bind(name, Binding::Variable(id));
        }
    }

    /// Tells the variables, fields and constants of a module or a class apart.
    fn describe_attribute(&self, declaration: &mut Declaration<'a>, assignment: &Assignment<'_>) {
        let name = declaration.name;
        let has_capitals = name.contains(char::is_uppercase);
        let is_final = self.annotated_as(assignment, "typing.Final");
        declaration.kind = if self.owner_has("enum") && !name.starts_with('_') {
            Kind::EnumMember
        } else if is_final || (has_capitals && !name.contains(char::is_lowercase)) {
            Kind::Constant
        } else if self.bindings.scope().kind == Kind::Type {
            Kind::Field
        } else {
            Kind::Variable
        };
        let own = &mut declaration.traits;
        own.add_if(is_dunder(name) && !has_capitals, traits::DICTATED);
        own.add_if(is_final || assignment.value.is_some_and(is_literal), "fixed");
        own.add_if(assignment.annotation.is_some() && self.has_own_fields(), traits::PARAMETER);
    }

    /// Whether the current scope is a dataclass that inherits no fields.
    fn has_own_fields(&self) -> bool {
        let class = self.bindings.scope().owner.map(|id| &self.facts.declarations[id]);
        class.is_some_and(|class| class.traits.has("dataclass") && class.bases.is_empty())
    }

    /// Describes a name that is assigned a type, and returns whether it is one.
    fn describe_type(
        &self,
        declaration: &mut Declaration<'a>,
        assignment: &Assignment<'_>,
    ) -> bool {
        let call = assignment.value.and_then(Expr::as_call_expr);
        let maker = call.and_then(|call| self.bindings.qualified(&call.func)).unwrap_or_default();
        let is_local = self.bindings.scope().kind.holds_code();
        if is_local && call.is_some_and(|call| loads_model(call, &maker, declaration.name)) {
            declaration.traits.add(traits::DICTATED);
            return true;
        }
        // Outside a function only a named tuple is spared the check for mixed case.
        let is_spared =
            is_local || declaration.name.trim_start_matches('_').starts_with(char::is_uppercase);
        let is_plain = assignment.annotation.is_none();
        declaration.kind = match maker.as_str() {
            "collections.namedtuple" | "typing.NamedTuple" if is_plain => Kind::Type,
            "typing.TypedDict" | "typing.NewType" if is_plain && is_spared => Kind::Type,
            "typing.TypeVar" if is_plain && is_spared => Kind::TypeParameter,
            _ if is_spared && self.annotated_as(assignment, "typing.TypeAlias") => Kind::Type,
            _ => return false,
        };
        declaration.traits.add("alias");
        true
    }

    fn annotated_as(&self, assignment: &Assignment<'_>, qualified: &str) -> bool {
        let name = assignment.annotation.and_then(|it| self.bindings.qualified(map_subscript(it)));
        name.is_some_and(|name| name == qualified)
    }

    fn note_exports(&mut self, target: &Expr, value: &Expr) {
        if self.bindings.scope().owner.is_none()
            && target.as_name_expr().is_some_and(|name| name.id == "__all__")
            && let Expr::List(ast::ExprList { elts, .. }) | Expr::Tuple(ast::ExprTuple { elts, .. }) =
                value
        {
            let names = elts.iter().map(|it| span(it).text(self.text).trim_matches(['"', '\'']));
            self.exports.get_or_insert_default().extend(names);
        }
    }
}

fn is_literal(value: &Expr) -> bool {
    let is_plain = |value: &Expr| match value {
        Expr::UnaryOp(signed) => signed.operand.is_number_literal_expr(),
        _ => value.is_literal_expr() && !value.is_none_literal_expr(),
    };
    is_plain(value) || value.as_tuple_expr().is_some_and(|tuple| tuple.iter().all(is_plain))
}

/// Whether `call` fetches the Django model that is called `name`.
fn loads_model(call: &ast::ExprCall, maker: &str, name: &str) -> bool {
    let arguments = &call.arguments;
    let literal = |keyword, position| {
        let argument = arguments.find_argument_value(keyword, position)?;
        Some(argument.as_string_literal_expr().map(|string| string.value.to_str()))
    };
    let callee = match &*call.func {
        Expr::Attribute(path) => path.attr.as_str(),
        Expr::Name(function) => function.id.as_str(),
        _ => "",
    };
    if callee == "get_model" {
        let model = literal("model_name", arguments.args.len().saturating_sub(1));
        // It takes `app.Model` too, and either in any case.
        let is_it =
            |it: &str| it.rsplit('.').next().is_some_and(|it| it.eq_ignore_ascii_case(name));
        return model.is_some_and(|model| model.is_none_or(is_it));
    }
    let path = literal("dotted_path", 0).flatten().and_then(|path| path.rsplit_once('.'));
    maker == "django.utils.module_loading.import_string" && path.is_some_and(|(_, it)| it == name)
}
