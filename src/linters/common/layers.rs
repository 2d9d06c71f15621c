//! Files of settings as JSON values, and the files that they build on.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value;

use super::places::within;
use crate::linters::formats::{hcl, ini, json, script, toml, yaml};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

/// Bounds the files that one file builds on.
pub const MOST_LAYERS: usize = 32;

#[derive(Clone)]
pub struct Layer {
    pub path: PathBuf,
    /// Its path as it is shown.
    pub file: String,
    pub value: Arc<Value>,
}

impl Layer {
    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }
}

/// Reads the file in the format that its name shows.
pub fn load(inquiry: &Inquiry<'_>, path: PathBuf, terms: &mut Terms) -> Option<Layer> {
    let name = path.file_name()?.to_str()?;
    let value =
        inquiry.parsed(&path, terms, |text| match name.rsplit('.').next().unwrap_or(name) {
            "toml" | "conf" => toml(text),
            "json" | "jsonc" | "swift-format" => json(text),
            "cfg" | "ini" | "flake8" | "pylintrc" | "sqlfluff" => ini(text),
            "js" | "cjs" | "mjs" | "ts" | "cts" | "mts" => script(text),
            "hcl" => hcl(text),
            "eslintrc" => json(text).or_else(|_| yaml(text)),
            // RuboCop fills in a template first.
            _ => yaml(&Vec::from_iter(text.lines().filter(|it| !it.contains("<%"))).join("\n")),
        })?;
    Some(Layer { file: inquiry.shown(&path), path, value })
}

/// In the innermost folder that has one, the first of `names` that `is_for_tool`.
pub fn nearest(
    inquiry: &Inquiry<'_>,
    names: &[&str],
    terms: &mut Terms,
    is_for_tool: impl Fn(&Layer) -> bool,
) -> Option<Layer> {
    let present = present(inquiry, names);
    present.0.iter().filter_map(|path| load(inquiry, path.clone(), terms)).find(is_for_tool)
}

/// What [`nearest`] gives, and then the same for each folder above it.
pub fn surrounding(
    inquiry: &Inquiry<'_>,
    names: &[&str],
    terms: &mut Terms,
    is_for_tool: impl Fn(&Layer) -> bool,
) -> Vec<Layer> {
    let mut found = Vec::<Layer>::new();
    for path in &present(inquiry, names).0 {
        if found.last().is_none_or(|it| path.parent() != Some(it.folder())) {
            found.extend(load(inquiry, path.clone(), terms).filter(&is_for_tool));
        }
    }
    found
}

struct Present(Vec<PathBuf>);

fn present(inquiry: &Inquiry<'_>, names: &[&str]) -> Arc<Present> {
    let key = inquiry.path.with_file_name(names.join("\0"));
    inquiry.neighbours.remember(&key, |neighbours| {
        let paths = inquiry.folders().flat_map(|folder| names.iter().map(|name| folder.join(name)));
        Present(paths.filter(|it| neighbours.is_file(it)).collect())
    })
}

/// The file that `layer` builds on as `written`, or a note that it cannot be read.
pub fn base(
    inquiry: &Inquiry<'_>,
    layer: &Layer,
    written: &str,
    terms: &mut Terms,
) -> Option<Layer> {
    // Node finds a module without its extension too.
    let mut paths = ["", ".js", ".json", "/index.js"]
        .into_iter()
        .filter_map(|ending| within(inquiry, layer.folder(), &[written, ending].concat()));
    let found = paths.find(|it| inquiry.neighbours.is_file(it));
    let base = found.and_then(|path| load(inquiry, path, terms));
    if base.is_none() {
        pass_over(layer, written, terms);
    }
    base
}

fn pass_over(layer: &Layer, written: &str, terms: &mut Terms) {
    terms.pass_over(format!("{}: `{written}`, which it extends", layer.file));
}

/// `top` after all that it builds on, whose paths `bases` gives.
pub fn layers(
    inquiry: &Inquiry<'_>,
    top: Layer,
    terms: &mut Terms,
    bases: impl Fn(&Layer) -> Vec<&str>,
) -> Vec<Layer> {
    let (mut found, mut pending) = (Vec::<Layer>::new(), vec![top]);
    while let Some(layer) = pending.pop() {
        for written in bases(&layer) {
            let Some(base) = base(inquiry, &layer, written, terms) else { continue };
            if found.len() + pending.len() < MOST_LAYERS
                && found.iter().chain([&layer]).all(|it| it.path != base.path)
            {
                pending.push(base);
            } else {
                pass_over(&layer, written, terms);
            }
        }
        found.push(layer);
    }
    found.reverse();
    found
}

/// Maps merge, and any other value replaces the earlier one.
pub fn overlay(base: &mut Value, over: &Value) {
    match (base, over) {
        (Value::Object(base), Value::Object(over)) => {
            over.iter().for_each(|(key, it)| overlay(base.entry(key).or_insert(Value::Null), it));
        }
        (base, over) => base.clone_from(over),
    }
}
