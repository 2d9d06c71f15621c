//! YAML as a JSON value.

use std::str::Chars;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value};
use yaml_rust2::parser::Parser;
use yaml_rust2::scanner::TScalarStyle;
use yaml_rust2::{Event, Yaml};

use super::json::{items, scalar};

const DEEPEST: usize = 64;
/// In values and bytes of text, with every alias counted in full.
const HEAVIEST: usize = 1 << 20;

/// The first document, with aliases and merge keys resolved and tags dropped. Keys come sorted.
pub fn yaml(text: &str) -> Result<Value, String> {
    let parser = Parser::new_from_str(text);
    let mut loader = Loader { parser, anchored: FxHashMap::default(), weight: 0 };
    Ok(loader.value(0)?.unwrap_or_default())
}

struct Loader<'t> {
    parser: Parser<Chars<'t>>,
    anchored: FxHashMap<usize, Value>,
    weight: usize,
}

impl Loader<'_> {
    /// `None` at the end of what holds the values.
    fn value(&mut self, depth: usize) -> Result<Option<Value>, String> {
        self.spend(1, depth)?;
        let (event, _) = self.parser.next_token().map_err(|error| error.to_string())?;
        let (value, anchor) = match event {
            Event::Nothing | Event::StreamStart | Event::DocumentStart => return self.value(depth),
            Event::StreamEnd | Event::DocumentEnd | Event::SequenceEnd | Event::MappingEnd => {
                return Ok(None);
            }
            Event::Alias(anchor) => {
                let value = self.anchored.get(&anchor).cloned().unwrap_or_default();
                self.weigh(&value, depth)?;
                (value, 0)
            }
            Event::Scalar(text, TScalarStyle::Plain, anchor, _) => (plain(text), anchor),
            Event::Scalar(text, _, anchor, _) => (Value::String(text), anchor),
            Event::SequenceStart(anchor, _) => {
                let items = std::iter::from_fn(|| self.value(depth + 1).transpose());
                (items.collect::<Result<_, _>>()?, anchor)
            }
            Event::MappingStart(anchor, _) => (Value::Object(self.mapping(depth + 1)?), anchor),
        };
        if anchor != 0 {
            self.weigh(&value, depth)?;
            self.anchored.insert(anchor, value.clone());
        }
        Ok(Some(value))
    }

    fn mapping(&mut self, depth: usize) -> Result<Map<String, Value>, String> {
        let mut map = Map::new();
        while let Some(key) = self.value(depth)? {
            let value = self.value(depth)?.unwrap_or_default();
            if key == "<<" {
                for (key, value) in items(&value).iter().filter_map(Value::as_object).flatten() {
                    map.entry(key).or_insert_with(|| value.clone());
                }
            } else if let Some(key) = scalar(&key) {
                map.insert(key, value);
            }
        }
        Ok(map)
    }

    /// Pays for a copy of `value`.
    fn weigh(&mut self, value: &Value, depth: usize) -> Result<(), String> {
        self.spend(1 + value.as_str().map_or(0, str::len), depth)?;
        match value {
            Value::Array(items) => items.iter().try_for_each(|item| self.weigh(item, depth + 1)),
            Value::Object(map) => map.iter().try_for_each(|(key, value)| {
                self.spend(key.len(), depth)?;
                self.weigh(value, depth + 1)
            }),
            _ => Ok(()),
        }
    }

    fn spend(&mut self, weight: usize, depth: usize) -> Result<(), String> {
        self.weight += weight;
        if depth > DEEPEST {
            Err(format!("it is nested deeper than {DEEPEST} levels"))
        } else if self.weight > HEAVIEST {
            Err("it is too large once its aliases are expanded".to_owned())
        } else {
            Ok(())
        }
    }
}

fn plain(text: String) -> Value {
    match Yaml::from_str(&text) {
        Yaml::Null => Value::Null,
        Yaml::Boolean(truth) => truth.into(),
        Yaml::Integer(number) => number.into(),
        real => real.as_f64().filter(|it| it.is_finite()).map_or(text.into(), Value::from),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::yaml;

    #[test]
    fn resolves_aliases_and_merge_keys() {
        let text =
            "base: &b {x: 1, y: 'true'}\nown:\n  x: !re /a/\n  <<: *b\n2: [false, ~]\n---\nz";
        let own = json!({"x": "/a/", "y": "true"});
        let expected = json!({"base": {"x": 1, "y": "true"}, "own": own, "2": [false, null]});
        assert_eq!(yaml(text), Ok(expected));
        assert_eq!(yaml("# nothing\n"), Ok(json!(null)));
    }

    #[test]
    fn refuses_what_would_grow_without_bound() {
        let level = |it: usize| format!("k{0}: &k{0} [*k{it}, *k{it}, *k{it}]\n", it + 1);
        let bomb = format!("k0: &k0 x\n{}", (0..30).map(level).collect::<String>());
        assert!(yaml(&bomb).unwrap_err().contains("aliases"));
        assert!(yaml(&"- ".repeat(10_000)).unwrap_err().contains("nested"));
    }
}
