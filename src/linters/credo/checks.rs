//! What Credo's default configuration leaves out: paths, checks and names.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use super::literal::{REGEX, elixir};
use crate::linters::common::{
    Cover, below, data, everything, first_file, glob_covers, is_found, named, permit_those_off,
    rooted,
};
use crate::linters::formats::items;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const FILES: &[&str] = &[".credo.exs", "config/.credo.exs"];

#[derive(Deserialize)]
struct Data {
    /// What the name of each check starts with.
    namespace: String,
    /// The names that `allow_acronyms` passes.
    acronyms: String,
    checks: BTreeMap<String, Cover>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let found = inquiry.folders().find_map(|it| Some((it, first_file(inquiry, it, FILES)?)));
    let Some((folder, settings)) = found else { return };
    let Some(top) = inquiry.parsed(&settings, terms, elixir) else { return };
    let Some(config) = items(&top["configs"]).iter().find(|it| it["name"] == "default") else {
        return;
    };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let (file, path) = (inquiry.shown(&settings), below(inquiry, folder));
    let lists = |paths: &Value, terms: &mut Terms| {
        items(paths).iter().any(|it| match (it.as_str(), it[REGEX].as_str()) {
            (Some(glob), _) => {
                let glob = glob.trim_start_matches("./").trim_end_matches('/');
                glob_covers(inquiry, glob, &path, &file, terms)
            }
            (_, Some(regex)) => is_found(inquiry, regex, &rooted(inquiry, folder), &file, terms),
            _ => false,
        })
    };
    if lists(&config["files"]["excluded"], terms) {
        return terms.permit(everything(format!("the paths in {file}")));
    }
    let checks = &config["checks"];
    let options = |check: &str| options(checks, &format!("{}.{check}", data.namespace));
    permit_those_off(inquiry, &file, checks["enabled"].is_array(), terms, |check| {
        options(check).map(|it| *it != false)
    });
    for (check, cover) in &data.checks {
        let Some(options) = options(check) else { continue };
        let (place, files) = (format!("{check} in {file}"), &options["files"]);
        let is_included = !files["included"].is_array() || lists(&files["included"], terms);
        if !is_included || lists(&files["excluded"], terms) {
            terms.permit(cover.permit(place));
            continue;
        }
        let ignored = items(&options["ignore"]).iter().filter_map(|it| match it.as_str() {
            Some(name) => Some(format!("^{}$", regex::escape(name))),
            None => it[REGEX].as_str().map(str::to_owned),
        });
        let acronyms = (options["allow_acronyms"] == true).then(|| data.acronyms.clone());
        if let Some(names) = named(inquiry, ignored.chain(acronyms), &place, terms) {
            terms.permit(cover.narrowed(&names).permit(place));
        }
    }
}

/// What is given with `check` if it is named, and `false` if it is off.
fn options<'c>(checks: &'c Value, check: &str) -> Option<&'c Value> {
    let within = |list: &'c Value| list.as_array()?.iter().find(|it| it[0] == check);
    let given = || [&checks["extra"], &checks["enabled"], checks].into_iter().find_map(within);
    match within(&checks["disabled"]) {
        Some(_) => Some(&Value::Bool(false)),
        None => given().map(|it| &it[1]),
    }
}
