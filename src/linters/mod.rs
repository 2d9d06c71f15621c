//! The settings of each language's own linter, from text to our terms. A plain run and `init` share
//! them. Nothing is executed: of settings that are a program, only what is literal is read.

mod biome;
mod buf;
mod checkstyle;
mod clang_tidy;
mod common;
mod credo;
mod dart;
mod detekt;
mod dotnet;
mod entry;
mod eslint;
mod formats;
mod fpm;
mod go;
mod hlint;
mod inquiry;
mod ktlint;
mod lintr;
mod phpcs;
mod python;
mod rubocop;
mod script_analyzer;
mod solhint;
mod spelling;
mod sqlfluff;
mod swiftlint;
mod terms;
mod tflint;

use std::collections::BTreeMap;
use std::path::Path;

pub use self::entry::{Entry, selector, values};
use self::inquiry::Inquiry;
pub use self::terms::Terms;
use crate::neighbours::Neighbours;

type Reader = fn(&Inquiry<'_>, &mut Terms);

/// All that a rule folder can name with `[linter.NAME]`.
const TABLE: &[(&str, Reader)] = &[
    ("biome", biome::read),
    ("buf", buf::read),
    ("checkstyle", checkstyle::read),
    ("clang-tidy", clang_tidy::read),
    ("credo", credo::read),
    ("dart-analyzer", dart::read),
    ("detekt", detekt::read),
    ("dotnet", dotnet::read),
    ("eslint", eslint::read),
    ("fpm", fpm::read),
    ("golangci-lint", go::read),
    ("graphql-eslint", eslint::graphql::read),
    ("hlint", hlint::read),
    ("ktlint", ktlint::read),
    ("lintr", lintr::read),
    ("pep8-naming", python::flake8::read),
    ("pep8-naming", python::ruff::read),
    ("phpcs", phpcs::read),
    ("pylint", python::pylint::read),
    ("rubocop", rubocop::read),
    ("script-analyzer", script_analyzer::read),
    ("solhint", solhint::read),
    ("sqlfluff", sqlfluff::read),
    ("swiftlint", swiftlint::read),
    ("tflint", tflint::read),
];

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

/// The spell checker's list, around the file at `path`, that accepts `word` or the whole `name`.
pub fn word_list_with(
    word: &str,
    name: &str,
    path: &Path,
    neighbours: &Neighbours<'_>,
) -> Option<String> {
    spelling::list_with(&Inquiry::new(path, neighbours, &toml::Table::new()), word, name)
}
