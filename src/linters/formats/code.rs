//! Ways to pick literals out of settings that are a program.

use std::sync::LazyLock;

use regex::Regex;
use serde_json::Value;

use crate::languages::exported_literal;

/// What a JavaScript module exports. What it imports from a relative path reads as a `require`.
pub fn script(text: &str) -> Result<Value, String> {
    static IMPORT: LazyLock<Regex> = LazyLock::new(|| {
        let source = r#"(?m)^import +([A-Za-z0-9_$]+) +from +(["']\.[^"'\n]*["'])[^;\n]*"#;
        Regex::new(source).expect("the pattern is valid")
    });
    exported_literal(&IMPORT.replace_all(text, "const $1 = require($2)"))
}

/// What stands in the brackets right after `lead`.
pub fn bracketed<'t>(text: &'t str, lead: &str) -> Option<&'t str> {
    let inner = text.split_once(lead)?.1.trim_start().strip_prefix(['(', '['])?;
    let mut depth = 1_usize;
    let end = inner.find(|sign| {
        depth = depth + usize::from("([".contains(sign)) - usize::from(")]".contains(sign));
        depth == 0
    });
    Some(&inner[..end?])
}

/// The texts between quotes.
pub fn quoted(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(['"', '\'']).skip(1).step_by(2)
}
