//! `.eslintrc` files, of which each adds to those above it.

use std::path::Path;

use serde_json::Value;

use super::globs;
use super::rules::Rules;
use crate::linters::common::{
    Layer, base, below, ignoring, ignoring_in_file, layers, load, nearest,
};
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
        for layer in layers(inquiry, top, terms, |it| local_bases(section(it))) {
            let verdict = ignoring(strings(&section(&layer)["ignorePatterns"]), &path);
            note(&mut rules, &layer.file, verdict);
            add(inquiry, section(&layer), &path, &layer, &mut rules, terms);
        }
    }
    let listing = ignoring_in_file(inquiry, ".eslintignore").or_else(|| {
        let package =
            nearest(inquiry, &["package.json"], terms, |it| it.value["eslintIgnore"].is_array())?;
        let path = below(inquiry, package.folder());
        Some((package.file, ignoring(strings(&package.value["eslintIgnore"]), &path)))
    });
    listing.into_iter().for_each(|(file, verdict)| note(&mut rules, &file, verdict));
    rules
}

/// A later list may bring back what an earlier one ignores.
fn note(rules: &mut Rules, file: &str, verdict: Option<bool>) {
    if let Some(is_ignored) = verdict {
        rules.ignored_by = is_ignored.then(|| file.to_owned());
    }
}

fn add(
    inquiry: &Inquiry<'_>,
    block: &Value,
    path: &Path,
    layer: &Layer,
    rules: &mut Rules,
    terms: &mut Terms,
) {
    rules.add(&block["rules"], &layer.file);
    for inner in items(&block["overrides"]) {
        let mut matches = |key: &str| {
            strings(&inner[key]).any(|glob| {
                let depth = if glob.contains('/') { "" } else { "**/" };
                globs::matches(inquiry, &[depth, glob].concat(), path, &layer.file, terms)
            })
        };
        if !matches("files") || matches("excludedFiles") {
            continue;
        }
        for written in local_bases(inner) {
            let Some(top) = base(inquiry, layer, written, terms) else { continue };
            for it in layers(inquiry, top, terms, |it| local_bases(section(it))) {
                rules.add(&section(&it)["rules"], &it.file);
            }
        }
        add(inquiry, inner, path, layer, rules, terms);
    }
}

/// The others are installed packages.
fn local_bases(block: &Value) -> Vec<&str> {
    strings(&block["extends"]).filter(|it| it.starts_with('.')).collect()
}

fn section(layer: &Layer) -> &Value {
    if layer.path.ends_with("package.json") { &layer.value["eslintConfig"] } else { &layer.value }
}
