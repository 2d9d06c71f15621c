//! The `[flake8]` section of the nearest file that has one.

use std::path::Path;

use super::pep8_naming::{Data, Settings};
use crate::linters::common::{below, data, everything, glob_pattern, is_found, nearest, steps};
use crate::linters::formats::words;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::paths::portable;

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
    let mut fits =
        |glob: &str, text: &str| is_found(inquiry, &glob_pattern(glob), text, file, terms);
    let picked = words(&section["filename"]);
    let is_picked = picked.iter().any(|glob| fits(glob, &format!("./{}", portable(&path))));
    let mut matches = |glob: &str, path: &Path| {
        let (glob, name) = (anchored(glob), path.file_name().unwrap_or_default());
        fits(&glob, &name.to_string_lossy()) || fits(&glob, &format!("/{}", portable(path)))
    };
    if (!picked.is_empty() && !is_picked)
        || steps(&path).any(|step| list("exclude").iter().any(|glob| matches(glob, step)))
    {
        return terms.permit(everything(format!("the excluded paths in {file}")));
    }
    // Only the longest glob that matches counts, and one with a folder is the longer.
    let by_glob = codes_by_glob(&words(&section["per-file-ignores"]));
    let here = by_glob.into_iter().filter(|(glob, _)| matches(glob, &path));
    let longest = here.max_by_key(|(glob, _)| (glob.contains('/'), anchored(glob).len()));
    // Without `select`, all checks of an installed plug-in are on.
    let by_default = if section["select"].is_null() { &[""][..] } else { &[] };
    let selected = [&list("select"), by_default].concat();
    let settings = Settings {
        ignored_here: longest.unwrap_or_default().1,
        verdicts: Settings::decide(&data, &selected, &list("ignore")).collect(),
        ignored_names: list("ignore-names"),
        class_decorators: list("classmethod-decorators"),
        static_decorators: list("staticmethod-decorators"),
    };
    settings.translate(inquiry, &data, file, terms);
}

/// Flake8 makes a glob with a `/` absolute.
fn anchored(glob: &str) -> String {
    match glob.contains('/') {
        true => format!("/{}", glob.trim_start_matches("./").trim_end_matches('/')),
        false => glob.to_owned(),
    }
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
