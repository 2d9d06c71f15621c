//! Embeds `rules/` and the dictionary of misspellings as static tables, so that a run parses only
//! the languages that it meets.

#[path = "src/names/word_filter.rs"]
mod word_filter;

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs};

use toml::{Table, Value};
use walkdir::WalkDir;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const CATALOGUE: &str = "_catalogue";

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=rules");
    let rules = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join("rules");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("folders.rs"), folders(&rules)?)?;
    fs::write(out.join("catalogue.rs"), catalogue(&rules.join(CATALOGUE))?)?;
    misspellings(&rules.join("accepted-spellings.txt"), &out)
}

/// As the crate has them, the words are pointers that every start would have to relocate.
fn misspellings(accepted: &Path, out: &Path) -> Result<()> {
    let accepted = fs::read_to_string(accepted)?;
    let lines = accepted.lines().filter(|line| !line.starts_with('#'));
    let accepted: BTreeSet<_> = lines.flat_map(str::split_whitespace).collect();
    let correct: BTreeSet<_> = typos_dict::WORD.map.values().flat_map(|it| *it).copied().collect();
    let all = typos_dict::WORD.map.entries().map(|(word, meant)| (word.into_inner(), *meant));
    let is_kept = |(word, meant): &(&str, &[&str])| {
        !meant.is_empty() && !accepted.contains(word) && !may_be_coined(word, meant, &correct)
    };
    let kept: BTreeMap<_, _> = all.filter(is_kept).collect();
    let (mut index, mut corrections) = (fst::MapBuilder::memory(), String::new());
    let (mut offsets, mut filter) = (BTreeMap::new(), vec![0; word_filter::BYTES]);
    for (word, meant) in kept {
        let offset = offsets.entry(meant).or_insert_with(|| {
            let offset = corrections.len() as u64;
            corrections.extend([&meant.join(","), "\n"]);
            offset
        });
        index.insert(word, *offset)?;
        let (byte, mask) = word_filter::place(word);
        filter[byte] |= mask;
    }
    fs::write(out.join("misspellings.bits"), filter)?;
    fs::write(out.join("misspellings.fst"), index.into_inner()?)?;
    Ok(fs::write(out.join("corrections.txt"), corrections)?)
}

/// Prose has no `befores`, `pevents`, `ontext` or `shouldbe`, but code makes such words on purpose.
fn may_be_coined(word: &str, meant: &[&str], correct: &BTreeSet<&str>) -> bool {
    let Some((prefix, rest)) = word.split_at_checked(1) else { return true };
    let is_half_a_pair = |it: &&str| it.get(2..) == Some(rest) && it.get(1..2) == rest.get(..1);
    let has_prefix = "abefgimnps".contains(prefix)
        && correct.contains(rest)
        && !rest.starts_with(prefix)
        && !meant.iter().any(is_half_a_pair);
    let is_variant = |it: &&str| {
        let is_plural = word.strip_suffix('s') == Some(it) && !it.ends_with('s');
        let [a, b] = [word, it].map(|it| it.replace("eable", "able").replace([' ', '-', '_'], ""));
        is_plural || a == b
    };
    let is_handler = word.strip_prefix("on").is_some_and(|event| correct.contains(event));
    has_prefix || is_handler || meant.iter().any(is_variant)
}

fn folders(rules: &Path) -> Result<String> {
    let mut code = String::from("&[");
    for (id, folder) in entries(rules)? {
        if id == CATALOGUE || !folder.is_dir() {
            continue;
        }
        let language = table(&folder.join("language.toml"))?;
        let name = text(&language, "name").unwrap_or(&id);
        write!(code, "Embedded {{ id: {id:?}, name: {name:?}, ")?;
        for key in ["extensions", "shared-extensions", "filenames", "interpreters"] {
            write!(code, "{}: &{:?}, ", key.replace('-', "_"), texts(&language, key))?;
        }
        code.push_str("files: &[");
        for (name, path) in entries(&folder)? {
            write!(code, "({name:?}, include_str!({path:?})),")?;
        }
        code.push_str("] },\n");
    }
    Ok(code + "]")
}

fn catalogue(folder: &Path) -> Result<String> {
    let mut code = String::from("&[");
    for (name, path) in entries(folder)? {
        let group = name.trim_end_matches(".toml");
        for (problem, entry) in table(&path)? {
            let id = format!("{group}/{problem}");
            let entry = entry.as_table().ok_or(format!("{id} is not a table"))?;
            let opt_in = entry.get("opt-in").and_then(Value::as_bool) == Some(true);
            let warns = text(entry, "level") == Some("warn");
            write!(code, "Entry {{ id: {id:?}, opt_in: {opt_in}, warns: {warns}, ")?;
            for key in ["what", "why", "file", "bad", "good"] {
                let value = text(entry, key).ok_or(format!("{id} lacks `{key}`"))?;
                write!(code, "{key}: {:?}, ", value.trim_end())?;
            }
            for key in ["setup", "good-file", "beside"] {
                let value = text(entry, key).map(str::trim_end);
                write!(code, "{}: {value:?}, ", key.replace('-', "_"))?;
            }
            code.push_str("},\n");
        }
    }
    Ok(code + "]")
}

fn entries(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let mut found = Vec::new();
    for entry in WalkDir::new(folder).min_depth(1).max_depth(1).sort_by_file_name() {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with('.') {
            found.push((name, entry.into_path()));
        }
    }
    Ok(found)
}

fn table(path: &Path) -> Result<Table> {
    let blame = |error: &dyn Error| format!("{}: {error}", path.display());
    let text = fs::read_to_string(path).map_err(|error| blame(&error))?;
    Ok(text.parse().map_err(|error| blame(&error))?)
}

fn text<'a>(table: &'a Table, key: &str) -> Option<&'a str> {
    table.get(key)?.as_str()
}

fn texts<'a>(table: &'a Table, key: &str) -> Vec<&'a str> {
    let items = table.get(key).and_then(Value::as_array);
    items.into_iter().flatten().filter_map(Value::as_str).collect()
}
