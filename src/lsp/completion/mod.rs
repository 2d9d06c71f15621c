//! Completion in `lint.toml`, from its schema. Editors' own TOML support takes a schema only by an
//! absolute address, which could not follow the version of this binary.

mod choices;
mod cursor;

use std::path::Path;

use lsp_types::{CompletionItemKind, Position, TextEdit};
use serde_json::{Value, json};

use self::choices::Choice;
use self::cursor::{Cursor, Holds, Role};
use super::grid::{Grid, offset};
use crate::project::config::place_for_settings;

/// How to register it. Other files are left to the editor's other sources of completion.
pub fn options() -> Value {
    json!({
        "documentSelector": [{"scheme": "file", "pattern": "**/{lint,misnomer}.toml"}],
        "triggerCharacters": ["\"", "'", "[", "."],
    })
}

/// Another tool's `lint.toml` gets none.
pub fn items(path: &Path, text: &str, position: Position) -> Vec<Value> {
    let is_ours = path.parent().is_some_and(|folder| place_for_settings(folder) == path);
    let cursor = is_ours.then(|| Cursor::new(text, offset(text, position))).flatten();
    let Some(Cursor { word, path, role }) = cursor else { return Vec::new() };
    let (choices, kind) = match &role {
        Role::Key { holds, siblings } => {
            let mut keys = choices::keys(&path, *holds);
            let may_repeat = !matches!(holds, Holds::Anything);
            keys.retain(|key| may_repeat || siblings.iter().all(|it| key.word != *it));
            (keys, CompletionItemKind::PROPERTY)
        }
        Role::Value => (choices::values(&path), CompletionItemKind::VALUE),
    };
    let quote = text[word.clone()].get(..1).filter(|it| matches!(*it, "\"" | "'")).unwrap_or("");
    let range = Grid::new(text).range(word);
    let item = |Choice { word, meaning }| {
        let label = word.as_str().map_or_else(|| word.to_string(), str::to_owned);
        let is_bare = matches!(role, Role::Key { .. }) && !label.contains('/');
        let edit = TextEdit::new(range, if is_bare { label.clone() } else { word.to_string() });
        json!({
            "filterText": format!("{quote}{label}{quote}"),
            "label": label,
            "kind": kind,
            "documentation": meaning,
            "textEdit": edit,
        })
    };
    choices.into_iter().map(item).collect()
}
