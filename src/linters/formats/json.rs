//! JSON, and lenient ways to look at its values.

use jsonc_parser::{ParseOptions, parse_to_serde_value};
use serde_json::Value;

/// Takes comments, trailing commas, single quotes and bare keys too.
pub fn json(text: &str) -> Result<Value, String> {
    parse_to_serde_value(text, &ParseOptions::default()).map_err(|error| error.to_string())
}

/// TOML as a JSON value.
pub fn toml(text: &str) -> Result<Value, String> {
    toml::from_str(text).map_err(|error| error.message().to_owned())
}

/// The items of a list, for which one may stand alone.
pub fn items(value: &Value) -> &[Value] {
    match value {
        Value::Null => &[],
        Value::Array(items) => items,
        one => std::slice::from_ref(one),
    }
}

/// Those [`items`] that are strings.
pub fn strings(value: &Value) -> impl Iterator<Item = &str> + Clone {
    items(value).iter().filter_map(Value::as_str)
}

/// A string, a number or a truth value as text.
pub fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Bool(_) | Value::Number(_) => Some(value.to_string()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::json;

    #[test]
    fn takes_comments_and_refuses_deep_nesting() {
        assert_eq!(json("// why\n{a: ['b',],}"), Ok(serde_json::json!({"a": ["b"]})));
        assert!(json(&"[".repeat(100_000)).unwrap_err().contains("nesting"));
    }
}
