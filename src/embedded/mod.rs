//! Finds the code in files of other formats, as the `[[embedded]]` tables of a rule folder say.

mod blocks;
mod notebook;

use serde::Deserialize;

use self::blocks::Block;
use self::notebook::Notebook;
use crate::notation::List;
use crate::source::{Cut, Cutter, Uncut};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Container {
    pub extensions: List<String>,
    #[serde(default)]
    block: Vec<Block>,
    notebook: Option<Notebook>,
}

impl Cutter for Container {
    fn cut(&self, host: &str) -> Result<Cut, Uncut> {
        match &self.notebook {
            Some(notebook) => notebook.cut(host),
            None => Ok(blocks::cut(&self.block, host)),
        }
    }
}
