//! The settings of each language's own linter, from text to our terms. A plain run and `init` share
//! them. Nothing is executed: of settings that are a program, only what is literal is read.

mod entry;
mod inquiry;
mod terms;

use std::collections::BTreeMap;
use std::path::Path;

pub use self::entry::{Entry, selector, values};
use self::inquiry::Inquiry;
pub use self::terms::Terms;
use crate::neighbours::Neighbours;

type Reader = fn(&Inquiry<'_>, &mut Terms);

/// All that a rule folder can name with `[linter.NAME]`.
const TABLE: &[(&str, Reader)] = &[];

/// What the settings of each of `linters` say about the file at `path`.
pub fn read(
    linters: &BTreeMap<String, toml::Table>,
    path: &Path,
    neighbours: &Neighbours<'_>,
) -> Vec<Terms> {
    let readers = TABLE.iter().filter_map(|(name, read)| Some((read, linters.get(*name)?)));
    let said = readers.map(|(read, data)| {
        let mut terms = Terms::default();
        read(&Inquiry::new(path, neighbours, data), &mut terms);
        terms
    });
    said.filter(|terms| *terms != Terms::default()).collect()
}
