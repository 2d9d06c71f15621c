//! The parts of the client's messages that the server reads. The types of `lsp-types` refuse URIs
//! that editors do send, such as one with the brackets of `[id].tsx`.

use std::path::PathBuf;

use lsp_types::{
    CodeActionTriggerKind, NotebookCellKind, Position, Range, TextDocumentContentChangeEvent,
};
use serde::Deserialize;
use serde_json::Value;
use url::Url;

use super::grid::offset;

pub fn file_path(uri: &str) -> Option<PathBuf> {
    Url::parse(uri).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok()
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Open {
    pub text_document: Buffer,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Buffer {
    pub uri: String,
    pub language_id: Option<String>,
    pub version: Option<i64>,
    pub text: String,
}

impl Buffer {
    pub const fn empty(uri: String) -> Self {
        Self { uri, language_id: None, version: None, text: String::new() }
    }

    pub fn change(&mut self, changes: Vec<TextDocumentContentChangeEvent>, version: Option<i64>) {
        for change in changes {
            let text = &mut self.text;
            let [start, end] = change.range.map_or([0, text.len()], |range| {
                [range.start, range.end].map(|position| offset(text, position))
            });
            text.replace_range(start..end.max(start), &change.text);
        }
        self.version = version;
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Change {
    pub text_document: Reference,
    pub content_changes: Vec<TextDocumentContentChangeEvent>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Close {
    pub text_document: Reference,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct CodeAction {
    pub text_document: Reference,
    pub range: Range,
    #[serde(default)]
    pub context: Context,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Context {
    /// The kinds of action that are wanted.
    pub only: Option<Vec<String>>,
    trigger_kind: Option<CodeActionTriggerKind>,
}

impl Context {
    /// A kind stands for all below it, as `source` does for `source.fixAll`.
    pub fn wants(&self, kind: &str) -> bool {
        let covers = |wanted: &String| {
            let rest = kind.strip_prefix(wanted.as_str());
            wanted.is_empty() || rest.is_some_and(|it| it.is_empty() || it.starts_with('.'))
        };
        self.only.as_ref().is_none_or(|kinds| kinds.iter().any(covers))
    }

    /// Whether the user asked, rather than the editor by itself.
    pub fn is_invoked(&self) -> bool {
        self.trigger_kind == Some(CodeActionTriggerKind::INVOKED)
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Completion {
    pub text_document: Reference,
    pub position: Position,
}

#[derive(Deserialize)]
pub struct Reference {
    pub uri: String,
    pub version: Option<i64>,
}

#[derive(Deserialize)]
pub struct ChangeFolders {
    pub event: FolderChange,
}

#[derive(Deserialize)]
pub struct FolderChange {
    pub added: Vec<Folder>,
    pub removed: Vec<Folder>,
}

#[derive(Deserialize)]
pub struct Folder {
    pub uri: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct OpenNotebook {
    pub notebook_document: Notebook,
    pub cell_text_documents: Vec<Buffer>,
}

#[derive(Deserialize)]
pub struct Notebook {
    pub uri: String,
    #[serde(default)]
    pub metadata: Value,
    pub cells: Vec<ListedCell>,
}

#[derive(Deserialize)]
pub struct ListedCell {
    pub kind: NotebookCellKind,
    /// The URI of its buffer.
    pub document: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ChangeNotebook {
    pub notebook_document: Reference,
    pub change: NotebookChange,
}

#[derive(Deserialize)]
pub struct NotebookChange {
    pub metadata: Option<Value>,
    #[serde(default)]
    pub cells: CellChanges,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct CellChanges {
    pub structure: Option<Structure>,
    pub data: Vec<ListedCell>,
    pub text_content: Vec<CellText>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Structure {
    pub array: Splice,
    #[serde(default)]
    pub did_open: Vec<Buffer>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Splice {
    pub start: usize,
    pub delete_count: usize,
    #[serde(default)]
    pub cells: Vec<ListedCell>,
}

#[derive(Deserialize)]
pub struct CellText {
    pub document: Reference,
    pub changes: Vec<TextDocumentContentChangeEvent>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct CloseNotebook {
    pub notebook_document: Reference,
}
