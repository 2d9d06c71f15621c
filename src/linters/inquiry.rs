//! What a reader is asked about, and its way to the files of settings.

use std::any::Any;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use toml::{Table, Value};

use super::terms::Terms;
use crate::neighbours::Neighbours;
use crate::paths::{folders_around, is_within, portable, relative};

pub struct Inquiry<'i> {
    /// The source file.
    pub path: &'i Path,
    pub neighbours: &'i Neighbours<'i>,
    /// The linter's table in the language's folder.
    pub data: &'i Table,
    top: Option<PathBuf>,
}

impl<'i> Inquiry<'i> {
    pub fn new(path: &'i Path, neighbours: &'i Neighbours<'i>, data: &'i Table) -> Self {
        Self { path, neighbours, data, top: neighbours.repository_top(path) }
    }

    /// The folders around the file, innermost first. What lies above the repository is not the
    /// project's.
    pub fn folders(&self) -> impl Iterator<Item = &'i Path> {
        let is_own = |it: &&Path| self.top.as_ref().is_none_or(|top| is_within(it, top));
        folders_around(self.path).take_while(is_own)
    }

    /// What `parse` makes of a file, once in a run. One that it refuses is passed over.
    pub fn parsed<Content: Any + Send + Sync>(
        &self,
        path: &Path,
        terms: &mut Terms,
        parse: impl FnOnce(&str) -> Result<Content, String>,
    ) -> Option<Arc<Content>> {
        match &*self.neighbours.parsed(path, |text| parse(text).map(Arc::new))? {
            Ok(content) => Some(Arc::clone(content)),
            Err(cause) => {
                terms.pass_over(format!("{}: {cause}", self.shown(path)));
                None
            }
        }
    }

    /// A path from the top of the repository, or outside one its name.
    pub fn shown(&self, path: &Path) -> String {
        let start = self.top.as_deref().or(path.parent()).unwrap_or(path);
        portable(&relative(path, start)).into_owned()
    }

    /// The linter's checks, each with the keys of a `[[permit]]` that say what it covers.
    pub fn checks(&self) -> impl Iterator<Item = (&'i str, &'i Table)> + use<'i> {
        let checks = self.data.get("checks").and_then(Value::as_table).into_iter().flatten();
        checks.filter_map(|(code, keys)| Some((code.as_str(), keys.as_table()?)))
    }
}
