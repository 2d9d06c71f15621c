//! The options of typescript-eslint's `naming-convention`.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use toml::Table;

use super::rules::{NAMING_CONVENTION, Setting};
use crate::linters::common::{Cover, matching, none_of, pattern};
use crate::linters::entry::Entry;
use crate::linters::formats::strings;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::names::Case;

#[derive(Deserialize)]
pub struct Vocabulary {
    selectors: BTreeMap<String, Sort>,
    modifiers: BTreeMap<String, Table>,
    types: BTreeMap<String, Table>,
    formats: BTreeMap<String, Case>,
    /// What counts where the rule has no options.
    defaults: Vec<Value>,
}

#[derive(Deserialize)]
struct Sort {
    #[serde(flatten)]
    cover: Cover,
    /// Of two that match, the broader gives way.
    #[serde(default)]
    breadth: u8,
}

/// One option for one of its selectors.
struct Choice<'c> {
    option: &'c Value,
    sort: &'c Sort,
    place: String,
}

/// Gives selectors for all that the rule looks at.
pub fn demand(
    inquiry: &Inquiry<'_>,
    vocabulary: &Vocabulary,
    setting: &Setting,
    terms: &mut Terms,
) -> Vec<Table> {
    let options = if setting.options.is_empty() { &vocabulary.defaults } else { &setting.options };
    let (mut choices, mut checked) = (Vec::new(), Vec::new());
    for option in options {
        if strings(&option["selector"]).next().is_none() {
            terms.pass_over(format!("{}: a computed option of {NAMING_CONVENTION}", setting.file));
            checked.push(Table::new());
        }
        for name in strings(&option["selector"]) {
            let place = format!("{NAMING_CONVENTION} for {name} in {}", setting.file);
            match vocabulary.selectors.get(name) {
                Some(sort) => choices.push(Choice { option, sort, place }),
                None => terms.pass_over(format!("{}: the selector `{name}`", setting.file)),
            }
        }
    }
    // There the first of the most specific wins, and here the last of all.
    choices.sort_by_key(Choice::precedence);
    for choice in choices.iter().rev() {
        let Some(cover) = choice.cover(inquiry, vocabulary, terms) else { continue };
        let entry = choice.form(vocabulary, &choices, cover.demand(choice.place.clone()));
        terms.demand(entry.set("level", setting.level()));
        let custom = choice.custom(inquiry, &choices, cover.demand(choice.place.clone()), terms);
        custom.into_iter().for_each(|it| terms.demand(it.set("level", setting.level())));
        checked.extend(cover.when.0);
    }
    checked
}

impl Choice<'_> {
    fn precedence(&self) -> impl Ord + use<> {
        let count = |key: &str| strings(&self.option[key]).count();
        let narrowing = (self.option["filter"] != Value::Null, count("types"), count("modifiers"));
        (self.sort.breadth, std::cmp::Reverse(narrowing))
    }

    fn cover(&self, inquiry: &Inquiry<'_>, words: &Vocabulary, terms: &mut Terms) -> Option<Cover> {
        let mut meanings = |key: &str, known: &BTreeMap<String, Table>| -> Option<Vec<Table>> {
            let meaning = |word: &str| {
                let unknown = || terms.pass_over(format!("{}: `{word}`", self.place));
                known.get(word).cloned().ok_or_else(unknown).ok()
            };
            strings(&self.option[key]).map(meaning).collect()
        };
        let mut narrowing = meanings("modifiers", &words.modifiers)?;
        let types = meanings("types", &words.types)?;
        narrowing.extend((!types.is_empty()).then(|| none_of([none_of(types)])));
        if let Some((source, must_match)) = expression(&self.option["filter"]) {
            let names = matching(pattern(inquiry, source, &self.place, terms)?);
            narrowing.push(if must_match { names } else { none_of([names]) });
        }
        Some(narrowing.iter().fold(self.sort.cover.clone(), |cover, it| cover.narrowed(it)))
    }

    /// Underscores come off first, then a prefix and a suffix, and the rest has the format.
    fn form(&self, words: &Vocabulary, all: &[Self], entry: Entry) -> Entry {
        let cases = strings(&self.option["format"]).filter_map(|it| words.formats.get(it).copied());
        let cases: Vec<_> = cases.collect();
        let [(prefixes, lead), (suffixes, trail)] =
            [("prefix", "leadingUnderscore"), ("suffix", "trailingUnderscore")].map(
                |(affix, key)| {
                    let (affixes, underscores) = self.ends(affix, key);
                    // An affix that a broader option demands must be lifted.
                    let is_needed = all.iter().any(|it| it.ends(affix, key).0 != [""]);
                    (if is_needed { affixes } else { Vec::new() }, underscores)
                },
            );
        let any_of =
            |key: &str| Vec::from_iter(strings(&self.option[key]).map(regex::escape)).join("|");
        let strip = format!("^{lead}(?:{})?|(?:{})?{trail}$", any_of("prefix"), any_of("suffix"));
        let is_free =
            |key: &str| self.option[key].as_str().map_or(cases.is_empty(), |it| it != "forbid");
        let is_snake = cases.iter().all(|it| matches!(it, Case::Snake | Case::UpperSnake));
        let refused = [("leadingUnderscore", "^_"), ("trailingUnderscore", "_$")];
        let refused = refused
            .iter()
            .filter(|(key, _)| !is_free(key) && (self.option[key].is_string() || !is_snake));
        let has_affix = !any_of("prefix").is_empty() || !any_of("suffix").is_empty();
        entry
            .cases(if cases.is_empty() { vec![Case::Any] } else { cases.clone() })
            .set("strip", has_affix.then_some(strip))
            .set("refuse", refused.map(|it| it.1.to_owned()).reduce(|a, b| a + "|" + &b))
            .set("prefix", prefixes)
            .set("suffix", suffixes)
    }

    /// All the ways in which a name may start or end, and a pattern for its underscores there.
    fn ends(&self, affix: &str, key: &str) -> (Vec<String>, &'static str) {
        let (ways, pattern): (&[&str], _) = match self.option[key].as_str() {
            Some("require") => (&["_"], "_"),
            Some("requireDouble") => (&["__"], "__"),
            Some("allow" | "allowDouble" | "allowSingleOrDouble") => (&["", "_", "__"], "_*"),
            _ => (&[""], ""),
        };
        let join = |way: &str, own: &str| {
            if affix == "prefix" { [way, own].concat() } else { [own, way].concat() }
        };
        let own: Vec<_> = strings(&self.option[affix]).collect();
        let ends = match own[..] {
            [] => vec![ways[0].to_owned()],
            _ => ways.iter().flat_map(|way| own.iter().map(|it| join(way, it))).collect(),
        };
        (ends, pattern)
    }

    fn custom(
        &self,
        inquiry: &Inquiry<'_>,
        all: &[Self],
        entry: Entry,
        terms: &mut Terms,
    ) -> Option<Entry> {
        all.iter().find(|it| it.option["custom"].is_object())?;
        let (source, must_match) = expression(&self.option["custom"]).unwrap_or(("", true));
        let source = pattern(inquiry, source, &self.place, terms)?;
        let key = if must_match { "pattern" } else { "forbid" };
        Some(entry.set("rule", ["naming/pattern"]).set(key, [source]))
    }
}

/// A regular expression, and whether names must match it.
fn expression(value: &Value) -> Option<(&str, bool)> {
    Some((value.as_str().or(value["regex"].as_str())?, value["match"] != false))
}
