//! Finds pep8-naming's settings in the files of Ruff and of Flake8.

use std::path::Path;

use toml::{Table, Value};

use super::files::{parse_ini, read};
use super::pep8_naming::Pep8Naming;
use crate::init::draft::Draft;
use crate::notation::Document;

/// Each tool reads the first of its files that has a section for it.
const RUFF_FILES: [&str; 3] = [".ruff.toml", "ruff.toml", "pyproject.toml"];
const FLAKE8_FILES: [&str; 3] = ["setup.cfg", "tox.ini", ".flake8"];

/// Ends a chain of `extend` that runs in a circle.
const LONGEST_CHAIN: usize = 16;

pub fn carry(folder: &Path, draft: &mut Draft) {
    let ruff = RUFF_FILES.iter().find_map(|name| Some((name, ruff(folder, name, draft)?)));
    let flake8 = FLAKE8_FILES.iter().find_map(|name| Some((name, flake8(folder, name, draft)?)));
    for (name, settings) in ruff.into_iter().chain(flake8) {
        settings.carry(name, draft);
    }
}

fn ruff(folder: &Path, name: &str, draft: &mut Draft) -> Option<Pep8Naming> {
    let mut chain = vec![ruff_table(folder, name, draft)?];
    let mut path = Path::new(name).to_owned();
    while let Some(base) = chain.last()?.get("extend").and_then(Value::as_str) {
        path = path.with_file_name("").join(base);
        let name = path.to_string_lossy();
        let Some(table) = ruff_table(folder, &name, draft).filter(|_| chain.len() < LONGEST_CHAIN)
        else {
            draft.pass_over(format!("{name}: the settings that Ruff's file extends"));
            break;
        };
        chain.push(table);
    }
    let mut settings = Pep8Naming::default();
    // Older versions had at the top what is now under `lint`.
    for table in chain.iter().rev().flat_map(|top| [Some(top), subtable(top, "lint")]).flatten() {
        for (key, value) in table.iter().chain(subtable(table, "pep8-naming").into_iter().flatten())
        {
            let globs = value.as_table().into_iter().flatten();
            settings.take(key, strings(value), globs.map(|(glob, it)| (glob.clone(), strings(it))));
        }
    }
    Some(settings)
}

fn ruff_table(folder: &Path, name: &str, draft: &mut Draft) -> Option<Table> {
    let table: Table = read(folder, name, draft, Document::parse)?;
    if name.ends_with("pyproject.toml") {
        return subtable(subtable(&table, "tool")?, "ruff").cloned();
    }
    Some(table)
}

fn subtable<'t>(table: &'t Table, key: &str) -> Option<&'t Table> {
    table.get(key)?.as_table()
}

fn strings(value: &Value) -> Vec<String> {
    let items = value.as_array().into_iter().flatten().filter_map(Value::as_str);
    items.filter(|item| !item.is_empty()).map(str::to_owned).collect()
}

fn flake8(folder: &Path, name: &str, draft: &mut Draft) -> Option<Pep8Naming> {
    let has_section = |document: &Document| document.text.contains("[flake8]");
    let parse = |it: &Document| has_section(it).then(|| parse_ini(it, true)).transpose();
    let ini = read(folder, name, draft, parse)??;
    let mut settings = Pep8Naming::default();
    for (key, value) in ini.section(Some("flake8"))? {
        let lines = value.lines().filter_map(|line| line.split('#').next());
        let text = lines.collect::<Vec<_>>().join(" ").replace(':', " : ");
        let words = text.split([',', ' ', '\t']).filter(|word| !word.is_empty());
        let words: Vec<_> = words.map(str::to_owned).collect();
        let by_glob = codes_by_glob(&words);
        settings.take(&key.replace('_', "-"), words, by_glob.into_iter());
    }
    Some(settings)
}

/// Reads `a.py b.py : N801 N802 c.py : N803`.
fn codes_by_glob(words: &[String]) -> Vec<(String, Vec<String>)> {
    let is_code =
        |word: &String| word.chars().all(|it| it.is_ascii_uppercase() || it.is_ascii_digit());
    let mut parts = words.split(|word| word == ":");
    let (mut globs, mut found) = (parts.next().unwrap_or_default(), Vec::new());
    for part in parts {
        let (codes, next) = part.split_at(part.iter().take_while(|word| is_code(word)).count());
        found.extend(globs.iter().map(|glob| (glob.clone(), codes.to_vec())));
        globs = next;
    }
    found
}

impl Pep8Naming {
    /// Takes in one key, whose value is either a list or a list for each glob.
    fn take(
        &mut self,
        key: &str,
        list: Vec<String>,
        by_glob: impl Iterator<Item = (String, Vec<String>)>,
    ) {
        match key.trim_start_matches("extend-") {
            "select" => self.select.extend(list),
            "ignore" => self.ignore.extend(list),
            "per-file-ignores" => self.ignore_by_glob.extend(by_glob),
            "ignore-names" => self.ignore_names.extend(list),
            "classmethod-decorators" => self.classmethod_decorators.extend(list),
            "staticmethod-decorators" => self.staticmethod_decorators.extend(list),
            _ => {}
        }
    }
}
