//! SQLFluff's settings, of which those in inner folders are laid over the outer ones.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use wildmatch::WildMatch;

use super::common::{Cover, Layer, data, everything, ignoring_file, load, named};
use super::formats::words;
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::names::Case;

/// The later ones win.
const FILES: [&str; 4] = ["setup.cfg", "tox.ini", ".sqlfluff", "pyproject.toml"];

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
    if let Some((ignored, file)) = setting(of_rule, "ignore_words") {
        let patterns = words(&ignored).into_iter().map(|it| format!("(?i)^{}$", regex::escape(it)));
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
