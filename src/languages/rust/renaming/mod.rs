//! Rust's scopes: variables, and generic parameters.

mod format;
mod items;
mod macros;
mod patterns;
mod state;
mod unseen;

use self::patterns::Pattern;
use self::state::{State, Walker, Wildcards};
use crate::fix::resolution::{Form, Resolution};
use crate::fix::scopes::{Name, Namespace};
use crate::fix::walker::{Visit, strict_tree};
use crate::notation::Globs;
use crate::syntax::{Input, Node};

pub fn resolve<'a>(input: &Input<'a>, inert: &Globs) -> Option<Resolution<'a>> {
    let tree = strict_tree(input)?;
    let state = State {
        grammar: input.syntax.grammar()?,
        own_macros: items::own_macros(&tree, input.text()),
        wildcards: Wildcards::None,
        generics: Vec::new(),
        is_watched: false,
        macro_depth: 0,
    };
    let resolution = Walker::resolve(input, inert, state, |it| it.block(tree.root()));
    Some(Resolution { reserved: unseen::constants(&tree, input.text()), ..resolution })
}

impl Visit for Walker<'_, '_> {
    fn visit(&mut self, node: Node<'_>) {
        match node.kind() {
            "identifier" => self.refer(Namespace::Value, node, Form::Plain),
            "type_identifier" | "primitive_type" => self.type_name(node),
            "lifetime" => {
                node.parts().for_each(|it| self.refer(Namespace::Lifetime, it, Form::Plain))
            }
            "scoped_identifier" | "scoped_type_identifier" => self.path_start(node.child("path")),
            "generic_type" => {
                self.path_start(node.child("type"));
                self.visit_field(node, "type_arguments");
            }
            "label" | "use_declaration" | "extern_crate_declaration" | "visibility_modifier" => {}
            "type_binding" | "enum_variant" | "const_item" | "static_item" => {
                self.visit_except(node, &["name"]);
            }
            "shorthand_field_initializer" | "field_initializer" => self.field_initializer(node),

            "block" => self.block(node),
            "mod_item" => node.children_in("body").for_each(|body| self.block(body)),
            "declaration_list" => self.statements(node),
            "function_item"
            | "function_signature_item"
            | "function_type"
            | "closure_expression"
            | "struct_item"
            | "enum_item"
            | "union_item"
            | "trait_item"
            | "impl_item"
            | "type_item"
            | "associated_type" => self.item(node),
            // How far `for<'a>` reaches is not what the grammar's tree suggests.
            "for_lifetimes" | "type_parameters" => self.mention_words(node),
            "attribute" => self.attribute(node),
            "macro_invocation" => self.invocation(node),
            "macro_definition" => self.mention_words(node),

            "let_declaration" => self.let_declaration(node, false),
            "let_condition" => {
                self.visit_field(node, "value");
                self.patterns(node.children_in("pattern"), Pattern::refutable());
            }
            "if_expression" => {
                self.scoped(node, |it| it.visit_except(node, &["alternative"]));
                self.visit_field(node, "alternative");
            }
            "while_expression" | "match_arm" => self.scoped(node, |it| it.visit_children(node)),
            "match_pattern" => {
                self.patterns(node.parts().filter(|it| it.field().is_none()), Pattern::refutable());
                self.visit_field(node, "condition");
            }
            "for_expression" => {
                self.visit_field(node, "value");
                self.scoped(node, |it| {
                    it.patterns(node.children_in("pattern"), Pattern::default());
                    it.visit_field(node, "body");
                });
            }
            _ => self.visit_children(node),
        }
    }
}

impl<'a> Walker<'a, '_> {
    fn text_of(&self, node: Node<'_>) -> &'a str {
        self.span(node).text(self.text)
    }

    /// A raw identifier is the same name as a plain one. It is mentioned, and so never renamed.
    fn name(&mut self, namespace: Namespace, node: Node<'_>) -> Name<'a> {
        let name = Name::new(namespace, self.span(node), self.text);
        let Some(text) = name.text.strip_prefix("r#") else { return name };
        self.scopes.mention(Name { text, ..name });
        Name { text, ..name }
    }

    fn refer(&mut self, namespace: Namespace, node: Node<'_>, form: Form) {
        let name = self.name(namespace, node);
        self.scopes.refer_as(name, form);
    }

    fn mention_words(&mut self, node: Node<'_>) {
        self.scopes.mention_words(self.span(node), self.text);
    }

    fn type_name(&mut self, node: Node<'_>) {
        let name = self.name(Namespace::Type, node);
        // The grammar may take the variable in `if a == b { c }` for the name of a struct.
        let is_ambiguous = node.parent().is_some_and(|it| it.kind() == "struct_expression");
        if is_ambiguous && !name.text.starts_with(char::is_uppercase) {
            self.scopes.mention(name);
        } else {
            self.scopes.refer(name);
        }
    }

    fn path_start(&mut self, node: Option<Node<'_>>) {
        match node {
            Some(node) if node.kind() == "identifier" => self.type_name(node),
            Some(node) => self.visit(node),
            None => {}
        }
    }

    fn field_initializer(&mut self, node: Node<'_>) {
        for part in node.parts() {
            let start = self.span(part).start;
            let form = node.child("field").map_or(Form::Shorthand { start }, |label| {
                Form::Labelled { label: self.span(label), value_start: start }
            });
            match part.kind() {
                "identifier" => self.refer(Namespace::Value, part, form),
                _ => self.visit(part),
            }
        }
    }

    fn let_declaration(&mut self, node: Node<'_>, is_conditional: bool) {
        self.visit_except(node, &["pattern"]);
        let is_refutable = node.child("alternative").is_some();
        self.patterns(node.children_in("pattern"), Pattern::new(is_refutable, is_conditional));
    }
}
