//! What a Go file declares for its whole package.

use rustc_hash::FxHashSet;

use crate::fix::resolution::{Form, Initial, Occurrence, Package, Resolution};
use crate::names::identifiers;
use crate::source::Span;
use crate::syntax::{Node, Tree};

pub fn describe<'a>(tree: &Tree, text: &'a str, resolution: &mut Resolution<'a>) {
    let Some(clause) = tree.nodes_of_kind("package_clause").next() else { return };
    let mut private_names = Vec::new();
    let mut hearsay = hearsay(tree, text);
    for (declaration, name) in tree.root().children().flat_map(names) {
        let word = name.text(text);
        let mut spans = vec![name.span()];
        // Reflection shows the name of a type, and assembly has the body of a function without one.
        let is_known_outside = declaration.kind().starts_with("type_")
            || (declaration.kind() == "function_declaration"
                && declaration.child("body").is_none());
        if is_known_outside {
            hearsay.insert(word);
        } else if !word.starts_with(char::is_uppercase) {
            private_names.push(name.span());
            spans.extend(in_doc_comment(word, name.span(), text));
        }
        let free =
            spans.into_iter().map(|span| Occurrence { span, binding: None, form: Form::Plain });
        resolution.occurrences.extend(free);
    }
    let name = clause.parts().next().map_or("", |it| it.text(text));
    resolution.package =
        Some(Package { name, private_names, hearsay, initial: Initial::NoCapital });
}

/// The names that a declaration at the top of the file gives, each after the node that gives it.
fn names(node: Node<'_>) -> Vec<(Node<'_>, Node<'_>)> {
    match node.kind() {
        "var_declaration" | "var_spec_list" | "const_declaration" | "type_declaration" => {
            node.parts().flat_map(names).collect()
        }
        "function_declaration" | "var_spec" | "const_spec" | "type_spec" | "type_alias" => {
            node.children_in("name").filter(|it| it.is_named()).map(|it| (node, it)).collect()
        }
        _ => Vec::new(),
    }
}

/// The words of strings, of directives such as `//go:linkname`, and of any C for cgo.
fn hearsay<'a>(tree: &Tree, text: &'a str) -> FxHashSet<&'a str> {
    let uses_cgo = text.contains("import \"C\"");
    let is_read = |node: &Node<'_>| match node.kind() {
        "interpreted_string_literal" | "raw_string_literal" => true,
        "comment" => {
            uses_cgo || ["//go:", "//export"].iter().any(|it| node.text(text).starts_with(it))
        }
        _ => false,
    };
    tree.nodes().filter(is_read).flat_map(|it| identifiers(it.text(text))).collect()
}

/// A doc comment starts with the name that it describes.
fn in_doc_comment(name: &str, span: Span, text: &str) -> Option<Span> {
    let above = text[..span.start as usize].rsplit('\n').skip(1).map(str::trim_start);
    let first = above.take_while(|line| line.starts_with("//")).last()?;
    let word = first.strip_prefix("// ")?.split(' ').next()?;
    (word == name).then(|| Span::of(word, text))
}
