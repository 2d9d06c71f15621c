//! Which methods `private` and `protected` hide.

use rustc_hash::FxHashMap;

use crate::facts::{Facts, Kind, traits};
use crate::source::Span;
use crate::syntax::{Node, Tree};

/// Gives each method its visibility as a trait. Classes and modules are public.
pub fn mark(tree: &Tree, text: &str, facts: &mut Facts<'_>) {
    let mut calls = Calls::default();
    tree.nodes_of_kind("body_statement").for_each(|body| calls.read(body, text));
    for id in 0..facts.declarations.len() {
        let own = &facts.declarations[id];
        let by_name = || calls.by_name.get(&(facts.declarations[own.parent?].extent, own.name));
        let visibility = match own.kind {
            Kind::Method => by_name().or(calls.by_extent.get(&own.extent)).copied(),
            Kind::Type | Kind::Module => None,
            _ => continue,
        };
        facts.declarations[id].traits.add(visibility.unwrap_or(traits::PUBLIC));
    }
}

#[derive(Default)]
struct Calls<'t> {
    by_extent: FxHashMap<Span, &'static str>,
    /// By the extent of the class, and the symbol that was passed.
    by_name: FxHashMap<(Span, &'t str), &'static str>,
}

impl<'t> Calls<'t> {
    fn read(&mut self, body: Node<'_>, text: &'t str) {
        let Some(class) = body.parent() else { return };
        let mut section = None;
        for statement in body.children() {
            let first = statement.first_child();
            match (visibility(first.unwrap_or(statement).text(text)), first) {
                (Some(visibility), None) => section = Some(visibility),
                (Some(visibility), Some(method)) => {
                    for argument in method.next_sibling().into_iter().flat_map(Node::children) {
                        self.by_extent.insert(argument.span(), visibility);
                        let symbol = argument.text(text).strip_prefix(':');
                        self.by_name.extend(symbol.map(|it| ((class.span(), it), visibility)));
                    }
                }
                (None, _) => self.by_extent.extend(
                    section
                        .filter(|_| statement.kind() != "singleton_method")
                        .map(|it| (statement.span(), it)),
                ),
            }
        }
    }
}

fn visibility(method: &str) -> Option<&'static str> {
    match method {
        "private" | "private_class_method" => Some("private"),
        "protected" => Some("protected"),
        "public" | "module_function" => Some(traits::PUBLIC),
        _ => None,
    }
}
