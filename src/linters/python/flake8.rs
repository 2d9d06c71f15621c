//! The `[flake8]` section of the nearest file that has one.

use std::path::Path;

use super::pep8_naming::{Data, Settings};
use crate::linters::common::{below, data, everything, loose_glob_matches, nearest};
use crate::linters::formats::words;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const FILES: &[&str] = &["setup.cfg", "tox.ini", ".flake8"];

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(layer) = nearest(inquiry, FILES, terms, |it| it.value["flake8"].is_object()) else {
        return;
    };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let (section, file) = (&layer.value["flake8"], &layer.file);
    let list =
        |key: &str| [words(&section[key]), words(&section[format!("extend-{key}")])].concat();
    let path = below(inquiry, layer.folder());
    let mut matches =
        |glob: &str, path: &Path| loose_glob_matches(inquiry, glob, path, file, terms);
    let mut steps = path.ancestors().filter(|it| *it != Path::new(""));
    if steps.any(|step| list("exclude").iter().any(|glob| matches(glob, step))) {
        return terms.permit(everything(format!("the excluded paths in {file}")));
    }
    // Only the longest glob that matches counts.
    let by_glob = codes_by_glob(&words(&section["per-file-ignores"]));
    let here = by_glob.into_iter().filter(|(glob, _)| matches(glob, &path));
    let settings = Settings {
        ignored_here: here.max_by_key(|(glob, _)| glob.len()).unwrap_or_default().1,
        verdicts: Settings::decide(&data, &list("select"), &list("ignore")).collect(),
        ignored_names: list("ignore-names"),
        class_decorators: list("classmethod-decorators"),
        static_decorators: list("staticmethod-decorators"),
    };
    settings.translate(inquiry, &data, file, terms);
}

/// Reads `a.py b.py: N801 N802 c.py:N803`.
fn codes_by_glob<'w>(words: &[&'w str]) -> Vec<(&'w str, Vec<&'w str>)> {
    let is_code =
        |word: &str| word.chars().all(|it| it.is_ascii_uppercase() || it.is_ascii_digit());
    let parts = words.iter().flat_map(|word| word.split(':')).filter(|it| !it.is_empty());
    let parts: Vec<_> = parts.collect();
    let mut runs = parts.chunk_by(|a, b| is_code(a) == is_code(b));
    let pairs = std::iter::from_fn(|| runs.next().zip(runs.next()));
    pairs.flat_map(|(globs, codes)| globs.iter().map(|&glob| (glob, codes.to_vec()))).collect()
}
