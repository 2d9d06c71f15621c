//! Mistakes in `lint.toml` that its form lets through. Most are warnings, since a file that loaded
//! once must keep loading.

use std::borrow::Cow;
use std::path::Path;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::file::KEYS;
use crate::names::unknown_word;
use crate::notation::{Document, Mistake};
use crate::rule_folders::Registry;

/// A key, with the key of the table that holds it.
struct Pair<'p> {
    table: &'p str,
    key: &'p Spanned<Cow<'p, str>>,
    value: &'p Spanned<DeValue<'p>>,
}

/// Serde would only say that it wanted a string or a table.
pub fn check_levels(document: &Document) -> Result<(), Mistake> {
    let Ok(top) = DeTable::parse(&document.text) else { return Ok(()) };
    for Pair { key, value, .. } in
        pairs("", top.get_ref()).into_iter().filter(|it| it.table == "rules")
    {
        if KEYS.contains(&&**key.get_ref()) && key.get_ref() != "pragma" {
            return Err(document.mistake(key.span(), misplaced(key.get_ref(), "rules")));
        } else if !value.get_ref().is_str() && !value.get_ref().is_table() {
            let message = r#"the level of a rule is `"error"`, `"warn"` or `"off"`"#;
            return Err(document.mistake(value.span(), message));
        }
    }
    Ok(())
}

pub fn warnings(document: &Document, registry: &Registry) -> Vec<Mistake> {
    let Ok(top) = DeTable::parse(&document.text) else { return Vec::new() };
    let mut warnings = Vec::new();
    for Pair { table, key, value } in pairs("", top.get_ref()) {
        let name = &**key.get_ref();
        let judge = |word: &str| match (table, name) {
            (
                "words" | "languages",
                "exclude" | "extend" | "baseline" | "presets" | "acronyms" | "allow",
            ) => {
                Some(format!("{}; here it is taken for one of the {table}", misplaced(name, table)))
            }
            ("words" | "languages" | "known", _) => None,
            (_, "with" | "without") => (!registry.knows_trait(word))
                .then(|| unknown_word("trait", word, Registry::traits())),
            (_, "exclude" | "paths") => odd_path(word),
            _ => None,
        };
        let items = value.get_ref().as_array().map_or(std::slice::from_ref(value), |it| it);
        let judged =
            items.iter().filter_map(|it| Some((it.span(), judge(it.get_ref().as_str()?)?)));
        warnings.extend(judged.map(|(span, message)| document.mistake(span, message)));
    }
    warnings
}

fn misplaced(key: &str, table: &str) -> String {
    format!("`{key}` belongs at the top of the file, above `[{table}]` and every other heading")
}

fn odd_path(glob: &str) -> Option<String> {
    let is_name = |rest: &str| rest.starts_with(|it: char| it.is_alphanumeric() || it == '_');
    let is_on_disk = Path::new(glob).iter().count() > 2
        && Path::new(glob).ancestors().nth(1).is_some_and(|it| it.is_absolute() && it.exists());
    if glob.split('\\').skip(1).any(is_name) {
        Some(format!("`{glob}` matches no path; write `/` between folders, on Windows too"))
    } else {
        is_on_disk
            .then(|| format!("`{glob}` starts from this file's folder; a path cannot be absolute"))
    }
}

/// At any depth.
fn pairs<'p>(table: &'p str, keys: &'p DeTable<'p>) -> Vec<Pair<'p>> {
    let mut found = Vec::new();
    for (key, value) in keys {
        found.push(Pair { table, key, value });
        let items = value.get_ref().as_array().map_or(std::slice::from_ref(value), |it| it);
        found.extend(
            items
                .iter()
                .filter_map(|it| it.get_ref().as_table())
                .flat_map(|it| pairs(key.get_ref(), it)),
        );
    }
    found
}
