//! Classes and methods.

use super::state::Walker;
use crate::fix::scopes::Namespace;
use crate::fix::walker::Visit;
use crate::syntax::Node;

const BASE_LISTS: [&str; 3] = ["superclass", "super_interfaces", "extends_interfaces"];

impl Walker<'_, '_> {
    pub(super) fn class(&mut self, node: Node<'_>) {
        // It may hide a type parameter of that name.
        node.children_in("name").for_each(|it| self.scopes.mention(self.name(Namespace::Type, it)));
        self.scoped(node, |it| {
            // A type that it inherits hides an outer type parameter, but not one of its own.
            if node.parts().any(|part| BASE_LISTS.contains(&part.kind())) {
                it.scopes.admit_unknown_types();
            }
            it.type_parameters(node);
            it.visit_except(node, &["name", "type_parameters", "body"]);
            // A record's components are fields, and the parameters of its compact constructor.
            it.pin_parameters(node);
            it.visit_field(node, "body");
        });
    }

    /// A class may inherit a field that hides a variable around it. One that it does capture
    /// gives its name to a field.
    pub(super) fn class_body(&mut self, node: Node<'_>) {
        // A record's constructor repeats the names of the components, and a framework that
        // manages a class may inject, or bind the parameters of its methods, by name.
        let is_watched = node.parent().is_some_and(|it| self.is_watched(it));
        let pins_constructors =
            is_watched || node.parent().is_some_and(|it| it.kind() == "record_declaration");
        self.within_block(node, |it| {
            it.scopes.admit_unknown_values();
            if node.parent().is_some_and(|owner| owner.kind() == "object_creation_expression") {
                it.scopes.admit_unknown_types();
            }
            for member in node.parts() {
                match member.kind() {
                    "constructor_declaration" => it.method(member, pins_constructors),
                    "method_declaration" => it.method(member, is_watched),
                    _ => it.visit(member),
                }
            }
        });
    }

    pub(super) fn method(&mut self, node: Node<'_>, pins_parameters: bool) {
        let mut parameters = node.children_in("parameters").flat_map(Node::parts);
        let is_watched = self.is_watched(node) || parameters.any(|it| self.is_watched(it));
        self.scoped(node, |it| {
            it.type_parameters(node);
            it.visit_except(node, &["name", "type_parameters"]);
            if pins_parameters || is_watched {
                it.pin_parameters(node);
            }
        });
    }

    fn type_parameters(&mut self, owner: Node<'_>) {
        let parts =
            || owner.children_in("type_parameters").flat_map(Node::parts).flat_map(Node::parts);
        let is_name = |it: &Node<'_>| it.kind() == "type_identifier";
        for name in parts().filter(is_name) {
            self.scopes.declare(self.name(Namespace::Type, name));
        }
        parts().filter(|it| !is_name(it)).for_each(|it| self.visit(it));
    }

    fn pin_parameters(&mut self, owner: Node<'_>) {
        for parameter in owner.children_in("parameters").flat_map(Node::parts) {
            let name = parameter.child("name").or_else(|| parameter.parts().last()?.child("name"));
            if let Some(id) = name.and_then(|it| self.scopes.find(self.name(Namespace::Value, it)))
            {
                self.scopes.binding(id).is_pinned = true;
            }
        }
    }

    /// Whether it has an annotation that may read the names of parameters.
    fn is_watched(&self, node: Node<'_>) -> bool {
        let modifiers = node.parts().filter(|it| it.kind() == "modifiers").flat_map(Node::parts);
        let mut names = modifiers.filter_map(|annotation| annotation.child("name"));
        names.any(|name| !self.inert.matches_path(name.text(self.text), false))
    }
}
