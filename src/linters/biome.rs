//! `useNamingConvention` in `biome.json`.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde_json::Value;
use toml::Table;

use super::common::{
    Cover, Layer, below, data, everything, glob_covers, layers, matching, nearest, overlay, pattern,
};
use super::formats::{items, strings};
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::names::Case;

const FILES: &[&str] = &["biome.json", "biome.jsonc"];
const RULE: &str = "useNamingConvention";

#[derive(Deserialize)]
struct Data {
    kinds: BTreeMap<String, Cover>,
    modifiers: BTreeMap<String, Table>,
    formats: BTreeMap<String, Case>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(top) = nearest(inquiry, FILES, terms, |_| true) else { return };
    let (file, mut linter) = (top.file.clone(), Value::Null);
    let is_root = |it: &Layer| it.value["root"] != false && it.value["extends"] != "//";
    let root = (top.value["extends"] == "//").then(|| nearest(inquiry, FILES, terms, is_root));
    for top in root.flatten().into_iter().chain([top]) {
        let path = below(inquiry, top.folder());
        for layer in layers(inquiry, top, terms, local_bases) {
            let value = &*layer.value;
            let mut covers = |block: &Value| covers(inquiry, block, &path, &layer.file, terms);
            if !covers(&value["files"]) || !covers(&value["linter"]) {
                return terms.permit(everything(format!("the paths in {}", layer.file)));
            }
            let overrides = items(&value["overrides"]).iter().filter(|it| covers(it));
            let own = [value].into_iter().chain(overrides).filter_map(|it| it.get("linter"));
            own.for_each(|it| overlay(&mut linter, it));
        }
    }
    let (group, rule) = (&linter["rules"]["style"], &linter["rules"]["style"][RULE]);
    let level = rule.as_str().or(rule["level"].as_str()).or(group.as_str());
    // With its linter off altogether, Biome is only the formatter.
    if level == Some("off") {
        return terms.permit(Cover::default().permit(format!("{RULE} being off in {file}")));
    }
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    // There the first that matches wins.
    for convention in items(&rule["options"]["conventions"]).iter().rev() {
        let place = format!("{RULE} in {file}");
        let Some(cover) = data.cover(&convention["selector"]) else {
            terms.pass_over(format!("{file}: the selector {}", convention["selector"]));
            continue;
        };
        let form = convention["match"].as_str().map(|it| format!("^(?:{it})$"));
        let form = form.and_then(|it| pattern(inquiry, &it, &place, terms));
        let cases = strings(&convention["formats"]).filter_map(|it| data.formats.get(it).copied());
        let entry = match form {
            // The formats are for what its group captures, which a convention cannot say.
            Some(form) if convention["match"].as_str().is_some_and(|it| it.contains('(')) => {
                terms.permit(cover.narrowed(&matching(form)).permit(place));
                continue;
            }
            Some(form) => cover.demand(place).set("pattern", [form]),
            None if cases.clone().next().is_none() => continue,
            None => cover.demand(place).cases(cases).set("trim", ["_$"]),
        };
        terms.demand(entry.set("level", (level != Some("error")).then_some("warn")));
    }
}

impl Data {
    fn cover(&self, selector: &Value) -> Option<Cover> {
        let kind = self.kinds.get(selector["kind"].as_str().unwrap_or("any"))?.clone();
        let scope = selector["scope"].as_str().filter(|it| *it != "any");
        let mut modifiers = strings(&selector["modifiers"]).chain(scope);
        modifiers.try_fold(kind, |cover, word| Some(cover.narrowed(self.modifiers.get(word)?)))
    }
}

/// Version 2 has `includes`, in which the last glob that matches decides. In version 1 a glob of
/// `include` or `ignore` may start at any depth.
fn covers(
    inquiry: &Inquiry<'_>,
    block: &Value,
    path: &Path,
    file: &str,
    terms: &mut Terms,
) -> bool {
    let mut matches = |depth: &str, glob: &str| {
        let glob = [depth, glob.trim_start_matches("./").trim_end_matches('/')].concat();
        glob_covers(inquiry, &glob, path, file, terms)
    };
    if strings(&block["includes"]).any(|it| !it.starts_with('!')) {
        let matching =
            strings(&block["includes"]).filter(|it| matches("", it.trim_start_matches('!')));
        return matching.last().is_some_and(|it| !it.starts_with('!'));
    }
    let mut lists = |key: &str| strings(&block[key]).any(|it| matches("**/", it));
    (items(&block["include"]).is_empty() || lists("include")) && !lists("ignore")
}

fn local_bases(layer: &Layer) -> Vec<&str> {
    strings(&layer.value["extends"]).filter(|it| it.contains(".json")).collect()
}
