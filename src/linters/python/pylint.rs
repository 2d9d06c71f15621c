//! Pylint's messages and naming styles.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use toml::Table;

use crate::linters::common::{
    Cover, Layer, below, data, everything, is_found, named, nearest, pattern,
};
use crate::linters::formats::{strings, words};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::paths::portable;

const FILES: &[&str] = &[
    "pylintrc",
    "pylintrc.toml",
    ".pylintrc",
    ".pylintrc.toml",
    "pyproject.toml",
    "setup.cfg",
    "tox.ini",
];

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Check>,
    /// What each `X-naming-style` and `X-rgx` is about.
    sorts: BTreeMap<String, Cover>,
    styles: BTreeMap<String, Table>,
}

#[derive(Deserialize)]
struct Check {
    #[serde(flatten)]
    cover: Cover,
    /// Its number, and the groups that it is in.
    aliases: Vec<String>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(layer) = nearest(inquiry, FILES, terms, |it| !sections(it).is_empty()) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let (sections, file) = (sections(&layer), &layer.file);
    let get = |key: &str| {
        let mut values =
            sections.iter().filter_map(|it| it.get(key).or(it.get(key.replace('-', "_"))));
        values.next().unwrap_or(&Value::Null)
    };
    let path = below(inquiry, layer.folder());
    let mut starts = |key, text: &str| {
        patterns(get(key)).any(|it| is_found(inquiry, &format!("^(?:{it})"), text, file, terms))
    };
    let parts = || path.iter().map(|it| it.to_string_lossy());
    if parts().any(|it| words(get("ignore")).contains(&&*it) || starts("ignore-patterns", &it))
        || starts("ignore-paths", &portable(&path))
    {
        return terms.permit(everything(format!("the ignored paths in {file}")));
    }
    let lists = |key, name: &str, check: &Check| {
        words(get(key)).iter().any(|&it| it == name || check.aliases.iter().any(|own| own == it))
    };
    let picks_some = words(get("disable")).contains(&"all")
        && data.checks.iter().any(|(name, check)| lists("enable", name, check));
    for (name, check) in data.checks.iter().filter(|(name, check)| !lists("enable", name, check)) {
        if picks_some || lists("disable", name, check) {
            terms.permit(check.cover.permit(format!("{name} being off in {file}")));
        }
    }
    let exact = words(get("good-names")).into_iter().map(|it| format!("^{}$", regex::escape(it)));
    let wild = patterns(get("good-names-rgxs")).map(|it| format!("^(?:{it})"));
    if let Some(names) = named(inquiry, exact.chain(wild), file, terms) {
        terms.permit(Cover::default().narrowed(&names).permit(format!("good-names in {file}")));
    }
    for (sort, cover) in &data.sorts {
        let [by_pattern, by_style] = [format!("{sort}-rgx"), format!("{sort}-naming-style")];
        if let Some(source) = get(&by_pattern).as_str().map(str::trim).filter(|it| !it.is_empty()) {
            let form = pattern(inquiry, &format!("^(?:{source})"), file, terms);
            let demand =
                |form| cover.demand(format!("{by_pattern} in {file}")).set("pattern", [form]);
            form.into_iter().for_each(|form| terms.demand(demand(form)));
        } else if let Some(style) = get(&by_style).as_str().and_then(|it| data.styles.get(it)) {
            terms.demand(cover.demand(format!("{by_style} in {file}")).and(style));
        }
    }
}

/// An option may stand in any of Pylint's sections.
fn sections(layer: &Layer) -> Vec<&Value> {
    let name = layer.path.file_name().unwrap_or_default().to_string_lossy();
    if name.ends_with(".toml") {
        let top = Some(&layer.value["tool"]["pylint"]).filter(|it| it.is_object());
        let inner = top.and_then(Value::as_object).into_iter().flat_map(|it| it.values());
        return top.into_iter().chain(inner).collect();
    }
    let all = layer.value.as_object().into_iter().flatten();
    let own =
        all.filter(|(section, _)| name.ends_with("pylintrc") || section.starts_with("pylint"));
    own.map(|(_, keys)| keys).collect()
}

/// In a text, commas and line ends part them.
fn patterns(value: &Value) -> impl Iterator<Item = &str> {
    let parts =
        strings(value).flat_map(|it| it.split(|it| value.is_string() && ",\n".contains(it)));
    parts.map(str::trim).filter(|it| !it.is_empty())
}
