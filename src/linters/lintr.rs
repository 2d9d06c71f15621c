//! `.lintr`, as far as it is literal.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::common::{Cover, below, data, everything, glob_covers, named, nearest_text};
use super::formats::{bracketed, quoted};
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::names::Case;

const LINTER: &str = "object_name_linter";

#[derive(Deserialize)]
struct Data {
    cased: Cover,
    styles: BTreeMap<String, Case>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some((folder, file, text)) = nearest_text(inquiry, &[".lintr"]) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let dense: String = text.split_whitespace().collect();
    let exclusions =
        ["exclusions:list", "exclusions:c"].iter().find_map(|it| bracketed(&dense, it));
    let (path, exclusions) = (below(inquiry, folder), exclusions.unwrap_or_default());
    // A path may be followed by the lines or the linters that are excluded in it.
    let is_whole = |written: &&str| {
        let rest = exclusions.split_once(&format!("{written}\"="));
        rest.is_none_or(|(_, rest)| {
            let own = bracketed(rest, "list").unwrap_or_default();
            rest.starts_with("Inf") || own.contains("object_name_linter=Inf")
        })
    };
    let mut globs = quoted(exclusions).filter(is_whole).map(|it| it.trim_end_matches('/'));
    if globs.any(|glob| glob_covers(inquiry, glob, &path, &file, terms)) {
        return terms.permit(everything(format!("the paths in {file}")));
    }
    if dense.contains(&format!("{LINTER}=NULL")) {
        return terms.permit(data.cased.permit(format!("{LINTER} being off in {file}")));
    }
    let Some(arguments) =
        bracketed(&dense, &format!("{LINTER}={LINTER}")).or_else(|| bracketed(&dense, LINTER))
    else {
        return;
    };
    let (place, regexes) = (format!("{LINTER} in {file}"), arguments.split_once("regexes="));
    let cases: Vec<_> = quoted(arguments).filter_map(|it| data.styles.get(it).copied()).collect();
    if !cases.is_empty() {
        let style = data.cased.demand(place.clone()).cases(cases);
        terms.demand(style.set("dots", [true]).set("trim", ["._"]));
    }
    let patterns = quoted(regexes.map_or("", |it| it.1)).map(|it| it.replace("\\\\", "\\"));
    if let Some(names) = named(inquiry, patterns, &place, terms) {
        terms.permit(data.cased.narrowed(&names).permit(place));
    }
}
