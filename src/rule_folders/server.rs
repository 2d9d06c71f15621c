//! The language server through which `misnomer rename` renames in a language.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

/// Only a built-in folder's table is used, since a repository may bring folders of its own.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Server {
    /// The first whose program is on the `PATH` is started.
    pub commands: Vec<Vec<String>>,
    /// The languages that see each other's names, this one among them.
    pub family: Vec<String>,
    /// The protocol's ids for them by extension, where they differ from ours.
    pub language_ids: BTreeMap<String, String>,
    pub environment: BTreeMap<String, String>,
    /// In its strings, `{path:NAME}` stands for where that program is on the `PATH`.
    pub options: Value,
    pub settings: Value,
    /// Whether a caller may spell the name of a parameter. Left out, it may.
    pub positional_only: bool,
    pub globals: Globals,
    /// Whether names are never renamed, not even through a server that the user names.
    #[serde(rename = "never")]
    pub is_refused: bool,
}

/// How far apart two top-level names must be not to collide.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum Globals {
    File,
    Folder,
    #[default]
    Project,
}
