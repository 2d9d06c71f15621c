//! Items, with their attributes and their generic parameters.

use rustc_hash::FxHashSet;

use super::patterns::Pattern;
use super::state::{Walker, Wildcards};
use crate::fix::resolution::Form;
use crate::fix::scopes::Namespace;
use crate::fix::walker::Visit;
use crate::syntax::{Node, Tree};

/// The names that the file defines as macros, or imports from outside the standard library.
pub fn own_macros<'a>(tree: &Tree, text: &'a str) -> FxHashSet<&'a str> {
    let definitions = tree.nodes_of_kind("macro_definition").filter_map(|it| it.child("name"));
    let mut names: FxHashSet<_> = definitions.map(|it| it.text(text)).collect();
    let paths = tree.nodes_of_kind("use_declaration").filter_map(|it| it.child("argument"));
    for path in paths.filter(|path| !is_standard(path.text(text))) {
        imported(path, &mut |name| names.extend([name.text(text)]));
    }
    names
}

pub fn is_standard(path: &str) -> bool {
    matches!(path.trim_start_matches("::").split("::").next(), Some("std" | "core" | "alloc"))
}

/// Finds each name and each wildcard that a `use` brings in.
fn imported<'t>(node: Node<'t>, found: &mut impl FnMut(Node<'t>)) {
    match node.kind() {
        "identifier" | "use_wildcard" => found(node),
        "use_list" => node.parts().for_each(|part| imported(part, found)),
        _ => {
            let last = ["alias", "list", "name"].iter().find_map(|field| node.child(field));
            if let Some(part) = last {
                imported(part, found);
            }
        }
    }
}

impl Walker<'_, '_> {
    /// A block or a module. Its items are in scope from its start.
    pub(super) fn block(&mut self, node: Node<'_>) {
        let outer = self.state.wildcards;
        self.scoped(node, |it| {
            node.parts().for_each(|item| it.hoist(item));
            it.statements(node);
        });
        self.state.wildcards = outer;
    }

    fn hoist(&mut self, item: Node<'_>) {
        match item.kind() {
            "use_declaration" => item.children_in("argument").for_each(|argument| {
                imported(argument, &mut |name| self.import(name, argument));
            }),
            "foreign_mod_item" => {
                item.children_in("body").flat_map(Node::parts).for_each(|it| self.hoist(it));
            }
            "const_item" | "static_item" | "struct_item" => {
                item.children_in("name").for_each(|name| self.constant(name));
            }
            kind if kind.ends_with("_item") => {
                item.children_in("name").for_each(|name| self.mention_words(name));
            }
            _ => {}
        }
    }

    fn import(&mut self, node: Node<'_>, path: Node<'_>) {
        if node.kind() == "identifier" {
            return self.constant(node);
        }
        self.scopes.admit_unknown_types();
        // What an inline module takes from the file around it is in scope here already.
        let in_module = path.ancestors().any(|it| it.kind() == "mod_item");
        let own = match self.text_of(path) {
            "super::*" if in_module => return,
            path if is_standard(path) => Wildcards::Standard,
            _ => Wildcards::Other,
        };
        self.state.wildcards = self.state.wildcards.max(own);
        let source = self.text_of(node).rsplit("::").nth(1).unwrap_or_default();
        // The variants of an enum do not pass for variables, but the functions of a module do.
        if !source.starts_with(char::is_uppercase) {
            self.scopes.admit_unknown_values();
        }
    }

    /// An item that a pattern would match rather than shadow.
    fn constant(&mut self, node: Node<'_>) {
        let name = self.name(Namespace::Value, node);
        self.scopes.mention(name);
        let binding = self.scopes.declare(name);
        (binding.is_pinned, binding.is_exclusive) = (true, true);
    }

    /// Attributes are siblings of what they apply to.
    pub(super) fn statements(&mut self, node: Node<'_>) {
        let (outer, mut is_conditional) = (self.state.is_watched, false);
        for statement in node.parts() {
            if statement.kind() == "attribute_item" {
                self.state.is_watched |= statement.parts().any(|it| !self.is_inert(it));
                is_conditional |= self.text_of(statement).contains("cfg");
            }
            match statement.kind() {
                "let_declaration" => self.let_declaration(statement, is_conditional),
                _ => self.visit(statement),
            }
            if statement.kind() != "attribute_item" {
                (self.state.is_watched, is_conditional) = (outer, false);
            }
        }
    }

    pub(super) fn attribute(&mut self, node: Node<'_>) {
        if !self.is_inert(node) {
            self.mention_words(node);
        }
    }

    fn is_inert(&self, attribute: Node<'_>) -> bool {
        let is_known = |path: &str| self.inert.matches(path, false);
        let path = attribute.parts().next().map_or("", |path| self.text_of(path));
        if path != "cfg_attr" {
            return is_known(path);
        }
        let tokens = attribute.children_in("arguments").flat_map(Node::children);
        let mut starts = tokens.filter(|it| it.kind() == ",").filter_map(Node::next_sibling);
        starts.all(|it| it.kind() == ")" || is_known(self.text_of(it)))
    }

    /// Anything that has parameters, generic or not.
    pub(super) fn item(&mut self, node: Node<'_>) {
        let outer_generics = self.state.generics.len();
        self.scoped(node, |it| {
            let generics = || node.children_in("type_parameters").flat_map(Node::parts);
            generics().for_each(|parameter| it.generic_parameter(parameter));
            generics().for_each(|parameter| it.visit_except(parameter, &["name"]));
            it.patterns(node.children_in("parameters").flat_map(Node::parts), Pattern::default());
            it.visit_except(node, &["name", "type_parameters", "parameters"]);
        });
        self.state.generics.truncate(outer_generics);
    }

    fn generic_parameter(&mut self, parameter: Node<'_>) {
        let name = parameter.child("name");
        let (namespace, node) = match parameter.kind() {
            "lifetime_parameter" => (Namespace::Lifetime, name.and_then(|it| it.parts().next())),
            _ => (Namespace::Type, name),
        };
        let Some(node) = node else { return };
        let name = self.name(namespace, node);
        let id = self.scopes.introduce(name);
        self.scopes.record(name, Some(id), Form::Plain);
        self.state.generics.push(id);
        let binding = self.scopes.binding(id);
        (binding.is_pinned, binding.is_exclusive) = (self.state.is_watched, true);
        // As a generic argument, a constant looks like a type.
        if parameter.kind() == "const_parameter" {
            let value = self.name(Namespace::Value, node);
            self.scopes.reveal(value, id, true);
        }
    }
}
