//! `.eslintrc` files, of which each adds to those above it.

use std::path::Path;

use serde_json::Value;

use super::rules::Rules;
use crate::linters::common::{Layer, below, glob_matches, ignoring_file, is_ignored, layers, load};
use crate::linters::formats::{items, strings};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const FILES: [&str; 7] = [
    ".eslintrc.js",
    ".eslintrc.cjs",
    ".eslintrc.yaml",
    ".eslintrc.yml",
    ".eslintrc.json",
    ".eslintrc",
    "package.json",
];

pub fn rules(inquiry: &Inquiry<'_>, terms: &mut Terms) -> Rules {
    let mut cascade = Vec::new();
    for folder in inquiry.folders() {
        let mut found = FILES.iter().filter_map(|name| load(inquiry, folder.join(name), terms));
        cascade.extend(found.find(|it| section(it).is_object()));
        if cascade.last().is_some_and(|it| section(it)["root"] == true) {
            break;
        }
    }
    let mut rules = Rules::default();
    for top in cascade.into_iter().rev() {
        // Globs start from the file that ESLint found, even in what that extends.
        let path = below(inquiry, top.folder());
        for layer in layers(inquiry, top, terms, local_bases) {
            if is_ignored(strings(&section(&layer)["ignorePatterns"]), &path) {
                rules.ignored_by = Some(layer.file.clone());
            }
            add(inquiry, section(&layer), &path, &layer.file, &mut rules, terms);
        }
    }
    rules.ignored_by = ignoring_file(inquiry, ".eslintignore").or(rules.ignored_by);
    rules
}

fn add(
    inquiry: &Inquiry<'_>,
    block: &Value,
    path: &Path,
    file: &str,
    rules: &mut Rules,
    terms: &mut Terms,
) {
    rules.add(&block["rules"], file);
    for inner in items(&block["overrides"]) {
        let mut matches = |key: &str| {
            strings(&inner[key]).any(|glob| {
                let depth = if glob.contains('/') { "" } else { "**/" };
                let glob = [depth, glob.trim_start_matches("./")].concat();
                glob_matches(inquiry, &glob, path, file, terms)
            })
        };
        if matches("files") && !matches("excludedFiles") {
            add(inquiry, inner, path, file, rules, terms);
        }
    }
}

/// The others are installed packages.
fn local_bases(layer: &Layer) -> Vec<&str> {
    strings(&section(layer)["extends"]).filter(|it| it.starts_with('.')).collect()
}

fn section(layer: &Layer) -> &Value {
    if layer.path.ends_with("package.json") { &layer.value["eslintConfig"] } else { &layer.value }
}
