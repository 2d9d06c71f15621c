//! Finds the settings of the three tools, and says what they come to.

use serde_json::Value;

use super::verdicts::{Data, Verdicts};
use super::{exclusions, revive};
use crate::linters::common::{Layer, data, load, nearest};
use crate::linters::formats::{items, strings};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const GOLANGCI_FILES: &[&str] =
    &[".golangci.json", ".golangci.toml", ".golangci.yaml", ".golangci.yml"];
const REVIVE_FILES: &[&str] = &["revive.toml", ".revive.toml"];

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let mut verdicts = Verdicts::default();
    staticcheck(inquiry, &data, &mut verdicts, terms);
    if let Some(layer) = nearest(inquiry, REVIVE_FILES, terms, |_| true) {
        let Layer { value, file, .. } = &layer;
        let rules = value["rule"].as_object().into_iter().flatten();
        let rules: Vec<_> = rules.map(|(name, it)| (name.as_str(), it)).collect();
        verdicts.revive(&data, value, &rules, file);
        revive::permit(inquiry, &data, &layer, value, &rules, terms);
    }
    if let Some(layer) = nearest(inquiry, GOLANGCI_FILES, terms, |_| true) {
        golangci(inquiry, &data, &layer, &mut verdicts, terms);
        exclusions::permit(inquiry, &data, &layer, terms);
    }
    for (code, file) in verdicts.dropped.iter().filter(|it| !verdicts.picked.contains(it.0)) {
        terms.permit(data.checks[*code].cover.permit(format!("{code} being off in {file}")));
    }
    if let Some((words, file)) = verdicts.initialisms {
        let reason = format!("the initialisms in {file}");
        match words[..] {
            [] => terms.permit(data.cased.permit(reason)),
            _ => terms.demand(data.cased.demand(reason).set("initialisms", words)),
        }
    }
}

/// In each file, `inherit` stands for the list of the one above it.
fn staticcheck<'d>(
    inquiry: &Inquiry<'_>,
    data: &'d Data,
    verdicts: &mut Verdicts<'d>,
    terms: &mut Terms,
) {
    let files =
        inquiry.folders().filter_map(|it| load(inquiry, it.join("staticcheck.conf"), terms));
    let files: Vec<_> = files.collect();
    let mut checks = vec!["inherit"];
    for Layer { value, file, .. } in files.iter().rev() {
        verdicts.initialisms(data, &value["initialisms"], file);
        if value["checks"].is_array() {
            let expand = |word| if word == "inherit" { checks.clone() } else { vec![word] };
            let own: Vec<_> = strings(&value["checks"]).flat_map(expand).take(1000).collect();
            // With no checks at all, a folder is taken out of what those above it pick.
            let is_taken_out = checks != ["inherit"] && own.iter().all(|it| it.starts_with('-'));
            checks = if is_taken_out { vec!["-ST*"] } else { own };
        }
    }
    if let Some(innermost) = files.first() {
        verdicts.staticcheck(data, &checks, &innermost.file);
    }
}

fn golangci<'d>(
    inquiry: &Inquiry<'_>,
    data: &'d Data,
    layer: &Layer,
    verdicts: &mut Verdicts<'d>,
    terms: &mut Terms,
) {
    let Layer { value, file, .. } = layer;
    let linters = &value["linters"];
    let lists = |key: &str, linter: &str| strings(&linters[key]).any(|it| it == linter);
    // Version 1 has the naming checks in a linter of their own.
    let (settings, checker) = match value.get("version") {
        Some(_) => (&linters["settings"], "staticcheck"),
        None => (&value["linters-settings"], "stylecheck"),
    };
    let has_none = linters["default"] == "none" || linters["disable-all"] == true;
    let is_run = !has_none || lists("enable", checker);
    let checks: Vec<_> = strings(&settings[checker]["checks"]).filter(|_| is_run).collect();
    match lists("disable", checker) {
        true => verdicts.staticcheck(data, &["-ST*"], file),
        false => verdicts.staticcheck(data, &checks, file),
    }
    verdicts.initialisms(data, &settings[checker]["initialisms"], file);
    let has_all = linters["default"] == "all" || linters["enable-all"] == true;
    if lists("enable", "revive") || (has_all && !lists("disable", "revive")) {
        let rules = items(&settings["revive"]["rules"]).iter();
        let rules: Vec<_> = rules.filter_map(|it| Some((it["name"].as_str()?, it))).collect();
        let defaults = Value::from_iter([("enable-default-rules", true)]);
        let chosen = if rules.is_empty() { &defaults } else { &settings["revive"] };
        verdicts.revive(data, chosen, &rules, file);
        revive::permit(inquiry, data, layer, chosen, &rules, terms);
    }
}
