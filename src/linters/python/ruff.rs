//! Ruff's nearest file, and those that it extends.

use std::path::Path;

use serde_json::Value;

use super::pep8_naming::{Data, Settings};
use crate::linters::common::{Layer, below, data, everything, layers, loose_glob_matches, nearest};
use crate::linters::formats::strings;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const FILES: &[&str] = &[".ruff.toml", "ruff.toml", "pyproject.toml"];

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(top) = nearest(inquiry, FILES, terms, |it| section(it).is_object()) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let file = top.file.clone();
    let chain = layers(inquiry, top, terms, |it| strings(&section(it)["extend"]).collect());
    if is_excluded(inquiry, &chain, terms) {
        return terms.permit(everything(format!("the excluded paths in {file}")));
    }
    let mut settings = Settings::default();
    for layer in &chain {
        let both =
            |keys: [&str; 2]| Vec::from_iter(keys.iter().flat_map(|it| strings(lint(layer, it))));
        if lint(layer, "select").is_array() {
            settings.verdicts.clear();
        }
        let (selected, ignored) =
            (both(["select", "extend-select"]), both(["ignore", "extend-ignore"]));
        settings.verdicts.extend(Settings::decide(&data, &selected, &ignored));
    }
    for (layer, globs) in in_force(&chain, "per-file-ignores", lint) {
        let path = below(inquiry, layer.folder());
        for (glob, codes) in globs.as_object().into_iter().flatten() {
            let plain = glob.strip_prefix('!');
            let matches = loose_glob_matches(inquiry, plain.unwrap_or(glob), &path, &file, terms);
            settings.ignored_here.extend(strings(codes).filter(|_| matches != plain.is_some()));
        }
    }
    let list = |key| {
        let values = in_force(&chain, key, |layer, key| &lint(layer, "pep8-naming")[key]);
        values.into_iter().flat_map(|(_, it)| strings(it)).collect()
    };
    settings.ignored_names = list("ignore-names");
    settings.class_decorators = list("classmethod-decorators");
    settings.static_decorators = list("staticmethod-decorators");
    settings.translate(inquiry, &data, &file, terms);
}

fn is_excluded(inquiry: &Inquiry<'_>, chain: &[Layer], terms: &mut Terms) -> bool {
    let mut matches = |layer: &Layer, globs: &Value, path: &Path| {
        strings(globs).any(|glob| loose_glob_matches(inquiry, glob, path, &layer.file, terms))
    };
    let of_all = in_force(chain, "exclude", |layer, key| &section(layer)[key]);
    let of_lint = in_force(chain, "exclude", |layer, key| &section(layer)["lint"][key]);
    of_lint.iter().any(|(layer, globs)| matches(layer, globs, &below(inquiry, layer.folder())))
        || of_all.iter().any(|(layer, globs)| {
            let path = below(inquiry, layer.folder());
            path.ancestors().any(|step| step != Path::new("") && matches(layer, globs, step))
        })
}

/// The last value of `key`, and every value of its `extend-` form.
fn in_force<'l>(
    chain: &'l [Layer],
    key: &str,
    get: impl Fn(&'l Layer, &str) -> &'l Value,
) -> Vec<(&'l Layer, &'l Value)> {
    let given = |key: &str| -> Vec<_> {
        chain.iter().map(|layer| (layer, get(layer, key))).filter(|it| !it.1.is_null()).collect()
    };
    given(key).pop().into_iter().chain(given(&format!("extend-{key}"))).collect()
}

fn section(layer: &Layer) -> &Value {
    if layer.path.ends_with("pyproject.toml") { &layer.value["tool"]["ruff"] } else { &layer.value }
}

/// Older versions had at the top what is now under `lint`.
fn lint<'l>(layer: &'l Layer, key: &str) -> &'l Value {
    section(layer)["lint"].get(key).unwrap_or(&section(layer)[key])
}
