//! An Elixir script's last value as JSON, as far as it is literal.

use serde_json::{Value, json};
use tree_sitter::{Node, Parser};

use crate::languages::grammar;

/// Deeper values are left out.
const DEEPEST: usize = 24;

/// The key of the object that stands for a regular expression.
pub const REGEX: &str = "~r";

/// Maps and keyword lists are objects, tuples are arrays, and modules are their names. What has to
/// be computed is `null`.
pub fn elixir(text: &str) -> Result<Value, String> {
    let mut parser = Parser::new();
    let language = grammar("elixir").ok_or("there is no grammar for Elixir")?;
    parser.set_language(&language).map_err(|it| it.to_string())?;
    let tree = parser.parse(text, None).filter(|it| !it.root_node().has_error());
    let tree = tree.ok_or("it is no valid Elixir")?;
    Ok(parts(tree.root_node()).last().map_or(Value::Null, |&it| value(it, text, 0)))
}

fn value(node: Node<'_>, text: &str, depth: usize) -> Value {
    let (inner, source) = (parts(node), |it: Node<'_>| &text[it.byte_range()]);
    let below = |it: &Node<'_>| value(*it, text, depth + 1);
    let has = |kind: &str| inner.iter().any(|it| it.kind() == kind);
    let content = || {
        let pieces = inner.iter().filter(|it| !it.kind().starts_with("sigil_"));
        pieces.map(|&it| source(it)).collect::<String>()
    };
    match (node.kind(), &inner[..]) {
        _ if depth > DEEPEST || has("interpolation") => Value::Null,
        ("map" | "map_content", [only]) => below(only),
        ("list", [only]) if has("keywords") => below(only),
        ("list" | "tuple", _) => inner.iter().map(below).collect(),
        ("keywords", _) => {
            let pair = |it: &Node<'_>| {
                let key = source(it.child_by_field_name("key")?).trim_end().trim_end_matches(':');
                Some((key, below(&it.child_by_field_name("value")?)))
            };
            inner.iter().filter_map(pair).collect()
        }
        ("binary_operator", [left, right])
            if node.child_by_field_name("operator").map(source) == Some("++") =>
        {
            let lists = [left, right].map(below);
            lists.iter().filter_map(Value::as_array).flatten().cloned().collect()
        }
        ("alias", _) => source(node).into(),
        ("boolean", _) => (source(node) == "true").into(),
        ("string", _) => content().into(),
        ("sigil", [name, ..]) => match source(*name) {
            "r" | "R" => json!({ REGEX: content() }),
            "w" | "W" => content().split_whitespace().collect(),
            _ => Value::Null,
        },
        _ => Value::Null,
    }
}

fn parts(node: Node<'_>) -> Vec<Node<'_>> {
    node.named_children(&mut node.walk()).filter(|it| it.kind() != "comment").collect()
}
