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
    let all = |key: &str| Vec::from_iter(sections.iter().filter_map(|it| it.get(key)));
    let get = |key: &str| all(key).first().copied().unwrap_or(&Value::Null);
    let path = below(inquiry, layer.folder());
    let mut starts = |key, text: &str| {
        patterns(get(key)).any(|it| is_found(inquiry, &format!("^(?:{it})"), text, file, terms))
    };
    let parts = || path.iter().map(|it| it.to_string_lossy());
    if parts().any(|it| words(get("ignore")).contains(&&*it) || starts("ignore-patterns", &it))
        || starts("ignore-paths", &portable(&path))
        || starts("ignore-paths", &portable(&path).replace('/', "\\"))
    {
        return terms.permit(everything(format!("the ignored paths in {file}")));
    }
    let [enabled, disabled] =
        ["enable", "disable"].map(|key| Vec::from_iter(all(key).into_iter().flat_map(words)));
    let picks_some = disabled.contains(&"all")
        && data.checks.iter().any(|(name, check)| check.precision(name, &enabled).is_some());
    for (name, check) in &data.checks {
        let [on, off] = [&enabled, &disabled].map(|it| check.precision(name, it));
        if off > on || (picks_some && on.is_none()) {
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
        if let Some(source) = get(&by_pattern).as_str().map(uncommented).filter(|it| !it.is_empty())
        {
            let form = pattern(inquiry, &format!("^(?:{source})"), file, terms);
            let demand =
                |form| cover.demand(format!("{by_pattern} in {file}")).set("pattern", [form]);
            form.into_iter().for_each(|form| terms.demand(demand(form)));
        } else if let Some(style) =
            get(&by_style).as_str().and_then(|it| data.styles.get(uncommented(it)))
        {
            terms.demand(cover.demand(format!("{by_style} in {file}")).and(style));
        }
    }
}

impl Check {
    /// Whether `listed` names it itself, or only a group that it is in.
    fn precision(&self, name: &str, listed: &[&str]) -> Option<bool> {
        let lists = |word: &str| listed.iter().any(|it| it.eq_ignore_ascii_case(word));
        let is_named = lists(name) || self.aliases.first().is_some_and(|it| lists(it));
        (is_named || self.aliases.iter().any(|it| lists(it))).then_some(is_named)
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

/// In a text, line ends part them, and commas other than that of `{2,30}`.
fn patterns(value: &Value) -> impl Iterator<Item = &str> {
    let parts = strings(value).flat_map(str::lines).map(uncommented).flat_map(move |line| {
        let mut is_in_braces = false;
        line.split(move |sign| {
            is_in_braces = sign == '{' || (is_in_braces && sign != '}');
            sign == ',' && !is_in_braces && value.is_string()
        })
    });
    parts.map(str::trim).filter(|it| !it.is_empty())
}

fn uncommented(line: &str) -> &str {
    line.split_once(" #").map_or(line, |it| it.0).trim()
}
