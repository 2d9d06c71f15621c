//! ktlint's keys in `.editorconfig`, and those that a Gradle script overrides.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Table;

use super::common::editorconfig::{self, Setting, Settings};
use super::common::{Cover, data, gradle};
use super::entry::Entry;
use super::formats::quoted;
use super::inquiry::Inquiry;
use super::terms::Terms;

const RULE_SET: &str = "ktlint_standard";
const ANNOTATIONS: &str = "ktlint_function_naming_ignore_when_annotated_with";
/// Before version 0.48, one key listed the rules that are off.
const OLD_LISTS: [&str; 2] = ["disabled_rules", "ktlint_disabled_rules"];

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Cover>,
    /// What [`ANNOTATIONS`] is about.
    annotated: Cover,
    /// By key and value, the convention that they ask for.
    styles: BTreeMap<String, BTreeMap<String, Table>>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let is_wanted = |key: &str| key.starts_with("ktlint") || OLD_LISTS.contains(&key);
    let mut settings = editorconfig::settings(inquiry, is_wanted);
    settings.extend(overrides(inquiry));
    if settings.is_empty() {
        return;
    }
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let is_enabled = |setting: &Setting| setting.value.eq_ignore_ascii_case("enabled");
    let picked = settings.iter().filter(|(_, setting)| is_enabled(setting));
    let picked: Vec<_> =
        picked.filter_map(|(key, _)| key.strip_prefix("ktlint_standard_")).collect();
    let picks_only_others =
        !picked.is_empty() && !picked.iter().any(|it| data.checks.contains_key(*it));
    for (check, cover) in &data.checks {
        let own = settings.get(&*format!("{RULE_SET}_{check}"));
        let of_set = settings.get(RULE_SET).filter(|_| !picks_only_others);
        let mut switches = [settings.get("ktlint"), own.or(of_set)].into_iter().flatten();
        let mut lists = OLD_LISTS.iter().filter_map(|key| settings.get(*key));
        let off = switches.find(|it| it.value.eq_ignore_ascii_case("disabled")).or_else(|| {
            lists.find(|list| words(list).any(|it| it.trim_start_matches("standard:") == check))
        });
        if let Some(Setting { file, .. }) = off {
            terms.permit(cover.permit(format!("ktlint's {check} being off in {file}")));
        }
    }
    if let Some(setting) = settings.get(ANNOTATIONS).filter(|it| words(it).next().is_some()) {
        let names: Vec<_> = words(setting).collect();
        let annotated = Table::from_iter([("annotated".to_owned(), names.into())]);
        let reason = format!("{ANNOTATIONS} in {}", setting.file);
        terms.permit(data.annotated.narrowed(&annotated).permit(reason));
    }
    for (key, styles) in &data.styles {
        let Some(Setting { value, file }) = settings.get(key.as_str()) else { continue };
        match styles.get(&value.to_lowercase()) {
            Some(keys) => terms.demand(Entry::new(format!("{key} in {file}")).and(keys)),
            None => terms.pass_over(format!("{file}: {key} = {value}")),
        }
    }
}

fn words(setting: &Setting) -> impl Iterator<Item = &str> {
    setting.value.split(',').map(str::trim).filter(|it| !it.is_empty())
}

/// Pairs of strings such as `"ktlint_standard_function-naming" to "disabled"`.
fn overrides(inquiry: &Inquiry<'_>) -> Settings {
    let mut settings = Settings::new();
    for script in inquiry.folders().filter_map(|folder| gradle::script(inquiry, folder)) {
        let file = inquiry.shown(&script.path);
        for line in script.lines.iter().filter(|line| line.contains("ktlint_")) {
            let strings: Vec<_> = quoted(line).collect();
            for pair in strings.windows(2).filter(|pair| pair[0].starts_with("ktlint_")) {
                let setting = || Setting { value: pair[1].into(), file: file.as_str().into() };
                settings.entry(pair[0].into()).or_insert_with(setting);
            }
        }
    }
    settings
}
