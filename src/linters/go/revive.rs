//! The paths and names that revive is told to pass over.

use serde_json::Value;

use super::verdicts::{Data, option};
use crate::linters::common::{Layer, below, everything, glob_covers, is_found};
use crate::linters::formats::{items, strings};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::paths::portable;

/// `rules` are the settings of each rule, by its name.
pub fn permit(
    inquiry: &Inquiry<'_>,
    data: &Data,
    layer: &Layer,
    settings: &Value,
    rules: &[(&str, &Value)],
    terms: &mut Terms,
) {
    let (file, path) = (&layer.file, below(inquiry, layer.folder()));
    let excludes = |block: &Value, terms: &mut Terms| {
        strings(option(block, "exclude")).any(|it| match it.strip_prefix('~') {
            Some(source) => is_found(inquiry, source, &portable(&path), file, terms),
            None if it == "TEST" => portable(&path).ends_with("_test.go"),
            None => {
                let glob = it.trim_start_matches("./").trim_end_matches("/...");
                glob_covers(inquiry, glob, &path, file, terms)
            }
        })
    };
    if excludes(settings, terms) {
        return terms.permit(everything(format!("the excluded paths in {file}")));
    }
    for &(name, rule) in rules {
        let reason = || format!("{name} in {file}");
        for check in data.checks.values().filter(|it| it.revive == name) {
            if excludes(rule, terms) {
                terms.permit(check.cover.permit(reason()));
            }
        }
        let mut options = items(option(rule, "arguments")).iter().flat_map(items);
        if options.any(|it| *option(it, "upperCaseConst") == true) {
            terms.permit(data.shouted.permit(reason()));
        }
    }
}
