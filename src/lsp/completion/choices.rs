//! The keys and values that the schema of `lint.toml` allows at a place.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use serde_json::Value;

use super::cursor::Holds;
use crate::check::Rule;
use crate::project::config::schema;

static SCHEMA: LazyLock<Value> =
    LazyLock::new(|| serde_json::from_str(&schema()).expect("the schema is JSON"));

pub struct Choice {
    pub word: Value,
    pub meaning: Option<&'static str>,
}

pub fn keys(path: &[String], holds: Holds) -> Vec<Choice> {
    // The schema leaves the keys of this table open.
    if path.last().is_some_and(|it| it == "rules") {
        let groups: BTreeSet<_> = Rule::all().map(Rule::group).collect();
        let groups = groups.into_iter().map(|it| Choice { word: it.into(), meaning: None });
        let rules = Rule::all().map(|it| Choice { word: it.id.into(), meaning: Some(it.what) });
        return groups.chain(rules).collect();
    }
    let is_table = |schema| forms(schema).iter().any(|it| it["type"] == "object");
    let suits = |schema: &'static Value| match holds {
        Holds::Table => is_table(schema) && schema["type"] != "array",
        Holds::Tables => is_table(schema) && schema["type"] != "object",
        Holds::Anything => true,
    };
    let properties = at(path).into_iter().filter_map(|it| it["properties"].as_object()).flatten();
    let choice = |(key, schema): (&String, &'static Value)| {
        let meaning = forms(schema).into_iter().find_map(|it| it["description"].as_str());
        suits(schema).then(|| Choice { word: key.as_str().into(), meaning })
    };
    properties.filter_map(choice).collect()
}

pub fn values(path: &[String]) -> Vec<Choice> {
    let mut choices = Vec::new();
    for form in at(path) {
        let mut words = list(&form["enum"]).to_vec();
        if list(&form["type"]).iter().chain([&form["type"]]).any(|it| it == "boolean") {
            words.extend([true, false].map(Value::from));
        }
        choices.extend(words.into_iter().map(|word| Choice { word, meaning: None }));
        let meaning = form["description"].as_str();
        choices.extend(form.get("const").map(|word| Choice { word: word.clone(), meaning }));
    }
    choices
}

fn at(path: &[String]) -> Vec<&'static Value> {
    path.iter().fold(forms(&SCHEMA), |outer, key| {
        let inner =
            |it: &'static Value| it["properties"].get(key).or(it.get("additionalProperties"));
        outer.into_iter().filter_map(inner).flat_map(forms).collect()
    })
}

/// `schema`, with all that it or one of its items may be.
fn forms(schema: &'static Value) -> Vec<&'static Value> {
    let named = schema["$ref"].as_str().and_then(|it| SCHEMA.pointer(it.strip_prefix('#')?));
    let listed = ["anyOf", "oneOf", "allOf"].into_iter().flat_map(|key| list(&schema[key]));
    let inner = listed.chain(named).chain(schema.get("items")).flat_map(forms);
    [schema].into_iter().chain(inner).collect()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}
