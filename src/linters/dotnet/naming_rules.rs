//! The `dotnet_naming` rules.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;
use toml::Table;

use crate::linters::common::editorconfig::Settings;
use crate::linters::common::{Cover, Shape, none_of};
use crate::linters::terms::Terms;
use crate::names::Case;
use crate::notation::List;

#[derive(Deserialize)]
pub struct Vocabulary {
    symbols: BTreeMap<String, Table>,
    accessibilities: BTreeMap<String, Table>,
    modifiers: BTreeMap<String, Table>,
    cases: BTreeMap<String, Case>,
}

struct NamingRule {
    place: String,
    /// Empty for all, as are the accessibilities.
    symbols: Vec<Table>,
    accessibilities: Vec<Table>,
    modifiers: Vec<Table>,
    is_for_constants: bool,
    is_error: bool,
    shape: Shape,
}

pub fn is_silent(severity: &str) -> bool {
    ["none", "silent", "refactoring"].iter().any(|it| it.eq_ignore_ascii_case(severity))
}

pub fn demand(vocabulary: &Vocabulary, settings: &Settings, terms: &mut Terms) {
    let named = settings.iter().filter_map(|(key, setting)| {
        Some((key.strip_prefix("dotnet_naming_rule.")?.strip_suffix(".style")?, &*setting.file))
    });
    let mut rules = Vec::new();
    for (name, file) in named.collect::<BTreeSet<_>>() {
        match NamingRule::new(vocabulary, settings, name, file) {
            Ok(rule) => rules.push(rule),
            Err(cause) => terms.pass_over(format!("{file}: the rule `{name}`, {cause}")),
        }
    }
    rules.sort_by_key(NamingRule::specificity);
    for (index, rule) in rules.iter().enumerate() {
        let overlapping = rules[..index].iter().filter(|earlier| earlier.shares_symbols(rule));
        let entry = rule.cover().demand(rule.place.clone());
        let entry = rule.shape.demanded_by(entry, overlapping.map(|it| &it.shape));
        terms.demand(entry.set("level", (!rule.is_error).then_some("warn")));
    }
}

impl NamingRule {
    fn new(
        words: &Vocabulary,
        settings: &Settings,
        name: &str,
        file: &str,
    ) -> Result<Self, String> {
        let get = |table: &str, name: &str, key: &str| {
            let key = format!("dotnet_naming_{table}.{}.{key}", name.to_lowercase());
            settings.get(&*key).map(|it| &*it.value)
        };
        let required = |key| get("rule", name, key).ok_or(format!("which has no `{key}`"));
        let (group, style, severity) =
            (required("symbols")?, required("style")?, required("severity")?);
        let [kinds, accessibilities, modifiers] =
            ["applicable_kinds", "applicable_accessibilities", "required_modifiers"]
                .map(|key| get("symbols", group, key));
        kinds
            .or(accessibilities)
            .or(modifiers)
            .ok_or(format!("whose symbols `{group}` are not defined"))?;
        let [capitals, separator, prefix, suffix] =
            ["capitalization", "word_separator", "required_prefix", "required_suffix"]
                .map(|key| get("style", style, key).unwrap_or_default());
        let shape = match words.cases.get(&[&capitals.to_lowercase(), separator].concat()) {
            _ if is_silent(severity) => Shape::FREE,
            Some(&case) => Shape { case, prefix: prefix.into(), suffix: suffix.into() },
            None => return Err(format!("since there is no case like `{capitals}{separator}`")),
        };
        Ok(Self {
            place: format!("{name} in {file}"),
            symbols: translated(kinds, &words.symbols)?,
            accessibilities: translated(accessibilities, &words.accessibilities)?,
            modifiers: translated(modifiers, &words.modifiers)?,
            is_for_constants: modifiers.is_some_and(|it| it.contains("const")),
            is_error: severity.eq_ignore_ascii_case("error"),
            shape,
        })
    }

    /// In .NET the most specific rule wins, and here the last.
    fn specificity(&self) -> impl Ord + use<> {
        let breadth =
            |list: &[Table]| Reverse(if list.is_empty() { usize::MAX } else { list.len() });
        let Self { is_for_constants, modifiers, accessibilities, symbols, .. } = self;
        (*is_for_constants, modifiers.len(), breadth(accessibilities), breadth(symbols))
    }

    fn shares_symbols(&self, other: &Self) -> bool {
        self.symbols.is_empty()
            || other.symbols.is_empty()
            || self.symbols.iter().any(|symbol| other.symbols.contains(symbol))
    }

    fn cover(&self) -> Cover {
        let symbols = Cover { when: List(self.symbols.clone()), ..Cover::default() };
        let accessible = Some(none_of(self.accessibilities.clone())).filter(|it| !it.is_empty());
        let narrowing = self.modifiers.iter().cloned().chain([none_of(accessible)]);
        narrowing.fold(symbols, |cover, selector| cover.narrowed(&selector))
    }
}

/// Looks up each word of a list. `*` gives nothing, as does no list.
fn translated(list: Option<&str>, known: &BTreeMap<String, Table>) -> Result<Vec<Table>, String> {
    let words =
        list.unwrap_or_default().split(',').map(str::trim).filter(|it| !matches!(*it, "" | "*"));
    let meaning = |word: &str| {
        known.get(&word.to_lowercase()).cloned().ok_or(format!("since `{word}` is not known"))
    };
    words.map(meaning).collect()
}
