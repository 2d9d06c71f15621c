//! Merges a folder and the folders that it extends into one definition.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue, ValueDeserializer};

use super::definition::Definition;
use super::folder::{Folder, Identity, is_query};
use crate::names::unknown_word;
use crate::notation::{Document, List, Mistake, Pattern};

pub const DICTATED_FILE: &str = "dictated.toml";
pub const EMBEDDED_FILE: &str = "embedded.toml";
pub const LINEAGE_FILE: &str = "lineage.toml";
pub const LINTERS_FILE: &str = "linters.toml";
pub const SERVER_FILE: &str = "server.toml";

type Fragments = BTreeMap<String, String>;

/// The documents of a folder and of its bases, in the order in which they are merged.
pub struct Documents {
    pub queries: Vec<Document>,
    tables: Vec<Document>,
    /// Built-in tables that most files do not need.
    deferred: Vec<Document>,
}

impl Documents {
    pub fn of(folder: &Folder, all: &[Folder]) -> Result<Self, Mistake> {
        let mut documents = Vec::new();
        gather(folder, all, &mut Vec::new(), &mut documents)?;
        let (queries, tables): (_, Vec<_>) = documents.into_iter().partition(is_query);
        let (deferred, tables) = tables.into_iter().partition(is_deferred);
        Ok(Self { queries, tables, deferred })
    }

    pub fn definition(&self) -> Result<Definition, Mistake> {
        definition(&self.tables)
    }

    /// Puts off parsing the built-in files whose names end in `name`. The tests prove them sound.
    pub fn deferred(&self, name: &str) -> impl FnOnce() -> Definition + Send + use<> {
        let named = self.deferred.iter().filter(|it| is_called(it, name));
        let documents: Vec<_> = named.cloned().collect();
        move || definition(&documents).unwrap_or_else(|mistake| panic!("{mistake}"))
    }

    pub fn blame(&self, word: &str, message: String) -> Mistake {
        blame(&self.tables, word, message)
    }
}

fn is_deferred(document: &Document) -> bool {
    document.is_built_in()
        && [DICTATED_FILE, EMBEDDED_FILE, LINEAGE_FILE, LINTERS_FILE, SERVER_FILE]
            .iter()
            .any(|it| is_called(document, it))
}

/// A long file may be split, as into `web.dictated.toml`.
fn is_called(document: &Document, name: &str) -> bool {
    document.path.as_os_str().as_encoded_bytes().ends_with(name.as_bytes())
}

/// Collects the documents of `folder` after those of its bases. Each folder counts once.
fn gather<'f>(
    folder: &'f Folder,
    all: &'f [Folder],
    seen: &mut Vec<&'f str>,
    documents: &mut Vec<Document>,
) -> Result<(), Mistake> {
    #[derive(Deserialize)]
    struct Bases {
        #[serde(default)]
        extends: List<String>,
    }

    seen.push(&folder.id);
    let own = folder.documents();
    let bases = if own[0].text.contains("extends") {
        own[0].parse::<Bases>()?.extends
    } else {
        List::default()
    };
    let implied = folder.implied_base().map(str::to_owned);
    for id in implied.iter().chain(bases.iter()) {
        let Some(base) = all.iter().find(|other| other.id == *id) else {
            let known = all.iter().map(|other| other.id.as_str());
            return Err(blame(&own[..1], id, unknown_word("language", id, known)));
        };
        if !seen.contains(&id.as_str()) {
            gather(base, all, seen, documents)?;
        }
    }
    documents.extend(own);
    Ok(())
}

fn definition(documents: &[Document]) -> Result<Definition, Mistake> {
    let mut merged = DeTable::new();
    for table in tables(documents)? {
        merge(&mut merged, table);
    }
    let is_built_in = documents.iter().all(Document::is_built_in);
    let read =
        if is_built_in { Pattern::trusting(|| deserialize(merged)) } else { deserialize(merged) };
    read.map_err(|error| {
        // Spans lose their file in the merge, so find the one that fails in the same way alone.
        let mut alone = documents.iter().zip(tables(documents).unwrap_or_default());
        let culprit = alone.find_map(|(document, table)| {
            let own = deserialize(table).err().filter(|own| own.message() == error.message())?;
            Some(document.toml_mistake(&own))
        });
        culprit.unwrap_or_else(|| blame(documents, "", error.message().to_owned()))
    })
}

