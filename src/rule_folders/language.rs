//! A language that is ready for use, in the parts that each stage gets.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use super::definition::{About, Confirmation, Definition, RenamingTable};
use super::folder::Folder;
use super::generated::Generated;
use super::merge::{
    DICTATED_FILE, Documents, EMBEDDED_FILE, LINEAGE_FILE, LINTERS_FILE, SERVER_FILE,
};
use super::server::Server;
use crate::check::excuse::Pardon;
use crate::check::{Standard, Suppressions};
use crate::embedded::Container;
use crate::fix::Renaming;
use crate::languages::{Row, TABLE};
use crate::lineage::{self, Lineage};
use crate::names::unknown_word;
use crate::notation::{Mistake, Pattern};
use crate::syntax::{FrontEnd, Grammar, Syntax};

type Deferred<Value> = LazyLock<Value, Box<dyn FnOnce() -> Value + Send>>;

pub struct Language {
    pub syntax: Syntax,
    pub standard: Standard,
    pub dictated: Deferred<Vec<Pardon>>,
    pub lineage: Deferred<Lineage>,
    /// The linters whose settings count, each with the data for its reader.
    pub linters: Deferred<BTreeMap<String, toml::Table>>,
    pub server: Deferred<Server>,
    pub renaming: Option<Renaming>,
    pub generated: Generated,
    /// Finds the encoding that a file declares.
    pub encoding: Option<Pattern>,
    pub(super) confirmations: Vec<Confirmation>,
    pub(super) own_containers: Vec<Arc<Container>>,
    pub(super) built_in_containers: Deferred<Vec<Arc<Container>>>,
    pub about: About,
    pub grammar: Option<String>,
    /// The description of each.
    pub presets: BTreeMap<String, String>,
}

impl Language {
    pub(super) fn load(folder: &Folder, all: &[Folder]) -> Result<Self, Mistake> {
        let documents = Documents::of(folder, all)?;
        let mut definition = documents.definition()?;
        let front_end = front_end(&mut definition, folder, &documents)?;
        let dialect = (definition.module.as_deref())
            .map(|name| built_in("module", name, |row| row.dialect, &documents))
            .transpose()?;
        validate(&definition, &documents)?;
        let [dictated, embedded, lineage, linters, server] =
            [DICTATED_FILE, EMBEDDED_FILE, LINEAGE_FILE, LINTERS_FILE, SERVER_FILE]
                .map(|name| documents.deferred(name));
        Ok(Self {
            lineage: LazyLock::new(Box::new(|| {
                definition
                    .lineage
                    .or_else(|| lineage().lineage)
                    .map(with_locator)
                    .unwrap_or_default()
            })),
            dictated: LazyLock::new(Box::new(|| {
                [definition.dictated, dictated().dictated].concat()
            })),
            linters: LazyLock::new(Box::new(|| {
                linters().linter.into_iter().chain(definition.linter).collect()
            })),
            server: LazyLock::new(Box::new(|| server().server)),
            syntax: Syntax {
                front_end,
                dialect,
                blank: definition.blank,
                preamble: definition.preamble,
                ignore_case: definition.ignore_case,
                sigils: definition.sigils,
                keywords: definition.keywords,
                comment: definition.comment,
                comment_frames: definition.comment_frames,
                line_continuations: definition.line_continuations,
                declarations: definition.declaration,
                directives: definition.directive,
                needs: Default::default(),
                tools: definition.tool,
                marks: definition.mark,
                docs: definition.docs,
            },
            standard: Standard {
                language: folder.id.clone(),
                conventions: definition.convention,
                tolerated: definition.tolerated,
                pragmas: definition.pragma,
                suspicious: definition.suspicious,
                suppressions: Suppressions {
                    forms: definition.suppression,
                    codes: definition.codes,
                },
            },
            renaming: definition.renaming.map(|table| renaming(table, &documents)).transpose()?,
            generated: Generated {
                signs: definition.generated,
                files: definition.generated_files,
                traces: definition.generated_traces,
                compiled_from: definition.compiled_from,
                may_be_minified: definition.minified,
            },
            encoding: definition.encoding,
            confirmations: definition.confirm,
            own_containers: definition.embedded,
            built_in_containers: LazyLock::new(Box::new(|| embedded().embedded)),
            about: definition.about,
            grammar: definition.grammar,
            presets: definition.presets,
        })
    }

    pub fn id(&self) -> &str {
        &self.standard.language
    }
}

fn front_end(
    definition: &mut Definition,
    folder: &Folder,
    documents: &Documents,
) -> Result<FrontEnd, Mistake> {
    match (&definition.grammar, &definition.parser, definition.scanner.take()) {
        (Some(name), None, None) => {
            let grammar = built_in("grammar", name, |row| row.grammar, documents)?;
            Grammar::new(grammar.into(), &documents.queries, definition.skim.take())
                .map(FrontEnd::Tree)
        }
        (None, Some(name), None) => {
            built_in("parser", name, |row| row.parser, documents).map(FrontEnd::Native)
        }
        (None, None, Some(scanner)) => Ok(FrontEnd::Scanner(scanner)),
        _ => {
            let message = "a language needs exactly one of `grammar`, `parser` and `[scanner]`";
            Err(folder.documents()[0].mistake(0..0, message))
        }
    }
}

fn with_locator(table: lineage::Table) -> Lineage {
    let mut locators = TABLE.iter().filter_map(|row| row.locator);
    let locator = locators.find(|(name, _)| table.locator.as_deref() == Some(name));
    Lineage { table, locator: locator.map(|(_, locator)| locator) }
}

fn renaming(table: RenamingTable, documents: &Documents) -> Result<Renaming, Mistake> {
    let RenamingTable { resolver, reserved, inert_annotations, tags, packages } = table;
    let resolver = built_in("resolver", &resolver, |row| row.resolver, documents)?;
    Ok(Renaming { resolver, reserved, inert_annotations, tags, has_packages: packages })
}

/// The part called `name` in one column of the languages' table.
fn built_in<Part>(
    what: &str,
    name: &str,
    column: fn(&Row) -> Option<(&'static str, Part)>,
    documents: &Documents,
) -> Result<Part, Mistake> {
    let parts = || TABLE.iter().filter_map(column);
    let found = parts().find(|(known, _)| *known == name).map(|(_, part)| part);
    found.ok_or_else(|| documents.blame(name, unknown_word(what, name, parts().map(|it| it.0))))
}

fn validate(definition: &Definition, documents: &Documents) -> Result<(), Mistake> {
    if let Some(pattern) = definition.declaration.iter().find_map(|it| it.nameless()) {
        return Err(documents.blame(pattern, "this pattern has no group `(?<name>...)`".into()));
    }
    if let Some(name) = definition.lineage.as_ref().and_then(|it| it.locator.as_ref()) {
        built_in("locator", name, |row| row.locator, documents)?;
    }
    let of_conventions = definition.convention.iter().filter_map(|it| it.preset.as_deref());
    let of_tolerances = definition.tolerated.iter().filter_map(|it| it.unless_preset.as_deref());
    let mut used = of_conventions.chain(of_tolerances).chain(definition.pragma.presets());
    used.find(|&preset| !definition.presets.contains_key(preset)).map_or(Ok(()), |preset| {
        let known = definition.presets.keys().map(String::as_str);
        Err(documents.blame(preset, unknown_word("preset", preset, known)))
    })
}
