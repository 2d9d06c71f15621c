//! SQLFluff's settings, of which those in inner folders are laid over the outer ones.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use wildmatch::WildMatch;

use super::common::{Cover, Layer, below, data, everything, ignoring, ignoring_file, load, named};
use super::formats::words;
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::names::Case;

/// The later ones win.
const FILES: [&str; 5] = ["setup.cfg", "tox.ini", "pep8.ini", ".sqlfluff", "pyproject.toml"];

#[derive(Deserialize)]
struct Data {
    names: Vec<String>,
    policies: BTreeMap<String, Case>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    if let Some(file) = ignoring_file(inquiry, ".sqlfluffignore") {
        return terms.permit(everything(format!("the paths in {file}")));
    }
    let paths = inquiry.folders().flat_map(|it| FILES.iter().rev().map(|name| it.join(name)));
    let layers: Vec<_> = paths.filter_map(|path| load(inquiry, path, terms)).collect();
    let is_ignoring = |it: &&Layer| {
        let paths = of_core(it, "ignore_paths").unwrap_or_default();
        ignoring(words(&paths).into_iter(), &below(inquiry, it.folder())) == Some(true)
    };
    if let Some(layer) = layers.iter().find(is_ignoring) {
        return terms.permit(everything(format!("the paths in {}", layer.file)));
    }
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let setting = |get: fn(&Layer, &str) -> Option<Value>, key: &str| {
        layers.iter().find_map(|it| Some((get(it, key)?, &it.file)))
    };
    let lists = |value: &Value| {
        words(value).iter().any(|it| data.names.iter().any(|own| WildMatch::new(it).matches(own)))
    };
    let excluded = setting(of_core, "exclude_rules").filter(|it| lists(&it.0));
    let picked = setting(of_core, "rules").filter(|it| !it.0.is_object() && it.0 != "None");
    if let Some((_, file)) = excluded.or(picked.filter(|it| !lists(&it.0))) {
        return terms.permit(Cover::default().permit(format!("CP02 being off in {file}")));
    }
    if let Some((policy, file)) = setting(of_rule, "extended_capitalisation_policy")
        && let Some(&case) = policy.as_str().and_then(|it| data.policies.get(it))
    {
        terms.demand(Cover::default().demand(format!("CP02 in {file}")).cases([case]));
    }
    let by_word = setting(of_rule, "ignore_words").map(|(ignored, file)| {
        let patterns = words(&ignored).into_iter().map(|it| format!("(?i)^{}$", regex::escape(it)));
        (patterns.collect(), file)
    });
    let by_pattern = setting(of_rule, "ignore_words_regex")
        .map(|(regex, file)| (Vec::from_iter(regex.as_str().map(str::to_owned)), file));
    for (patterns, file) in by_word.into_iter().chain(by_pattern) {
        if let Some(names) = named(inquiry, patterns, file, terms) {
            terms.permit(Cover::default().narrowed(&names).permit(format!("CP02 in {file}")));
        }
    }
}

fn of_core(Layer { value, .. }: &Layer, key: &str) -> Option<Value> {
    let in_ini = value["sqlfluff"].get(key.replace('_', "-"));
    in_ini.or(value["tool"]["sqlfluff"]["core"].get(key)).cloned()
}

fn of_rule(Layer { value, .. }: &Layer, key: &str) -> Option<Value> {
    let sections = ["sqlfluff:rules:capitalisation.identifiers", "sqlfluff:rules:l014"];
    let in_ini = sections.iter().find_map(|it| value[it].get(key.replace('_', "-")));
    in_ini.or(value["tool"]["sqlfluff"]["rules"]["capitalisation"]["identifiers"].get(key)).cloned()
}
