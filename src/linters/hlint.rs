//! `.hlint.yaml`, in which the last line that is about a hint decides.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use toml::{Table, toml};

use super::common::{Cover, data, everything, glob_matches, matching, none_of, steps};
use super::formats::{items, strings, yaml};
use super::inquiry::Inquiry;
use super::terms::Terms;

const SEVERITIES: [&str; 7] =
    ["ignore", "suggest", "suggestion", "hint", "warn", "warning", "error"];

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Cover>,
}

#[derive(Default)]
struct Settings {
    verdicts: Vec<Verdict>,
    ignored_globs: Vec<String>,
}

struct Verdict {
    is_ignored: bool,
    /// Empty for all, as are the places.
    hints: Vec<String>,
    places: Vec<Table>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let nearest = inquiry.folders().find_map(|folder| {
        let path = folder.join(".hlint.yaml");
        Some((folder, inquiry.parsed(&path, terms, parse)?, inquiry.shown(&path)))
    });
    let Some((folder, settings, file)) = nearest else { return };
    let below = inquiry.path.strip_prefix(folder).unwrap_or(inquiry.path);
    for glob in &settings.ignored_globs {
        if steps(below).any(|it| glob_matches(inquiry, glob, it, &file, terms)) {
            return terms.permit(everything(format!("the ignored glob `{glob}` in {file}")));
        }
    }
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    for (hint, cover) in &data.checks {
        let is_picked = settings.verdicts.iter().any(|it| it.hints.contains(hint));
        // To ignore all hints everywhere, and then pick others, says nothing about names.
        let is_about_it = |it: &&Verdict| {
            it.hints.contains(hint) || (it.hints.is_empty() && (is_picked || !it.places.is_empty()))
        };
        let mut restored = Vec::new();
        for verdict in settings.verdicts.iter().rev().filter(is_about_it) {
            if verdict.is_ignored {
                let rest = cover.narrowed(&none_of(restored.clone()));
                let reason = || format!("the hint \"{hint}\" being ignored in {file}");
                let parts = verdict.places.iter().map(|place| rest.narrowed(place));
                let whole = verdict.places.is_empty().then(|| rest.clone());
                parts.chain(whole).for_each(|part| terms.permit(part.permit(reason())));
            } else {
                restored.extend_from_slice(&verdict.places);
            }
            if verdict.places.is_empty() {
                break;
            }
        }
    }
}

fn parse(text: &str) -> Result<Settings, String> {
    let mut settings = Settings::default();
    let mut of_arguments = Vec::new();
    for item in items(&yaml(text)?) {
        let verdicts = SEVERITIES.iter().filter_map(|it| verdict(it, item.get(it)?));
        settings.verdicts.extend(verdicts);
        let mut arguments = strings(&item["arguments"]);
        while let Some(argument) = arguments.next() {
            let (flag, value) =
                argument.split_once('=').map_or((argument, None), |it| (it.0, Some(it.1)));
            let mut value = || value.or_else(|| arguments.next()).map(str::to_owned);
            match flag {
                "--ignore-glob" => settings.ignored_globs.extend(value()),
                "--ignore" | "-i" => of_arguments.extend(value()),
                _ => of_arguments.extend(argument.strip_prefix("-i").map(str::to_owned)),
            }
        }
    }
    let verdict = |hint| Verdict { is_ignored: true, hints: vec![hint], places: Vec::new() };
    settings.verdicts.extend(of_arguments.into_iter().map(verdict));
    Ok(settings)
}

/// `None` for a line that defines a hint of its own.
fn verdict(severity: &str, keys: &Value) -> Option<Verdict> {
    keys.get("lhs").is_none().then(|| Verdict {
        is_ignored: severity == "ignore",
        hints: strings(&keys["name"]).map(str::to_owned).collect(),
        places: strings(&keys["within"]).flat_map(places).collect(),
    })
}

/// Selectors for `Data.Shop`, `Data.Shop.price` or `price`, which may hold wildcards.
fn places(within: &str) -> Vec<Table> {
    let (start, last) = within.rsplit_once('.').unwrap_or(("", within));
    let is_function = last.starts_with(|it: char| it.is_lowercase() || it == '_');
    let (module, function) = if is_function { (start, Some(last)) } else { (within, None) };
    let as_pattern = |glob: &str| {
        let escaped = regex::escape(glob).replace(r"\*\*\.", r"(?:[^\s(]+\.)?");
        escaped.replace(r"\.\*\*", r"(?:\.[^\s(]+)?").replace(r"\*", r"[^\s(.]*")
    };
    let header = format!(r"^module\s+{}[\s(]", as_pattern(module));
    let in_module = if module.is_empty() { Table::new() } else { toml!(file = { text = header }) };
    let Some(function) = function else { return vec![in_module] };
    let named = matching(format!(r"\A{}\z", as_pattern(function)));
    let inside = Table::from_iter([("inside".to_owned(), named.clone().into())]);
    [named, inside].map(|it| it.into_iter().chain(in_module.clone()).collect()).into()
}
