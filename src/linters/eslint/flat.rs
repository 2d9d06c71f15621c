//! `eslint.config.js`: a list of blocks, each for some files.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::globs;
use super::rules::Rules;
use crate::linters::common::{Layer, MOST_LAYERS, base, below, nearest, steps};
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
    top: &'r Layer,
    terms: &'r mut Terms,
    /// For the file and each folder above it, whether the last glob about it ignores it.
    ignored: Vec<bool>,
    imports: usize,
    rules: Rules,
}

pub fn rules(inquiry: &Inquiry<'_>, terms: &mut Terms) -> Option<Rules> {
    let top = &nearest(inquiry, FILES, terms, |_| true)?;
    let ignored = vec![false; inquiry.path.iter().count()];
    let mut reading = Reading { inquiry, top, terms, ignored, imports: 0, rules: Rules::default() };
    reading.block(&top.value, top);
    if reading.ignored.contains(&true) {
        reading.rules.ignored_by = Some(top.file.clone());
    }
    Some(reading.rules)
}

impl Reading<'_> {
    /// `layer` is the file that it stands in.
    fn block(&mut self, block: &Value, layer: &Layer) {
        let Some(keys) = block.as_object() else {
            return block.as_array().into_iter().flatten().for_each(|it| self.block(it, layer));
        };
        let Some(path) = &self.path_from(block) else { return };
        match block["()"].as_str() {
            Some("globalIgnores") => self.ignore(&block["arguments"][0], path),
            Some("require") => self.import(&block["arguments"][0], layer),
            // Helpers such as `defineConfig` pass their arguments on.
            Some(_) => self.block(&block["arguments"], layer),
            None if keys.keys().all(|key| ["ignores", "name", "basePath"].contains(&&**key)) => {
                self.ignore(&block["ignores"], path);
            }
            None if self.applies(block, path) => {
                self.block(&block["extends"], layer);
                self.rules.add(&block["rules"], &layer.file);
            }
            None => {}
        }
    }

    /// The path of the source from where the block's globs start, if it lies there.
    fn path_from(&self, block: &Value) -> Option<PathBuf> {
        let start = block["basePath"].as_str().unwrap_or_default().trim_start_matches("./");
        let path = below(self.inquiry, self.top.folder());
        let start = if start == "." { "" } else { start };
        Some(path.strip_prefix(start).ok()?.to_owned())
    }

    fn import(&mut self, written: &Value, layer: &Layer) {
        let Some(written) = written.as_str().filter(|it| it.starts_with('.')) else { return };
        self.imports += 1;
        if self.imports <= MOST_LAYERS
            && let Some(imported) = base(self.inquiry, layer, written, self.terms)
        {
            self.block(&imported.value, &imported);
        }
    }

    fn ignore(&mut self, globs: &Value, path: &Path) {
        for (height, step) in steps(path).enumerate() {
            if let Some(is_ignored) = self.verdict(globs, step, height > 0) {
                self.ignored[height] = is_ignored;
            }
        }
    }

    fn applies(&mut self, block: &Value, path: &Path) -> bool {
        let is_spared = self.verdict(&block["ignores"], path, false) == Some(true);
        let Some(files) = block.get("files") else { return !is_spared };
        if files.is_null() || items(files).iter().any(|it| !it.is_string() && !it.is_array()) {
            self.terms.pass_over(format!("{}: `files` that are computed", self.top.file));
        }
        // Within an inner list, all must match.
        let mut matches = |all: &Value| {
            strings(all).next().is_some()
                && strings(all).all(|it| self.matches(it, path, false) != it.starts_with('!'))
        };
        !is_spared && items(files).iter().any(&mut matches)
    }

    /// The last glob that matches decides.
    fn verdict(&mut self, globs: &Value, path: &Path, is_folder: bool) -> Option<bool> {
        let matching = strings(globs).filter(|glob| self.matches(glob, path, is_folder));
        matching.last().map(|glob| !glob.starts_with('!'))
    }

    fn matches(&mut self, glob: &str, path: &Path, is_folder: bool) -> bool {
        let plain = glob.trim_start_matches('!').trim_end_matches('/');
        (is_folder || !glob.ends_with('/'))
            && globs::matches(self.inquiry, plain, path, &self.top.file, self.terms)
    }
}
