//! The `naming` rules in detekt's YAML files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;
use toml::{Table, toml};

use super::common::gradle::{self, Script};
use super::common::{Cover, data, first_file, glob_matches, located, overlay, pattern, rooted};
use super::formats::{strings, yaml};
use super::inquiry::Inquiry;
use super::terms::Terms;

/// The first is the default of its Gradle plugin.
const PLACES: &[&str] = &[
    "config/detekt/detekt.yml",
    "config/detekt.yml",
    "detekt.yml",
    "detekt.yaml",
    ".detekt.yml",
    "detekt-config.yml",
    "detekt/detekt.yml",
];

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Check>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Check {
    #[serde(flatten)]
    cover: Cover,
    /// Of those that match a declaration, the last counts.
    patterns: Vec<PatternOption>,
    #[serde(default)]
    is_opt_in: bool,
    #[serde(default)]
    excludes: Vec<String>,
}

#[derive(Deserialize)]
struct PatternOption {
    option: String,
    default: String,
    #[serde(default)]
    when: Table,
}

struct Naming(Value);

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let found = inquiry.folders().find_map(|folder| Some((folder, files(inquiry, folder)?)));
    let Some((folder, paths)) = found else { return };
    let (mut naming, mut file) = (Value::Null, String::new());
    for path in &paths {
        let parse = |text: &str| yaml(text).map(|it| Naming(it["naming"].clone()));
        if let Some(own) = inquiry.parsed(path, terms, parse).filter(|it| it.0.is_object()) {
            overlay(&mut naming, &own.0);
            file = inquiry.shown(path);
        }
    }
    let Some(data) = naming.is_object().then(|| data::<Data>(inquiry, terms)).flatten() else {
        return;
    };
    let picks_some = data.checks.keys().any(|name| naming[name]["active"] == true);
    let leaves_out = picks_some && stands_alone(inquiry);
    let path = PathBuf::from(rooted(inquiry, folder));
    for (name, check) in &data.checks {
        let (own, place) = (&naming[name], format!("{name} in {file}"));
        let mut matches = |key: &str| {
            let written = own.get(key).or(naming.get(key));
            let usual = check.excludes.iter().map(String::as_str).filter(|_| key == "excludes");
            let globs: Vec<_> = written.map_or_else(|| usual.collect(), |it| list(it).collect());
            let is_match = |glob: &&str| glob_matches(inquiry, glob, &path, &file, terms);
            (!globs.is_empty() && (written.is_some() || own.is_object()))
                .then(|| globs.iter().any(is_match))
        };
        let (is_excluded, is_included) = (matches("excludes"), matches("includes"));
        let is_off = naming["active"] == false || own["active"] == false;
        if check.is_opt_in && own["active"] != true {
            continue;
        } else if is_off || (leaves_out && own.is_null()) {
            terms.permit(check.cover.permit(format!("{name} being off in {file}")));
        } else if is_excluded == Some(true) || is_included == Some(false) {
            terms.permit(check.cover.permit(format!("the paths of {place}")));
        } else if own.is_object() {
            translate(inquiry, check, own, &place, terms);
        }
    }
}

fn translate(inquiry: &Inquiry<'_>, check: &Check, own: &Value, place: &str, terms: &mut Terms) {
    let whole = |source: &str, terms: &mut Terms| {
        pattern(inquiry, source, place, terms).map(|it| format!("^(?:{it})$"))
    };
    let level = matches!(own["severity"].as_str(), Some("warning" | "info")).then_some("warn");
    for PatternOption { option, default, when } in &check.patterns {
        if let Some(form) = whole(own[option].as_str().unwrap_or(default), terms) {
            let entry = check.cover.narrowed(when).demand(place.to_owned());
            terms.demand(entry.set("pattern", [form]).set("level", level));
        }
    }
    let mut exempt = Vec::new();
    let annotations: Vec<_> = list(&own["ignoreAnnotated"]).collect();
    if !annotations.is_empty() {
        let last_parts = annotations.iter().filter_map(|it| it.rsplit('.').next());
        let annotated = Table::from_iter([("annotated".into(), Vec::from_iter(last_parts).into())]);
        exempt.push(Table::from_iter([("inside".to_owned(), annotated.clone().into())]));
        exempt.push(annotated);
    }
    let classes = own["excludeClassPattern"].as_str().filter(|it| *it != "$^");
    if let Some(form) = classes.and_then(|it| whole(it, terms)) {
        exempt.push(toml!(inside = { kind = "type", matching = form }));
    }
    for selector in &exempt {
        terms.permit(check.cover.narrowed(selector).permit(place.to_owned()));
    }
}

/// Older versions write a list with commas.
fn list(value: &Value) -> impl Iterator<Item = &str> {
    let items = strings(value).flat_map(|it| it.split(|it| it == ',' && value.is_string()));
    items.map(str::trim).filter(|it| !it.is_empty())
}

fn files(inquiry: &Inquiry<'_>, folder: &Path) -> Option<Vec<PathBuf>> {
    let pointed = |script: &Script| -> Vec<_> {
        let written = script.strings_beside("config");
        let written = written.filter(|it| it.ends_with(".yml") || it.ends_with(".yaml"));
        written.filter_map(|it| located(inquiry, folder, it)).collect()
    };
    let script = gradle::script(inquiry, folder).filter(|it| it.mentions("detekt"));
    let pointed = script.map(|it| pointed(&it)).filter(|it| !it.is_empty());
    pointed.or_else(|| Some(vec![first_file(inquiry, folder, PLACES)?]))
}

/// Whether a script shows that the rules which the settings leave out are not on by default.
fn stands_alone(inquiry: &Inquiry<'_>) -> bool {
    let scripts: Vec<_> = inquiry.folders().filter_map(|it| gradle::script(inquiry, it)).collect();
    let mut lines = scripts.iter().flat_map(|it| &it.lines);
    scripts.iter().any(|it| it.mentions("detekt {"))
        && !lines.any(|it| it.contains("buildUponDefaultConfig") && !it.contains("false"))
}
