//! INI as Python's tools write it, as a JSON value.

use ini::{Ini, ParseOption};
use serde_json::{Map, Value};

use super::json::strings;

/// Sections of keys, in which `_` becomes `-`. An indented line continues the value above it.
pub fn ini(text: &str) -> Result<Value, String> {
    let options = ParseOption {
        enabled_quote: false,
        enabled_escape: false,
        enabled_indented_mutiline_value: true,
        ..ParseOption::default()
    };
    // The parser takes a comment for one only in the first column.
    let is_comment = |line: &&str| line.trim_start().starts_with(['#', ';']);
    let lines: Vec<_> = text.lines().filter(|line| !is_comment(line)).collect();
    let ini = Ini::load_from_str_opt(&lines.join("\n"), options).map_err(|error| error.msg)?;
    let sections = ini.iter().filter_map(|(name, keys)| {
        let keys = keys.iter().map(|(key, value)| (key.replace('_', "-"), Value::from(value)));
        Some((name?.to_lowercase(), Value::Object(keys.collect::<Map<_, _>>())))
    });
    Ok(sections.collect())
}

/// The words of a list, or of a text with commas, blanks and comments between them.
pub fn words(value: &Value) -> Vec<&str> {
    let code = strings(value).flat_map(str::lines).filter_map(|line| line.split('#').next());
    code.flat_map(|line| line.split([',', ' ', '\t'])).filter(|word| !word.is_empty()).collect()
}
