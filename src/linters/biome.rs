//! `useNamingConvention` in `biome.json`.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde_json::Value;
use toml::Table;

use super::common::{
    Cover, Layer, below, data, everything, glob_covers, glob_matches, layers, matching, nearest,
    overlay, pattern, steps,
};
use super::formats::{items, strings};
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::names::Case;

const FILES: &[&str] = &["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
const RULE: &str = "useNamingConvention";
const USUAL: &str = "([A-Za-z0-9]*|[A-Z0-9_]*)";

#[derive(Deserialize)]
struct Data {
    kinds: BTreeMap<String, Cover>,
    modifiers: BTreeMap<String, Table>,
    formats: BTreeMap<String, Case>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(top) = nearest(inquiry, FILES, terms, |_| true) else { return };
    let (file, path) = (top.file.clone(), below(inquiry, top.folder()));
    let settings = merged(inquiry, top, terms);
    let mut covers = |block: &Value| covers(inquiry, block, &path, &file, terms);
    let is_linted = covers(&settings["files"]) && covers(&settings["linter"]);
    let mut linter = settings["linter"].clone();
    let overrides = items(&settings["overrides"]).iter().filter(|it| covers(it));
    overrides.filter_map(|it| it.get("linter")).for_each(|it| overlay(&mut linter, it));
    if !is_linted || (linter["enabled"] == false && settings["linter"]["enabled"] != false) {
        return terms.permit(everything(format!("the paths in {file}")));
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
        let form = convention["match"].as_str().map(|it| {
            // Without formats, what a group captures is left to the usual ones.
            let rest = if convention["formats"].is_null() { USUAL } else { "(.*)" };
            format!("^(?:{})$", it.replace("(.*)", rest).replace("(.+)", rest))
        });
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

/// With all that they extend. Their lists of paths and of overrides are joined.
fn merged(inquiry: &Inquiry<'_>, top: Layer, terms: &mut Terms) -> Value {
    const JOINED: [&str; 5] =
        ["/files/includes", "/files/ignore", "/linter/includes", "/linter/ignore", "/overrides"];
    let is_root = |it: &Layer| it.value["root"] != false && it.value["extends"] != "//";
    let root = (top.value["extends"] == "//").then(|| nearest(inquiry, FILES, terms, is_root));
    let mut settings = Value::Null;
    for top in root.flatten().into_iter().chain([top]) {
        for layer in layers(inquiry, top, terms, local_bases) {
            let mut own = Value::clone(&layer.value);
            for place in JOINED {
                if let Some((earlier, list)) = settings.pointer(place).zip(own.pointer_mut(place)) {
                    *list = [items(earlier), items(list)].concat().into();
                }
            }
            overlay(&mut settings, &own);
        }
    }
    settings
}

impl Data {
    fn cover(&self, selector: &Value) -> Option<Cover> {
        let kind = self.kinds.get(selector["kind"].as_str().unwrap_or("any"))?.clone();
        let scope = selector["scope"].as_str().filter(|it| *it != "any");
        let mut modifiers = strings(&selector["modifiers"]).chain(scope);
        modifiers.try_fold(kind, |cover, word| Some(cover.narrowed(self.modifiers.get(word)?)))
    }
}

/// Version 2 has `includes`, in which the last glob that matches decides, and a folder that is left
/// out stays so. In version 1 a glob of `include` or `ignore` may start at any depth.
fn covers(
    inquiry: &Inquiry<'_>,
    block: &Value,
    path: &Path,
    file: &str,
    terms: &mut Terms,
) -> bool {
    let plain = |glob: &str| {
        glob.trim_start_matches('!').trim_start_matches("./").trim_end_matches('/').to_owned()
    };
    let globs = strings(&block["includes"]);
    if globs.clone().next().is_some() {
        let mut verdicts = steps(path).map(|step| {
            let matching =
                globs.clone().filter(|it| glob_matches(inquiry, &plain(it), step, file, terms));
            matching.last().map(|it| !it.starts_with('!'))
        });
        // The globs that include something may come from a package.
        let only_excludes = globs.clone().all(|it| it.starts_with('!'));
        return verdicts.next().flatten().unwrap_or(only_excludes)
            && verdicts.all(|it| it != Some(false));
    }
    let mut lists = |key: &str| {
        strings(&block[key])
            .any(|it| glob_covers(inquiry, &format!("**/{}", plain(it)), path, file, terms))
    };
    (items(&block["include"]).is_empty() || lists("include")) && !lists("ignore")
}

fn local_bases(layer: &Layer) -> Vec<&str> {
    strings(&layer.value["extends"]).filter(|it| it.contains(".json")).collect()
}
