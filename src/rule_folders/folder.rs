//! The files of a rule folder, built in or on disk.

use std::borrow::Cow;

use serde::Deserialize;

use super::yielding;
use crate::notation::{Document, List, Mistake};

pub const MAIN_FILE: &str = "language.toml";

/// What a user's own language takes for granted.
const DEFAULTS: &str = "_defaults";

/// A folder of `rules/`, as the build script embeds it.
struct Embedded {
    id: &'static str,
    name: &'static str,
    extensions: &'static [&'static str],
    shared_extensions: &'static [&'static str],
    filenames: &'static [&'static str],
    interpreters: &'static [&'static str],
    files: &'static [(&'static str, &'static str)],
}

const EMBEDDED: &[Embedded] = include!(concat!(env!("OUT_DIR"), "/folders.rs"));

/// The files of one language, not yet parsed.
pub struct Folder {
    pub id: String,
    pub identity: Identity,
    files: Files,
}

enum Files {
    Embedded(&'static Embedded),
    Read(Vec<Document>),
}

/// What it takes to pick a language for a file without loading it. These keys are not inherited.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct Identity {
    pub name: Cow<'static, str>,
    pub extensions: Vec<Cow<'static, str>>,
    pub shared_extensions: Vec<Cow<'static, str>>,
    pub filenames: Vec<Cow<'static, str>>,
    pub interpreters: Vec<Cow<'static, str>>,
}

impl Identity {
    pub const KEYS: [&str; 5] =
        ["name", "extensions", "shared-extensions", "filenames", "interpreters"];
}

/// The keys by which a folder shows that it is a whole language, not a change to one.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Foundation {
    extends: List<String>,
    grammar: Option<String>,
    parser: Option<String>,
    scanner: Option<toml::Table>,
}

impl Folder {
    pub fn built_in() -> impl Iterator<Item = Self> {
        let borrowed = |texts: &[&'static str]| texts.iter().copied().map(Cow::Borrowed).collect();
        EMBEDDED.iter().map(move |embedded| Self {
            id: embedded.id.to_owned(),
            identity: Identity {
                name: embedded.name.into(),
                extensions: borrowed(embedded.extensions),
                shared_extensions: borrowed(embedded.shared_extensions),
                filenames: borrowed(embedded.filenames),
                interpreters: borrowed(embedded.interpreters),
            },
            files: Files::Embedded(embedded),
        })
    }

    /// A user's folder. The first of `documents` is its main file.
    pub fn new(id: String, documents: Vec<Document>) -> Result<Self, Mistake> {
        let mut identity: Identity = documents[0].parse()?;
        for extension in identity.extensions.iter_mut().chain(&mut identity.shared_extensions) {
            *extension = extension.trim_start_matches('.').to_lowercase().into();
        }
        if identity.name.is_empty() {
            identity.name = id.clone().into();
        }
        Ok(Self { id, identity, files: Files::Read(documents) })
    }

    /// A folder that comes before those that it `extends`.
    pub fn implied_base(&self) -> Option<&'static str> {
        let Files::Read(documents) = &self.files else { return None };
        (self.is_language() && !documents[0].is_built_in()).then_some(DEFAULTS)
    }

    /// Its files, with `language.toml` first.
    pub fn documents(&self) -> Vec<Document> {
        match &self.files {
            Files::Read(documents) => documents.clone(),
            Files::Embedded(embedded) => {
                let document = |&(name, text): &(&str, &'static str)| Document {
                    path: ["rules", embedded.id, name].iter().collect(),
                    text: text.into(),
                };
                let mut documents: Vec<_> = embedded.files.iter().map(document).collect();
                documents.sort_by_key(|document| !document.path.ends_with(MAIN_FILE));
                documents
            }
        }
    }

    /// A folder whose name starts with `_` only serves others that extend it.
    pub fn is_language(&self) -> bool {
        !self.id.starts_with('_')
    }

    /// This folder on top of an earlier one of the same name. One that has a front end or
    /// extends something stands alone; any other adds to the earlier one.
    pub fn over(self, earlier: Self) -> Result<Self, Mistake> {
        let documents = self.documents();
        let mut stands_alone = false;
        let telling = if yielding::has_id(&self.id) { documents.len() } else { 1 };
        for document in documents[..telling].iter().filter(|it| !is_query(it)) {
            let Foundation { extends, grammar, parser, scanner } = document.parse()?;
            stands_alone |=
                !extends.is_empty() || grammar.is_some() || parser.is_some() || scanner.is_some();
        }
        if stands_alone || !self.is_language() {
            return Ok(self);
        }
        let files = Files::Read([earlier.documents(), documents].concat());
        let mut identity = earlier.identity;
        identity.extensions.extend(self.identity.extensions);
        identity.shared_extensions.extend(self.identity.shared_extensions);
        identity.filenames.extend(self.identity.filenames);
        identity.interpreters.extend(self.identity.interpreters);
        Ok(Self { id: self.id, identity, files })
    }
}

pub fn is_query(document: &Document) -> bool {
    document.path.extension().is_some_and(|extension| extension == "scm")
}
