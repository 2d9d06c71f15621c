//! `eslint.config.js`: a list of blocks, each for some files.

use std::path::Path;

use serde_json::Value;

use super::rules::Rules;
use crate::linters::common::{Layer, below, glob_matches, nearest};
use crate::linters::formats::{items, strings};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const FILES: &[&str] = &[
    "eslint.config.js",
    "eslint.config.mjs",
    "eslint.config.cjs",
    "eslint.config.ts",
    "eslint.config.mts",
    "eslint.config.cts",
];

struct Reading<'r> {
    inquiry: &'r Inquiry<'r>,
    layer: &'r Layer,
    path: &'r Path,
    terms: &'r mut Terms,
    ignores: Vec<&'r str>,
    rules: Rules,
}

pub fn rules(inquiry: &Inquiry<'_>, terms: &mut Terms) -> Option<Rules> {
    let layer = &nearest(inquiry, FILES, terms, |_| true)?;
    let path = &below(inquiry, layer.folder());
    let mut reading =
        Reading { inquiry, layer, path, terms, ignores: Vec::new(), rules: Rules::default() };
    reading.block(&layer.value);
    let ignores = std::mem::take(&mut reading.ignores);
    let mut steps = path.ancestors().filter(|it| *it != Path::new(""));
    if steps.any(|step| reading.is_listed(ignores.iter().copied(), step)) {
        reading.rules.ignored_by = Some(layer.file.clone());
    }
    Some(reading.rules)
}

impl<'r> Reading<'r> {
    fn block(&mut self, block: &'r Value) {
        let Some(keys) = block.as_object() else {
            return block.as_array().into_iter().flatten().for_each(|it| self.block(it));
        };
        match block["()"].as_str() {
            Some("globalIgnores") => self.ignores.extend(strings(&block["arguments"][0])),
            // Helpers such as `defineConfig` pass their arguments on.
            Some(_) => self.block(&block["arguments"]),
            None if keys.keys().all(|key| key == "ignores" || key == "name") => {
                self.ignores.extend(strings(&block["ignores"]));
            }
            None if self.applies(block) => {
                self.block(&block["extends"]);
                self.rules.add(&block["rules"], &self.layer.file);
            }
            None => {}
        }
    }

    fn applies(&mut self, block: &Value) -> bool {
        let Some(files) = block.get("files") else {
            return !self.is_listed(strings(&block["ignores"]), self.path);
        };
        if files.is_null() || items(files).iter().any(|it| !it.is_string() && !it.is_array()) {
            self.terms.pass_over(format!("{}: `files` that are computed", self.layer.file));
        }
        // Within an inner list, all must match.
        let mut matches = |all: &Value| {
            strings(all).next().is_some()
                && strings(all).all(|glob| match glob.strip_prefix('!') {
                    Some(glob) => !self.matches(glob, self.path),
                    None => self.matches(glob, self.path),
                })
        };
        items(files).iter().any(&mut matches)
            && !self.is_listed(strings(&block["ignores"]), self.path)
    }

    /// The last glob that matches decides.
    fn is_listed<'g>(&mut self, globs: impl Iterator<Item = &'g str>, path: &Path) -> bool {
        let matching = globs.filter(|glob| self.matches(glob.trim_start_matches('!'), path));
        matching.last().is_some_and(|glob| !glob.starts_with('!'))
    }

    fn matches(&mut self, glob: &str, path: &Path) -> bool {
        let glob = glob.trim_start_matches("./").trim_end_matches('/');
        glob_matches(self.inquiry, glob, path, &self.layer.file, self.terms)
    }
}
