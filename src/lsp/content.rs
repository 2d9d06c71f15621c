//! What is checked as one file: a buffer, or the buffers of a notebook's cells.

use super::notebook::Notebook;
use super::params::Buffer;

pub enum Content {
    Text(Buffer),
    Notebook(Notebook),
}

/// A URI. An editor may have one file open in both ways, as for a diff.
#[derive(Clone, Eq, Ord, PartialEq, PartialOrd)]
pub enum Key {
    Text(String),
    Notebook(String),
}

impl Content {
    pub fn key(&self) -> Key {
        match self {
            Self::Text(buffer) => Key::Text(buffer.uri.clone()),
            Self::Notebook(notebook) => Key::Notebook(notebook.file.uri.clone()),
        }
    }

    /// As a run would read it.
    pub const fn file(&self) -> &Buffer {
        match self {
            Self::Text(buffer) => buffer,
            Self::Notebook(notebook) => &notebook.file,
        }
    }

    /// As the editor shows it.
    pub fn buffers(&self) -> Vec<&Buffer> {
        match self {
            Self::Text(buffer) => vec![buffer],
            Self::Notebook(notebook) => notebook.cells.iter().map(|it| &it.buffer).collect(),
        }
    }
}
