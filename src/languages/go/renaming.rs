//! Go's scopes. All names share one namespace, and those of the package are left unresolved.

use rustc_hash::FxHashMap;

use super::package;
use crate::fix::resolution::{Form, Resolution};
use crate::fix::scopes::{Name, Namespace};
use crate::fix::walker::{self, Visit, strict_tree};
use crate::notation::Globs;
use crate::syntax::{Input, Node, Tree};

pub fn resolve<'a>(input: &Input<'a>, inert: &Globs) -> Option<Resolution<'a>> {
    let (tree, text) = (strict_tree(input)?, input.text());
    let declarations = tree.root().children().filter(|it| it.kind() == "type_declaration");
    let types = declarations.flat_map(Node::children).filter_map(|specification| {
        Some((specification.child("name")?.text(text), specification.child("type")?))
    });
    let uses_cgo = tree.nodes_of_kind("import_spec").any(|it| it.text(text) == "\"C\"");
    let state = State { tree: &tree, types: types.collect(), uses_cgo };
    let mut resolution = Walker::resolve(input, inert, state, |it| it.visit_children(tree.root()));
    package::describe(&tree, text, &mut resolution);
    Some(resolution)
}

type Walker<'a, 't> = walker::Walker<'a, 't, State<'a, 't>>;

struct State<'a, 't> {
    tree: &'t Tree,
    /// What each type at the top of the file is defined as.
    types: FxHashMap<&'a str, Node<'t>>,
    uses_cgo: bool,
}

impl Visit for Walker<'_, '_> {
    fn visit(&mut self, node: Node<'_>) {
        match node.kind() {
            // cgo takes any `C` for its own, whatever is in scope.
            "identifier" | "package_identifier"
                if self.state.uses_cgo && node.text(self.text) == "C" =>
            {
                self.scopes.mention(self.name(node));
            }
            "identifier" | "type_identifier" | "package_identifier" | "true" | "false" | "nil"
            | "iota" => self.scopes.refer(self.name(node)),
            "qualified_type" => self.visit_field(node, "package"),
            "function_declaration"
            | "method_declaration"
            | "func_literal"
            | "function_type"
            | "method_elem" => self.scoped(node, |it| it.function(node)),
            "block"
            | "if_statement"
            | "for_statement"
            | "expression_switch_statement"
            | "expression_case"
            | "default_case"
            | "communication_case" => {
                self.scoped(node, |it| it.visit_children(node));
            }
            "type_switch_statement" => self.scoped(node, |it| it.type_switch(node)),
            "var_spec" | "const_spec" => {
                self.visit_except(node, &["name"]);
                let names = node.children_in("name").filter(|it| it.is_named());
                names.for_each(|name| self.declare(name));
            }
            "short_var_declaration" | "range_clause" | "receive_statement"
                if node.children().any(|it| it.kind() == ":=") =>
            {
                self.visit_except(node, &["left"]);
                self.short_declaration(node.child("left"));
            }
            "type_spec" | "type_alias" => self.type_specification(node),
            "composite_literal" => {
                let node = self.state.tree.node(node.index());
                self.visit_field(node, "type");
                node.children_in("body").for_each(|body| self.literal(body, node.child("type")));
            }
            _ => self.visit_children(node),
        }
    }
}

