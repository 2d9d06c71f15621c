//! Java's scopes. Types, and all but private members, are left unresolved, since a class may inherit
//! any of them.

mod access;
mod flow;
mod members;
mod state;

use self::state::{State, Walker};
use crate::fix::privates::{self, File};
use crate::fix::resolution::Resolution;
use crate::fix::scopes::{Name, Namespace};
use crate::fix::walker::{Visit, strict_tree};
use crate::notation::Globs;
use crate::syntax::{self, Input, Node};

pub fn resolve<'a>(input: &Input<'a>, inert: &Globs) -> Option<Resolution<'a>> {
    let tree = strict_tree(input)?;
    let mut bases = tree.nodes_of_kind("extends_interfaces").map(|it| it.text(input.text()));
    let has_serializable_lambdas = bases.any(|it| it.contains("Serializable"));
    let state = State { has_serializable_lambdas, ..State::default() };
    let mut resolution = Walker::resolve(input, inert, state, |it| it.block(tree.root()));
    let file =
        File { tree: &tree, facts: &syntax::extract(input).ok()?, text: input.text(), inert };
    privates::add(&access::Java { text: input.text() }, &file, &mut resolution);
    Some(resolution)
}

impl Visit for Walker<'_, '_> {
    fn visit(&mut self, node: Node<'_>) {
        match node.kind() {
            "identifier" => self.identifier(node),
            "type_identifier" => self.type_identifier(node),
            "package_declaration"
            | "import_declaration"
            | "module_declaration"
            | "marker_annotation"
            | "break_statement"
            | "continue_statement" => {}
            "annotation"
            | "method_invocation"
            | "variable_declarator"
            | "enum_constant"
            | "annotation_type_element_declaration"
            | "compact_constructor_declaration" => self.visit_except(node, &["name"]),
            "element_value_pair" => self.visit_field(node, "value"),
            "field_access" => self.visit_field(node, "object"),
            "labeled_statement" => node.parts().skip(1).for_each(|it| self.visit(it)),
            "method_reference" | "scoped_type_identifier" => self.qualified(node),
            "cast_expression" => self.cast(node),

            "class_declaration"
            | "interface_declaration"
            | "enum_declaration"
            | "record_declaration"
            | "annotation_type_declaration" => self.class(node),
            "class_body" | "interface_body" | "enum_body" | "annotation_type_body" => {
                self.class_body(node);
            }
            "method_declaration" | "constructor_declaration" => self.method(node, false),

            "block" | "constructor_body" | "switch_block" => self.block(node),
            "lambda_expression" => self.within_block(node, |it| it.lambda(node)),
            "local_variable_declaration" => {
                self.visit_except(node, &["declarator"]);
                node.children_in("declarator").for_each(|it| self.variable(it));
            }
            "formal_parameter" | "catch_formal_parameter" | "resource" => self.variable(node),
            "spread_parameter" => self.spread_parameter(node),
            "catch_clause" => self.scoped(node, |it| it.visit_children(node)),
            "try_with_resources_statement" => self.try_with_resources(node),
            "enhanced_for_statement" => self.scoped(node, |it| {
                it.visit_except(node, &["name", "body"]);
                node.children_in("name").for_each(|name| it.declare(name));
                it.visit_field(node, "body");
            }),

            "instanceof_expression" | "binary_expression" => drop(self.condition(node)),
            "if_statement" | "ternary_expression" => self.choice(node),
            "while_statement" | "do_statement" | "for_statement" => self.repetition(node),
            "switch_rule" => self.scoped(node, |it| it.case(node)),
            "switch_block_statement_group" => self.case(node),
            _ => self.visit_children(node),
        }
    }
}

impl<'a> Walker<'a, '_> {
    fn name(&self, namespace: Namespace, node: Node<'_>) -> Name<'a> {
        Name::new(namespace, node.span(), self.text)
    }

    fn identifier(&mut self, node: Node<'_>) {
        let name = self.name(Namespace::Value, node);
        // In `T::new` and the like, the grammar cannot tell a type from a field.
        let may_be_type = self.scopes.find(self.name(Namespace::Type, node)).is_some();
        if may_be_type && self.scopes.find(name).is_none() {
            self.scopes.mention(name);
        } else {
            self.scopes.refer(name);
        }
    }

    fn type_identifier(&mut self, node: Node<'_>) {
        let name = self.name(Namespace::Type, node);
        // The grammar takes the variable in `(a) - b` or `a.b::c` for a type.
        let is_ambiguous = |parent: Node<'_>| {
            matches!(parent.kind(), "method_reference" | "scoped_type_identifier")
                || parent.child("value").is_some_and(|it| it.kind() == "unary_expression")
        };
        let may_be_value = self.scopes.find(self.name(Namespace::Value, node)).is_some()
            && (!name.text.starts_with(char::is_uppercase)
                || node.parent().is_some_and(is_ambiguous));
        if may_be_value { self.scopes.mention(name) } else { self.scopes.refer(name) }
    }

    /// Only the first of the names in `a.b` or `a::b` is looked up in a scope.
    fn qualified(&mut self, node: Node<'_>) {
        for (index, part) in node.parts().enumerate() {
            if index == 0 || !matches!(part.kind(), "identifier" | "type_identifier") {
                self.visit(part);
            }
        }
    }

    /// The compiler names a serializable lambda after the variables that it captures.
    fn cast(&mut self, node: Node<'_>) {
        if node.children_in("type").any(|it| it.text(self.text).ends_with("Serializable")) {
            self.scopes.add_peephole(node.span());
        }
        self.visit_children(node);
    }

    fn block(&mut self, node: Node<'_>) {
        self.within_block(node, |it| it.visit_children(node));
    }

    fn within_block(&mut self, node: Node<'_>, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.state.block, node.span());
        self.scoped(node, walk);
        self.state.block = outer;
    }

    fn declare(&mut self, node: Node<'_>) {
        if node.kind() == "identifier" {
            self.scopes.declare(self.name(Namespace::Value, node)).is_exclusive = true;
        }
    }

    /// A variable is in scope in its own initializer.
    fn variable(&mut self, node: Node<'_>) {
        self.visit_except(node, &["name", "value"]);
        node.children_in("name").for_each(|name| self.declare(name));
        self.visit_field(node, "value");
    }

    fn spread_parameter(&mut self, node: Node<'_>) {
        for part in node.parts() {
            if part.kind() == "variable_declarator" {
                self.variable(part)
            } else {
                self.visit(part)
            }
        }
    }

    fn lambda(&mut self, node: Node<'_>) {
        if self.state.has_serializable_lambdas {
            self.scopes.add_peephole(node.span());
        }
        for parameters in node.children_in("parameters") {
            match parameters.kind() {
                "identifier" => self.declare(parameters),
                "inferred_parameters" => parameters.parts().for_each(|name| self.declare(name)),
                _ => self.visit(parameters),
            }
        }
        self.visit_field(node, "body");
    }

    /// The clauses after the body do not see the resources.
    fn try_with_resources(&mut self, node: Node<'_>) {
        self.scoped(node, |it| {
            it.visit_field(node, "resources");
            it.visit_field(node, "body");
        });
        self.visit_except(node, &["resources", "body"]);
    }
}
