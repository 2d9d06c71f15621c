//! The words that a project has taught its spell checker: typos, codespell or CSpell.

use std::path::Path;

use regex::Regex;
use rustc_hash::FxHashSet;
use serde_json::Value;

use super::common::within;
use super::formats::{ini, items, json, strings, toml, words, yaml};
use super::inquiry::Inquiry;

type Format = fn(&str) -> Result<Value, String>;
type Reader = fn(&Value, &mut WordList);

/// Each file, with the way to the tool's table in it.
const SOURCES: &[(&str, Format, &str, Reader)] = &[
    ("typos.toml", toml, "", typos),
    ("_typos.toml", toml, "", typos),
    (".typos.toml", toml, "", typos),
    ("pyproject.toml", toml, "/tool/typos", typos),
    ("Cargo.toml", toml, "/workspace/metadata/typos", typos),
    ("Cargo.toml", toml, "/package/metadata/typos", typos),
    (".codespellrc", ini, "/codespell", codespell),
    ("setup.cfg", ini, "/codespell", codespell),
    ("pyproject.toml", toml, "/tool/codespell", codespell),
    (".pre-commit-config.yaml", yaml, "/repos", codespell_hook),
    ("cspell.json", json, "", cspell),
    (".cspell.json", json, "", cspell),
    ("cSpell.json", json, "", cspell),
    (".cSpell.json", json, "", cspell),
    ("cspell.jsonc", json, "", cspell),
    (".cspell.jsonc", json, "", cspell),
    ("cspell.config.json", json, "", cspell),
    ("cspell.config.jsonc", json, "", cspell),
    ("cspell.yaml", yaml, "", cspell),
    ("cspell.yml", yaml, "", cspell),
    (".cspell.yaml", yaml, "", cspell),
    (".cspell.yml", yaml, "", cspell),
    ("cspell.config.yaml", yaml, "", cspell),
    ("cspell.config.yml", yaml, "", cspell),
    (".vscode/cspell.json", json, "", cspell),
    (".config/cspell.json", json, "", cspell),
    ("package.json", json, "/cspell", cspell),
];

#[derive(Default)]
struct WordList {
    /// Words and whole names, in lower case.
    words: FxHashSet<String>,
    patterns: Vec<Regex>,
    /// Further lists, with one word on each line.
    files: Vec<String>,
}

/// Those of one folder, each after the file that it is in.
struct WordLists(Vec<(String, WordList)>);

/// The file that accepts `word`, or the whole `name`.
pub fn list_with(inquiry: &Inquiry<'_>, word: &str, name: &str) -> Option<String> {
    inquiry.folders().find_map(|folder| {
        let lists = inquiry.neighbours.remember(folder, |neighbours| {
            read(&Inquiry::new(inquiry.path, neighbours, inquiry.data), folder)
        });
        let accepting = lists.0.iter().find(|(_, list)| list.has(word) || list.has(name));
        accepting.map(|(file, _)| format!("the words of {file}"))
    })
}

fn read(inquiry: &Inquiry<'_>, folder: &Path) -> WordLists {
    let list = |&(name, format, table, reader): &(&str, Format, &str, Reader)| {
        let (path, mut list) = (folder.join(name), WordList::default());
        reader(format(&inquiry.neighbours.text(&path)?).ok()?.pointer(table)?, &mut list);
        let paths = std::mem::take(&mut list.files);
        let paths = paths.iter().filter_map(|it| within(inquiry, path.parent()?, it));
        for text in paths.filter_map(|it| inquiry.neighbours.text(&it)) {
            list.add(text.lines().filter_map(|line| line.split('#').next()));
        }
        Some((inquiry.shown(&path), list))
    };
    WordLists(SOURCES.iter().filter_map(list).collect())
}

impl WordList {
    fn add<'w>(&mut self, words: impl IntoIterator<Item = &'w str>) {
        self.words.extend(words.into_iter().map(|it| it.trim().to_lowercase()));
    }

    fn has(&self, text: &str) -> bool {
        self.words.contains(&text.to_lowercase())
            || self.patterns.iter().any(|it| it.is_match(text))
    }
}

/// A word that is its own correction is accepted, for whichever type of file.
fn typos(table: &Value, list: &mut WordList) {
    let types = table["type"].as_object().into_iter().flat_map(|it| it.values());
    for part in types.chain([&table["default"]]) {
        let maps = ["extend-words", "extend-identifiers"].map(|key| part[key].as_object());
        let accepted = maps.into_iter().flatten().flatten().filter(|(word, meant)| meant == word);
        list.add(accepted.map(|(word, _)| word.as_str()));
        let keys = ["extend-ignore-words-re", "extend-ignore-identifiers-re", "extend-ignore-re"];
        let patterns = keys.into_iter().flat_map(|key| strings(&part[key]));
        list.patterns.extend(patterns.filter_map(|it| Regex::new(it).ok()));
    }
}

fn codespell(table: &Value, list: &mut WordList) {
    list.add(words(&table["ignore-words-list"]));
    list.files.extend(words(&table["ignore-words"]).into_iter().map(str::to_owned));
}

fn codespell_hook(repositories: &Value, list: &mut WordList) {
    let hooks = items(repositories).iter().flat_map(|it| items(&it["hooks"]));
    for hook in hooks.filter(|it| it["id"] == "codespell") {
        let mut arguments = strings(&hook["args"]).flat_map(|it| it.splitn(2, ['=', ' ']));
        while let Some(argument) = arguments.next() {
            let mut value = |joined: &str| match joined {
                "" => arguments.next().unwrap_or_default().to_owned(),
                _ => joined.to_owned(),
            };
            let after =
                |short, long| argument.strip_prefix(short).or((argument == long).then_some(""));
            if let Some(joined) = after("-L", "--ignore-words-list") {
                list.add(value(joined).split(','));
            } else if let Some(joined) = after("-I", "--ignore-words") {
                list.files.push(value(joined));
            }
        }
    }
}

fn cspell(table: &Value, list: &mut WordList) {
    list.add(
        ["words", "ignoreWords", "userWords"].into_iter().flat_map(|key| strings(&table[key])),
    );
    let dictionaries = items(&table["dictionaryDefinitions"]).iter();
    list.files.extend(dictionaries.filter_map(|it| it["path"].as_str()).map(str::to_owned));
}
