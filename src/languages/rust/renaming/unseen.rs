//! Items that a pattern would match instead of binding, and that may be in scope without our
//! seeing how: through a wildcard, or from a macro.

use rustc_hash::FxHashSet;

use crate::syntax::{Node, Tree};

const KEYWORDS: [&str; 4] = ["const", "static", "mut", "struct"];

/// Those that are named as a variable may be.
pub fn constants<'a>(tree: &Tree, text: &'a str) -> FxHashSet<&'a str> {
    let words = |node: Node<'_>| -> Vec<&'a str> {
        let parts = node.text(text).split(|it: char| !it.is_alphanumeric() && it != '_');
        parts.filter(|it| !it.is_empty()).collect()
    };
    let mut names = Vec::new();
    if tree.nodes_of_kind("use_wildcard").next().is_some() {
        let items = ["const_item", "static_item", "struct_item", "enum_variant"].into_iter();
        let items = items.flat_map(|kind| tree.nodes_of_kind(kind));
        names.extend(items.filter_map(|it| it.child("name")).map(|it| it.text(text)));
    }
    let mut declares_its_arguments = false;
    for definition in tree.nodes_of_kind("macro_definition") {
        declares_its_arguments |=
            KEYWORDS.iter().any(|it| definition.text(text).contains(&format!("{it} $")));
        let words = words(definition);
        let declared = words.windows(3).filter(|it| is_declaring(it[0], it[1])).map(|it| it[2]);
        names.extend(declared);
    }
    for invocation in tree.nodes_of_kind("macro_invocation") {
        let words = words(invocation);
        let is_item = !invocation.ancestors().any(|it| it.kind() == "block");
        let declared = words.windows(3).filter(|it| is_declaring(it[0], it[1])).map(|it| it[2]);
        names.extend(declared);
        names.extend(words.iter().filter(|_| is_item && declares_its_arguments));
    }
    names.into_iter().filter(|it| !it.starts_with(char::is_uppercase)).collect()
}

/// Whether the word after these two is the name of an item.
fn is_declaring(before: &str, keyword: &str) -> bool {
    match keyword {
        "mut" | "ref" => before == "static",
        _ => KEYWORDS.contains(&keyword),
    }
}
