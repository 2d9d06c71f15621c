//! A notebook that the editor holds as cells. It is checked as the file that they would be saved
//! as, so that the answers are those of a run.

use std::collections::BTreeMap;

use lsp_types::NotebookCellKind;
use serde_json::{Value, json};

use super::params::{self, Buffer, ListedCell};

pub struct Notebook {
    pub file: Buffer,
    pub cells: Vec<Cell>,
    metadata: Value,
}

pub struct Cell {
    pub buffer: Buffer,
    /// Where its text starts in the file, within a JSON string.
    pub start: usize,
    kind: NotebookCellKind,
}

impl Notebook {
    pub fn new(params: params::OpenNotebook) -> Self {
        let params::Notebook { uri, metadata, cells } = params.notebook_document;
        let mut notebook = Self { file: Buffer::empty(uri), cells: Vec::new(), metadata };
        notebook.arrange(cells, params.cell_text_documents);
        notebook.render();
        notebook
    }

    /// Returns the URIs of the cells that are gone.
    pub fn change(&mut self, change: params::NotebookChange) -> Vec<String> {
        let params::CellChanges { structure, data, text_content } = change.cells;
        if let Some(metadata) = change.metadata {
            self.metadata = metadata;
        }
        let gone = structure.map(|it| self.splice(it)).unwrap_or_default();
        for ListedCell { kind, document } in data {
            if let Some(cell) = self.cell(&document) {
                cell.kind = kind;
            }
        }
        for params::CellText { document, changes } in text_content {
            if let Some(cell) = self.cell(&document.uri) {
                cell.buffer.change(changes, document.version);
            }
        }
        self.render();
        gone
    }

    fn cell(&mut self, uri: &str) -> Option<&mut Cell> {
        self.cells.iter_mut().find(|it| it.buffer.uri == uri)
    }

    fn splice(&mut self, params::Structure { array, did_open }: params::Structure) -> Vec<String> {
        let parts =
            |it: Cell| (ListedCell { kind: it.kind, document: it.buffer.uri.clone() }, it.buffer);
        let (mut order, mut buffers): (Vec<_>, Vec<_>) = self.cells.drain(..).map(parts).unzip();
        let end = array.start.saturating_add(array.delete_count).min(order.len());
        order.splice(array.start.min(end)..end, array.cells);
        buffers.extend(did_open);
        self.arrange(order, buffers)
    }

    /// A cell that moves keeps its buffer. Returns the URIs of the buffers that are left over.
    fn arrange(&mut self, order: Vec<ListedCell>, buffers: Vec<Buffer>) -> Vec<String> {
        let mut buffers: BTreeMap<_, _> =
            buffers.into_iter().map(|it| (it.uri.clone(), it)).collect();
        let cell = |ListedCell { kind, document }| {
            let buffer = buffers.remove(&document).unwrap_or_else(|| Buffer::empty(document));
            Cell { buffer, start: 0, kind }
        };
        self.cells = order.into_iter().map(cell).collect();
        buffers.into_keys().collect()
    }

    fn render(&mut self) {
        let mut text = r#"{"cells": ["#.to_owned();
        for (index, cell) in self.cells.iter_mut().enumerate() {
            let comma = if index == 0 { "" } else { "," };
            let kind = if cell.kind == NotebookCellKind::Code { "code" } else { "markdown" };
            let metadata = json!({"vscode": {"languageId": cell.buffer.language_id}});
            text +=
                &format!(r#"{comma}{{"cell_type": "{kind}", "metadata": {metadata}, "source": "#);
            cell.start = text.len() + 1;
            text += &format!("{}}}\n", Value::from(cell.buffer.text.as_str()));
        }
        // VS Code keeps the file's own metadata below a key of that name.
        let own = self.metadata.get("metadata").unwrap_or(&self.metadata);
        let metadata =
            json!({"kernelspec": own["kernelspec"], "language_info": own["language_info"]});
        self.file.text = format!(r#"{text}], "metadata": {metadata}}}"#);
    }
}

/// The text of each cell in a later version of a [`Notebook::file`].
pub fn cell_texts(file: &str) -> Option<Vec<String>> {
    let file: Value = serde_json::from_str(file).ok()?;
    file["cells"].as_array()?.iter().map(|it| Some(it["source"].as_str()?.to_owned())).collect()
}
