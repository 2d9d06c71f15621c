//! Ruff's nearest file, and those that it extends.

use std::path::Path;

use serde_json::Value;

use super::pep8_naming::{Data, Settings};
use crate::linters::common::{
    Layer, below, data, everything, layers, loose_glob_matches, steps, surrounding,
};
use crate::linters::formats::strings;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::paths::relative;

const FILES: &[&str] = &[".ruff.toml", "ruff.toml", "pyproject.toml"];

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let tops = surrounding(inquiry, FILES, terms, |it| section(it).is_object());
    let Some(file) = tops.first().map(|it| it.file.clone()) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let chain_of = |top: &Layer, terms: &mut Terms| {
        layers(inquiry, top.clone(), terms, |it| strings(&section(it)["extend"]).collect())
    };
    let chain = chain_of(&tops[0], terms);
    // Ruff never gets to the settings in a folder that those above it exclude.
    let mut pairs = tops.iter().zip(&tops[1..]);
    let outer =
        pairs.find(|(inner, it)| excludes(inquiry, &chain_of(it, terms), inner.folder(), terms));
    let excluding =
        outer.map(|it| &it.1.file).or(is_left_out(inquiry, &chain, terms).then_some(&file));
    if let Some(file) = excluding {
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
    // Here even a list that starts with `extend-` replaces that of a base.
    let list = |key: &str| -> Vec<_> {
        let last = chain.iter().rev().find_map(|it| lint(it, "pep8-naming").get(key));
        last.into_iter().flat_map(strings).collect()
    };
    settings.ignored_names = [list("ignore-names"), list("extend-ignore-names")].concat();
    settings.class_decorators = list("classmethod-decorators");
    settings.static_decorators = list("staticmethod-decorators");
    settings.translate(inquiry, &data, &file, terms);
}

fn is_left_out(inquiry: &Inquiry<'_>, chain: &[Layer], terms: &mut Terms) -> bool {
    let mut lists = |(layer, globs): &(&Layer, &Value)| {
        matches(inquiry, layer, globs, &below(inquiry, layer.folder()), terms)
    };
    let included = in_force(chain, "include", |layer, key| &section(layer)[key]);
    let is_narrowed = chain.iter().any(|it| section(it)["include"].is_array());
    (is_narrowed && !included.iter().any(&mut lists))
        || in_force(chain, "exclude", |layer, key| &section(layer)["lint"][key]).iter().any(lists)
        || excludes(inquiry, chain, inquiry.path, terms)
}

/// Whether they exclude `path`, or a folder above it.
fn excludes(inquiry: &Inquiry<'_>, chain: &[Layer], path: &Path, terms: &mut Terms) -> bool {
    in_force(chain, "exclude", |layer, key| &section(layer)[key]).iter().any(|(layer, globs)| {
        steps(&relative(path, layer.folder())).any(|it| matches(inquiry, layer, globs, it, terms))
    })
}

fn matches(
    inquiry: &Inquiry<'_>,
    layer: &Layer,
    globs: &Value,
    path: &Path,
    terms: &mut Terms,
) -> bool {
    strings(globs).any(|glob| loose_glob_matches(inquiry, glob, path, &layer.file, terms))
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
