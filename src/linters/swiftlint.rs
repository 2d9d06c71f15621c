//! `.swiftlint.yml`: the outermost one, with the nearest laid over it.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use super::common::{
    Cover, Layer, below, data, everything, first_file, glob_covers, layers, load, matching, named,
};
use super::formats::strings;
use super::inquiry::Inquiry;
use super::terms::Terms;

/// The tool finds the first by itself, and builds are usually pointed at the others.
const PLACES: &[&str] = &[
    ".swiftlint.yml",
    ".swiftlint.yaml",
    "swiftlint.yml",
    "Scripts/swiftlint.yml",
    "scripts/swiftlint.yml",
    "BuildTools/.swiftlint.yml",
];

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Check>,
}

#[derive(Deserialize)]
struct Check {
    #[serde(flatten)]
    cover: Cover,
    /// A class of the letters that a name must start with.
    start: String,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let mut found: Vec<_> =
        inquiry.folders().filter_map(|it| first_file(inquiry, it, PLACES)).collect();
    let (outermost, nearest) = (found.pop(), found.into_iter().next());
    let mut chain = Vec::new();
    for path in outermost.into_iter().chain(nearest) {
        let top = load(inquiry, path, terms);
        chain.extend(top.into_iter().flat_map(|it| layers(inquiry, it, terms, parents)));
    }
    let Some(Layer { file, .. }) = chain.last() else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    if let Some(layer) = chain.iter().find(|it| excludes(inquiry, it, terms)) {
        return terms.permit(everything(format!("the paths in {}", layer.file)));
    }
    let lists =
        |layer: &Layer, key: &str, rule: &str| strings(&layer.value[key]).any(|it| it == rule);
    for (rule, check) in &data.checks {
        let verdict = |layer: &Layer| {
            let picks_some = data.checks.keys().any(|it| lists(layer, "only_rules", it));
            let is_on = lists(layer, "only_rules", rule) || lists(layer, "opt_in_rules", rule);
            (is_on || picks_some || lists(layer, "disabled_rules", rule)).then_some(is_on)
        };
        if chain.iter().rev().find_map(verdict) == Some(false) {
            terms.permit(check.cover.permit(format!("{rule} being off in {file}")));
        } else if let Some(options) = chain.iter().rev().find_map(|it| it.value.get(rule)) {
            permit_options(inquiry, check, options, &format!("{rule} in {file}"), terms);
        }
    }
}

fn permit_options(
    inquiry: &Inquiry<'_>,
    check: &Check,
    options: &Value,
    place: &str,
    terms: &mut Terms,
) {
    let excluded = strings(&options["excluded"]).map(|it| format!("^(?:{it})$"));
    let mut permitted = Vec::from_iter(named(inquiry, excluded, place, terms));
    let symbols: String = strings(&options["allowed_symbols"]).map(regex::escape).collect();
    let checks_start = &options["validates_start_with_lowercase"];
    let is_any_start = *checks_start == false || *checks_start == "off";
    if is_any_start || !symbols.is_empty() {
        let start = if is_any_start { "A-Za-z" } else { &check.start };
        permitted.push(matching(format!("^[{start}{symbols}][A-Za-z0-9{symbols}]*$")));
    }
    permitted.iter().for_each(|it| terms.permit(check.cover.narrowed(it).permit(place.to_owned())));
}

fn excludes(inquiry: &Inquiry<'_>, layer: &Layer, terms: &mut Terms) -> bool {
    let path = below(inquiry, layer.folder());
    strings(&layer.value["excluded"]).any(|glob| {
        let glob = glob.trim_start_matches("./").trim_end_matches('/');
        glob_covers(inquiry, glob, &path, &layer.file, terms)
    })
}

fn parents(layer: &Layer) -> Vec<&str> {
    strings(&layer.value["parent_config"]).collect()
}
