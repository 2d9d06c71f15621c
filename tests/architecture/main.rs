//! The source keeps the shape that `docs/architecture.md` describes.

mod circles;
mod imports;

use std::collections::BTreeSet;

use self::imports::{Module, modules};

/// From the top down. A module imports only from the layers below its own.
const LAYERS: &[&[&str]] = &[
    &["cli", "fuzzing"],
    &["lsp", "init", "rename"],
    &["report"],
    &["project"],
    &["rule_folders"],
    &["linters"],
    &["languages"],
    &["fix", "lineage"],
    &["check"],
    &["syntax", "embedded"],
    &["facts", "neighbours"],
    &["notation", "escape"],
    &["source", "names", "limits", "paths", "sync"],
];

/// The layers below it are the core.
const LOWEST_WITH_IO: &str = "project";

const IO_MODULES: [&str; 10] = [
    "std::fs",
    "std::env",
    "std::net",
    "std::process",
    "std::io::stdin",
    "std::io::stdout",
    "std::io::stderr",
    "walkdir",
    "tempfile",
    "gix_config",
];

const IO_CALLS: [&str; 11] = [
    ".exists()",
    ".try_exists()",
    ".is_file()",
    ".is_dir()",
    ".is_symlink()",
    ".canonicalize()",
    ".read_dir()",
    ".read_link()",
    "metadata()",
    "print!(",
    "println!(",
];

fn layer(module: &str) -> usize {
    let found = LAYERS.iter().position(|layer| layer.contains(&module));
    found.unwrap_or_else(|| panic!("`{module}` is in no layer"))
}

/// The mentions of the modules for which `is_wrong` holds, given the paths of both.
fn imports_where(is_wrong: impl Fn(&[String], &[String]) -> bool) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    for Module { path, mentions, .. } in modules() {
        let wrong = mentions.iter().filter(|mention| is_wrong(&path, mention));
        found.extend(wrong.map(|it| format!("{} uses {}", path.join("::"), it.join("::"))));
    }
    found
}

fn is_core(path: &[String]) -> bool {
    layer(&path[1]) > layer(LOWEST_WITH_IO)
}

#[test]
fn imports_go_down_the_layers() {
    let wrong = imports_where(|from, to| {
        to[0] == "crate" && to[1] != from[1] && layer(&to[1]) <= layer(&from[1])
    });
    assert_eq!(wrong, BTreeSet::new());
}

#[test]
fn no_folders_and_no_three_files_import_each_other() {
    assert_eq!(circles::forbidden(&modules()), BTreeSet::new());
}

#[test]
fn the_core_does_no_io() {
    let mut wrong = imports_where(|from, to| {
        is_core(from) && IO_MODULES.iter().any(|it| to.join("::").starts_with(it))
    });
    for Module { path, code, .. } in modules().iter().filter(|it| is_core(&it.path)) {
        let calls = IO_CALLS.iter().filter(|&call| code.contains(call));
        wrong.extend(calls.map(|call| format!("{} calls {call}", path.join("::"))));
    }
    assert_eq!(wrong, BTreeSet::new());
}

#[test]
fn only_the_table_knows_the_code_of_a_language() {
    let is_of_a_language = |path: &[String]| {
        let crates = ["ruff_", "oxc_", "tree_sitter_", "ts_parser_"];
        path[0] != "tree_sitter_language" && crates.iter().any(|it| path[0].starts_with(it))
    };
    let wrong = imports_where(|from, to| match (from.get(1..3), to.get(1..3)) {
        (Some([own_top, own]), Some([top, id])) if own_top == "languages" && top == own_top => {
            own != id
        }
        _ => from[1] != "languages" && is_of_a_language(to),
    });
    assert_eq!(wrong, BTreeSet::new());
}