fn deserialize(table: DeTable<'_>) -> Result<Definition, toml::de::Error> {
    Definition::deserialize(toml::Deserializer::from(Spanned::new(0..0, table)))
}

/// Parses each document, fills in its fragments, and drops the keys that have been read already.
fn tables(documents: &[Document]) -> Result<Vec<DeTable<'_>>, Mistake> {
    let mut fragments = Fragments::new();
    let mut tables = Vec::new();
    for document in documents {
        let mistake = |error| document.toml_mistake(&error);
        let mut table = DeTable::parse(&document.text).map_err(mistake)?.into_inner();
        if let Some(own) = table.remove("fragments") {
            fragments
                .extend(Fragments::deserialize(ValueDeserializer::from(own)).map_err(mistake)?);
        }
        for key in Identity::KEYS.into_iter().chain(["extends"]) {
            table.remove(key);
        }
        tables.push(table);
    }
    for (document, table) in documents.iter().zip(&mut tables) {
        for (_, value) in table.iter_mut() {
            fill_in(value, &fragments, document)?;
        }
    }
    Ok(tables)
}

fn fill_in(
    value: &mut Spanned<DeValue<'_>>,
    fragments: &Fragments,
    document: &Document,
) -> Result<(), Mistake> {
    let span = value.span();
    match value.get_mut() {
        DeValue::String(text) if text.contains("{{") => {
            *text = expand(text, fragments, 0)
                .map_err(|message| document.mistake(span, message))?
                .into();
            Ok(())
        }
        DeValue::Array(items) => {
            items.iter_mut().try_for_each(|item| fill_in(item, fragments, document))
        }
        DeValue::Table(table) => {
            table.iter_mut().try_for_each(|(_, item)| fill_in(item, fragments, document))
        }
        _ => Ok(()),
    }
}

/// Replaces each `{{name}}` with its fragment, which may use further ones.
fn expand(text: &str, fragments: &Fragments, depth: usize) -> Result<String, String> {
    const DEEPEST: usize = 8;
    const LONGEST: usize = 1 << 20;
    let is_name = |name: &str| {
        !name.is_empty() && name.chars().all(|it| it.is_ascii_lowercase() || it == '-')
    };
    let mut pieces = text.split("{{");
    let mut expanded = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let Some((name, rest)) = piece.split_once("}}").filter(|(name, _)| is_name(name)) else {
            expanded.extend(["{{", piece]);
            continue;
        };
        let known = fragments.keys().map(String::as_str);
        let fragment = fragments.get(name).ok_or_else(|| unknown_word("fragment", name, known))?;
        if depth == DEEPEST || expanded.len() > LONGEST {
            return Err(format!("the fragment `{name}` expands without end"));
        }
        expanded.extend([&expand(fragment, fragments, depth + 1)?, rest]);
    }
    Ok(expanded)
}

/// Tables merge and lists join; any other value replaces the earlier one.
fn merge<'t>(target: &mut DeTable<'t>, later: DeTable<'t>) {
    for (key, value) in later {
        let span = value.span();
        match (target.get_mut(&key).map(Spanned::get_mut), value.into_inner()) {
            (Some(DeValue::Table(own)), DeValue::Table(more)) => merge(own, more),
            (Some(DeValue::Array(own)), DeValue::Array(more)) => {
                more.into_iter().for_each(|item| own.push(item))
            }
            (_, value) => {
                target.insert(key, Spanned::new(span, value));
            }
        }
    }
}

/// A mistake at the last mention of `word`, for checks that run after the files were merged.
fn blame(documents: &[Document], word: &str, message: String) -> Mistake {
    let quoted = [format!("\"{word}\""), format!("'{word}'")];
    let mut mentions = documents.iter().rev().filter_map(|document| {
        Some((document, quoted.iter().find_map(|quoted| document.text.find(quoted))?))
    });
    let (document, at) = mentions.next().unwrap_or((&documents[documents.len() - 1], 0));
    document.mistake(at..at, message)
}
