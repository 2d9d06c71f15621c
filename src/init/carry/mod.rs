//! Translates what a team has configured for other linters.

mod clang_tidy;
mod editorconfig;
mod files;
mod pep8_naming;
mod python;
mod shape;

use std::path::Path;

use super::draft::Draft;

pub fn over(folder: &Path) -> Draft {
    let mut draft = Draft::default();
    python::carry(folder, &mut draft);
    editorconfig::carry(folder, &mut draft);
    clang_tidy::carry(folder, &mut draft);
    draft
}