impl<'a, 't> Walker<'a, 't> {
    fn name(&self, node: Node<'_>) -> Name<'a> {
        Name::new(Namespace::Value, node.span(), self.text)
    }

    fn declare(&mut self, node: Node<'_>) {
        let name = self.name(node);
        if self.scopes.is_open() && name.text != "_" {
            self.scopes.declare(name);
        }
    }

    /// `:=` only assigns to a name that its scope has already.
    fn short_declaration(&mut self, names: Option<Node<'_>>) {
        for node in names.into_iter().flat_map(Node::children) {
            if node.kind() == "identifier" && self.scopes.find_here(self.name(node)).is_none() {
                self.declare(node);
            } else {
                self.visit(node);
            }
        }
    }

    fn function(&mut self, node: Node<'_>) {
        self.type_parameters(node);
        node.children_in("receiver").for_each(|it| self.receiver_type_parameters(it));
        let lists = node.children().filter(|it| it.kind() == "parameter_list");
        let mut names = Vec::new();
        for (list, parameter) in lists.flat_map(|list| list.children().map(move |it| (list, it))) {
            if list.field() != Some("receiver") {
                self.visit_except(parameter, &["name"]);
            }
            let own = parameter.children_in("name").filter(|it| it.text(self.text) != "_");
            names.extend(own.map(|name| (self.name(name), list.field() == Some("result"))));
        }
        let result = node.child("result").filter(|it| it.kind() != "parameter_list");
        if let Some(it) = result {
            self.visit(it);
        }

        // Assembly refers to the parameters of a function without a body by their names.
        let is_foreign = node.kind().ends_with("_declaration") && node.child("body").is_none();
        for (name, is_result) in names {
            let binding = self.scopes.declare(name);
            binding.is_pinned = is_foreign;
            // A bare `return` does not compile where a result is shadowed.
            binding.is_exclusive = is_result;
        }
        node.children_in("body").for_each(|body| self.visit_children(body));
    }

    fn type_parameters(&mut self, owner: Node<'_>) {
        let parameters = || owner.children_in("type_parameters").flat_map(Node::children);
        let names = parameters().flat_map(|it| it.children_in("name"));
        names.filter(|it| it.is_named()).for_each(|name| self.declare(name));
        parameters().for_each(|parameter| self.visit_field(parameter, "type"));
    }

    /// What look like type arguments in `(list *List[T])` are declarations.
    fn receiver_type_parameters(&mut self, node: Node<'_>) {
        if node.kind() == "type_elem" {
            node.children().for_each(|name| self.declare(name));
        } else {
            node.children().for_each(|child| self.receiver_type_parameters(child));
        }
    }

    fn type_specification(&mut self, node: Node<'_>) {
        // Reflection shows the name of a type, and embedding makes a field of it.
        if let Some(name) = node.child("name").filter(|_| self.scopes.is_open()) {
            self.scopes.declare(self.name(name)).is_pinned = true;
        }
        self.scoped(node, |it| {
            it.type_parameters(node);
            it.visit_field(node, "type");
        });
    }

    /// The alias is seen in the statements of each case, but not in its types.
    fn type_switch(&mut self, node: Node<'_>) {
        let cases = || node.children().filter(|it| it.kind().ends_with("_case"));
        self.visit_field(node, "initializer");
        self.visit_field(node, "value");
        cases().for_each(|case| self.visit_field(case, "type"));
        let alias = node.child("alias").and_then(|it| it.parts().next()).map(|it| {
            let (name, id) = (self.name(it), self.scopes.create(node.span()));
            self.scopes.record(name, Some(id), Form::Plain);
            // Each case declares it anew, so none can declare its name again.
            self.scopes.binding(id).is_exclusive = true;
            (name, id)
        });
        for case in cases() {
            self.scoped(case, |it| {
                if let Some((name, id)) = alias {
                    it.scopes.reveal(name, id, true);
                }
                it.visit_except(case, &["type"]);
            });
        }
    }

    fn literal(&mut self, body: Node<'t>, written_type: Option<Node<'t>>) {
        let own_type = written_type.map(|it| self.underlying(it));
        let part = |field: &str| own_type.and_then(|it| it.child(field));
        let element_type = part("element").or_else(|| part("value"));
        for item in body.children() {
            let (Some(key), Some(value)) = (item.child("key"), item.child("value")) else {
                self.element(item, element_type);
                continue;
            };
            match key.first_child().filter(|it| it.kind() == "identifier") {
                Some(word) => self.key(self.name(word), own_type),
                None => self.element(key, part("key")),
            }
            self.element(value, element_type);
        }
    }

    fn element(&mut self, node: Node<'t>, own_type: Option<Node<'t>>) {
        match node.first_child().filter(|it| it.kind() == "literal_value") {
            Some(body) => self.literal(body, own_type),
            None => self.visit_children(node),
        }
    }

    /// A key is a field in a struct, and an expression in anything else.
    fn key(&mut self, name: Name<'a>, literal_type: Option<Node<'t>>) {
        match literal_type.map(Node::kind) {
            Some("struct_type") => {}
            Some("map_type" | "slice_type" | "array_type" | "implicit_length_array_type") => {
                self.scopes.refer(name);
            }
            _ => self.scopes.mention(name),
        }
    }

    /// Follows a type as far as this file defines it.
    fn underlying(&self, written: Node<'t>) -> Node<'t> {
        const MOST_STEPS: usize = 8;
        let step = |node: &Node<'t>| match node.kind() {
            "generic_type" => node.child("type"),
            "pointer_type" | "parenthesized_type" => node.parts().next(),
            "type_identifier" if self.scopes.find(self.name(*node)).is_none() => {
                // In a generic type's definition, a name may be one of its parameters.
                let is_generic = |it: &&Node<'_>| {
                    it.kind() != "struct_type"
                        && it.parent().is_some_and(|it| it.child("type_parameters").is_some())
                };
                self.state.types.get(node.text(self.text)).filter(|it| !is_generic(it)).copied()
            }
            _ => None,
        };
        std::iter::successors(Some(written), step).take(MOST_STEPS).last().unwrap_or(written)
    }
}
