//! The action that does to one buffer what `--fix` would.

use std::collections::BTreeMap;

use lsp_types::TextEdit;
use serde_json::{Value, json};

use super::content::Content;
use super::grid::Grid;
use super::notebook::cell_texts;
use crate::check::Finding;
use crate::fix::fix;
use crate::project::run::OpenFile;
use crate::source::line_starts;

pub const KIND: &str = "source.fixAll.misnomer";

/// `None` where none of `findings` can be fixed.
pub fn offer(file: &OpenFile<'_>, content: &Content, findings: &[Finding]) -> Option<Value> {
    let fixed = fix(&file.input(), file.language.renaming.as_ref()?, file.criteria(), findings)?;
    let text = fixed.source.original();
    let texts = match content {
        Content::Text(_) if file.has_byte_order_mark => vec![format!("\u{feff}{text}")],
        Content::Text(_) => vec![text.to_owned()],
        Content::Notebook(_) => cell_texts(text)?,
    };
    let changed = content.buffers().into_iter().zip(texts).filter(|(old, new)| old.text != *new);
    let changes: BTreeMap<_, _> =
        changed.map(|(old, new)| (&old.uri, edits(&old.text, &new))).collect();
    let title = "Rename all that misnomer can rename safely";
    Some(json!({"title": title, "kind": KIND, "edit": {"changes": changes}}))
}

/// One for each line that differs, so that the cursor, folds and breakpoints stay where they are.
fn edits(old: &str, new: &str) -> Vec<TextEdit> {
    let grid = Grid::new(old);
    let mut starts: Vec<_> = line_starts(old).zip(line_starts(new)).collect();
    starts.push((old.len(), new.len()));
    let edit = |pair: &[(usize, usize)]| {
        let [(start, new_start), (end, new_end)] = [pair[0], pair[1]];
        let (old, new) = (&old[start..end], &new[new_start..new_end]);
        let head = shared(old.chars(), new.chars());
        let tail = shared(old[head..].chars().rev(), new[head..].chars().rev());
        let text = new[head..new.len() - tail].to_owned();
        (old != new).then(|| TextEdit::new(grid.range(start + head..end - tail), text))
    };
    starts.windows(2).filter_map(edit).collect()
}

/// For how many bytes they are the same.
fn shared(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|(it, _)| it.len_utf8()).sum()
}
