//! The nearest `.clang-tidy`, and those above it that it inherits.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use toml::Table;
use wildmatch::WildMatch;

use super::common::{Cover, Layer, Shape, data, matching, named, pattern, surrounding};
use super::formats::{items, scalar, words};
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::names::Case;

const NAMING: &str = "readability-identifier-naming";

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Check>,
    sorts: Vec<(String, Table)>,
    cases: BTreeMap<String, Case>,
}

#[derive(Deserialize)]
struct Check {
    #[serde(flatten)]
    cover: Cover,
    aliases: Vec<String>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let all = surrounding(inquiry, &[".clang-tidy"], terms, |_| true);
    let last = all.iter().position(|it| it.value["InheritParentConfig"] != true);
    let chain = last.map_or(&*all, |last| &all[..=last]);
    let Some(Layer { file, .. }) = chain.first() else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let globs = |key: &str| Vec::from_iter(chain.iter().rev().flat_map(|it| words(&it.value[key])));
    let options: BTreeMap<_, _> = chain.iter().rev().flat_map(|it| options(&it.value)).collect();
    let checks = globs("Checks");
    // A folder's own file, even one with just `-*`, takes it out of what those above it pick.
    let picks = |globs: &[&str]| data.checks.keys().any(|it| deciding(globs, it) == Some(it));
    let picks_some = picks(&checks) || all.iter().any(|it| picks(&words(&it.value["Checks"])));
    for (name, check) in &data.checks {
        let verdicts: Vec<_> =
            [name].into_iter().chain(&check.aliases).map(|it| deciding(&checks, it)).collect();
        let is_on = verdicts.iter().flatten().any(|it| !it.starts_with('-'));
        // To drop all checks, and then pick others, says nothing about names.
        let is_dropped = verdicts[0].is_some_and(|it| it.starts_with('-') && it != "-*");
        if is_dropped || (picks_some && !is_on) {
            terms.permit(check.cover.permit(format!("{name} being off in {file}")));
        }
        let allowed = options.get(&format!("{name}.AllowedIdentifiers")).into_iter();
        let allowed = allowed.flat_map(|it| it.split(';')).map(|it| it.trim().to_owned());
        if let Some(names) = named(inquiry, allowed.filter(|it| !it.is_empty()), file, terms) {
            terms.permit(check.cover.narrowed(&names).permit(format!("{name} in {file}")));
        }
    }
    let own = options
        .iter()
        .filter_map(|(key, it)| Some((key.strip_prefix(NAMING)?.strip_prefix('.')?, &**it)));
    let is_error =
        deciding(&globs("WarningsAsErrors"), NAMING).is_some_and(|it| !it.starts_with('-'));
    demand(inquiry, &data, &own.collect(), (!is_error).then_some("warn"), file, terms);
}

fn demand(
    inquiry: &Inquiry<'_>,
    data: &Data,
    options: &BTreeMap<&str, &str>,
    level: Option<&str>,
    file: &str,
    terms: &mut Terms,
) {
    let (mut untranslated, mut earlier) = (options.clone(), Vec::new());
    for (sort, selector) in &data.sorts {
        let keys = ["Case", "Prefix", "Suffix", "IgnoredRegexp"].map(|key| [sort, key].concat());
        let [case, prefix, suffix, ignored] =
            keys.each_ref().map(|key| options.get(&**key).copied());
        let free = prefix.or(suffix).or(ignored).map(|_| Case::Any);
        let Some(case) = case.map_or(free, |word| data.cases.get(word).copied()) else { continue };
        untranslated.retain(|key, _| !keys.iter().any(|own| own == key));
        let [prefix, suffix] = [prefix, suffix].map(|it| it.unwrap_or_default().to_owned());
        let (shape, cover) = (Shape { case, prefix, suffix }, Cover::default().narrowed(selector));
        let place = format!("{sort} in {file}");
        let entry = cover.demand(place.clone()).set("level", level);
        terms.demand(shape.demanded_by(entry, earlier.iter()));
        earlier.push(shape);
        if let Some(names) =
            ignored.and_then(|it| pattern(inquiry, &format!("^(?:{it})$"), &place, terms))
        {
            let entry = cover.narrowed(&matching(names)).demand(place);
            terms.demand(Shape::FREE.demanded_by(entry, earlier.iter()));
        }
    }
    for (key, value) in untranslated {
        terms.pass_over(format!("{file}: {NAMING}.{key} = {value}"));
    }
}

/// The last glob that matches, with its sign.
fn deciding<'g>(globs: &[&'g str], check: &str) -> Option<&'g str> {
    globs.iter().rev().copied().find(|it| WildMatch::new(it.trim_start_matches('-')).matches(check))
}

/// `CheckOptions` is either a map, or a list of maps with a `key` and a `value`.
fn options(settings: &Value) -> Vec<(String, String)> {
    let pairs: Vec<_> = match &settings["CheckOptions"] {
        Value::Object(map) => map.iter().map(|(key, it)| (key.as_str(), it)).collect(),
        list => {
            items(list).iter().filter_map(|it| Some((it["key"].as_str()?, &it["value"]))).collect()
        }
    };
    let given = pairs.into_iter().filter_map(|(key, it)| Some((key.to_owned(), scalar(it)?)));
    given.filter(|(_, value)| !value.is_empty()).collect()
}
