//! PHP_CodeSniffer's ruleset, and those of the project that it refers to.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Table;

use super::common::{Cover, data, everything, first_file, is_found, rooted, within};
use super::entry::Entry;
use super::formats::{Element, xml};
use super::inquiry::Inquiry;
use super::terms::Terms;

const FILES: &[&str] = &[".phpcs.xml", "phpcs.xml", ".phpcs.xml.dist", "phpcs.xml.dist"];
const MOST_RULESETS: usize = 16;

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Check>,
    /// By standard or sniff, the conventions that it asks for.
    styles: Vec<Style>,
}

#[derive(Deserialize)]
struct Check {
    #[serde(flatten)]
    cover: Cover,
    sniffs: Vec<String>,
}

#[derive(Deserialize)]
struct Style {
    #[serde(rename = "in")]
    sources: Vec<String>,
    convention: Table,
}

#[derive(Default)]
struct Ruleset {
    /// Standards, categories and sniffs.
    included: Vec<String>,
    excluded: Vec<String>,
    ignores_file: bool,
    read: Vec<PathBuf>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(path) = inquiry.folders().find_map(|it| first_file(inquiry, it, FILES)) else {
        return;
    };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let (file, mut ruleset) = (inquiry.shown(&path), Ruleset::default());
    ruleset.add(inquiry, path, terms);
    if ruleset.ignores_file {
        return terms.permit(everything(format!("an exclude-pattern in {file}")));
    }
    for Check { cover, sniffs } in data.checks.values() {
        let is_off = |sniff: &&String| {
            ruleset.excluded.iter().any(|it| is_within(sniff, it) || is_within(it, sniff))
        };
        let is_picked = |sniff: &String| ruleset.included.contains(sniff) && !is_off(&sniff);
        if let Some(sniff) = sniffs.iter().find(is_off).filter(|_| !sniffs.iter().any(is_picked)) {
            terms.permit(cover.permit(format!("{sniff} being off in {file}")));
        }
    }
    for Style { sources, convention } in &data.styles {
        if let Some(source) = sources.iter().find(|it| ruleset.included.contains(it)) {
            terms.demand(Entry::new(format!("{source} in {file}")).and(convention));
        }
    }
}

impl Ruleset {
    fn add(&mut self, inquiry: &Inquiry<'_>, path: PathBuf, terms: &mut Terms) {
        if self.read.contains(&path) || self.read.len() == MOST_RULESETS {
            return;
        }
        self.read.push(path.clone());
        let Some(root) = inquiry.parsed(&path, terms, xml) else { return };
        self.ignores_file |= excludes_file(inquiry, &root, &path, terms);
        for rule in root.all("rule") {
            let Some(name) = rule.attribute("ref") else { continue };
            let is_silent = rule.all("severity").any(|it| it.text == "0");
            if is_silent || excludes_file(inquiry, rule, &path, terms) {
                self.excluded.push(name.to_owned());
            }
            let excluded = rule.all("exclude").filter_map(|it| it.attribute("name"));
            self.excluded.extend(excluded.map(str::to_owned));
            // A standard that Composer has installed is named by its folder.
            if let Some((_, installed)) = name.split_once("vendor/") {
                let standard = installed.trim_end_matches("/ruleset.xml").rsplit('/').next();
                self.included.extend(standard.map(str::to_owned));
            } else if name.contains(".xml") {
                let other = path.parent().and_then(|folder| within(inquiry, folder, name));
                other.into_iter().for_each(|other| self.add(inquiry, other, terms));
            } else {
                self.included.push(name.to_owned());
            }
        }
    }
}

/// The patterns are regular expressions for absolute paths, in which `*` is any text.
fn excludes_file(
    inquiry: &Inquiry<'_>,
    element: &Element,
    ruleset: &Path,
    terms: &mut Terms,
) -> bool {
    let path = rooted(inquiry, ruleset.parent().unwrap_or(ruleset));
    element.all("exclude-pattern").filter(|it| !it.text.is_empty()).any(|it| {
        let source = format!("(?i){}", it.text.replace('*', ".*"));
        let is_relative = it.attribute("type") == Some("relative");
        let path = if is_relative { path.trim_start_matches("/_/") } else { &path };
        is_found(inquiry, &source, path, &inquiry.shown(ruleset), terms)
    })
}

fn is_within(name: &str, group: &str) -> bool {
    name.strip_prefix(group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
