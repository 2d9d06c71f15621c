//! HCL as a JSON value, as far as it is literal.

use serde_json::{Map, Value};
use tree_sitter::{Node, Parser};

use crate::languages::grammar;

/// Deeper blocks are left out.
const DEEPEST: usize = 8;

/// A block stands under its type and its labels, joined by spaces.
pub fn hcl(text: &str) -> Result<Value, String> {
    let mut parser = Parser::new();
    let language = grammar("hcl").ok_or("there is no grammar for HCL")?;
    parser.set_language(&language).map_err(|it| it.to_string())?;
    let tree = parser.parse(text, None).filter(|it| !it.root_node().has_error());
    Ok(body(tree.ok_or("it is no valid HCL")?.root_node(), text, 0))
}

fn body(holder: Node<'_>, text: &str, depth: usize) -> Value {
    let mut keys = Map::new();
    let items = parts(holder, &["body"]).into_iter().filter(|_| depth < DEEPEST);
    for item in items.flat_map(|it| parts(it, &["attribute", "block"])) {
        let words = parts(item, &["identifier", "string_lit"]).into_iter();
        let key = Vec::from_iter(words.map(|it| text[it.byte_range()].trim_matches('"'))).join(" ");
        let value = match parts(item, &["expression"]).first() {
            Some(value) => serde_json::from_str(&text[value.byte_range()]).unwrap_or_default(),
            None => body(item, text, depth + 1),
        };
        keys.insert(key, value);
    }
    keys.into()
}

fn parts<'t>(node: Node<'t>, kinds: &[&str]) -> Vec<Node<'t>> {
    node.children(&mut node.walk()).filter(|it| kinds.contains(&it.kind())).collect()
}
