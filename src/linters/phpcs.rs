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
/// A message of a lower severity is not shown.
const SHOWN: u8 = 5;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Data {
    checks: BTreeMap<String, Check>,
    /// By standard, the naming sniffs that it brings along.
    standards: BTreeMap<String, Vec<String>>,
    /// The codes that say nothing about the case of a declared name.
    other_messages: Vec<String>,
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
    ruleset.add(inquiry, path.clone(), terms);
    if ruleset.ignores_file || !lists_file(inquiry, &path, terms) {
        return terms.permit(everything(format!("the paths in {file}")));
    }
    let is_off = |sniff: &&String| ruleset.excluded.iter().any(|it| data.silences(it, sniff));
    let is_picked = |sniff: &String| ruleset.included.contains(sniff) && !is_off(&sniff);
    // What a whole standard or category picks is known only where it is installed.
    let leaves_out = ruleset.included.iter().all(|it| it.matches('.').count() >= 2)
        && data.checks.values().flat_map(|it| &it.sniffs).any(is_picked);
    for Check { cover, sniffs } in data.checks.values() {
        let off = sniffs.iter().find(is_off).or(sniffs.first().filter(|_| leaves_out));
        if let Some(sniff) = off.filter(|_| !sniffs.iter().any(is_picked)) {
            terms.permit(cover.permit(format!("{sniff} being off in {file}")));
        }
    }
    for Style { sources, convention } in &data.styles {
        if let Some(source) = sources.iter().find(|it| ruleset.included.contains(it)) {
            terms.demand(Entry::new(format!("{source} in {file}")).and(convention));
        }
    }
}

impl Data {
    /// `name` is that of a standard, a category, a sniff or a message.
    fn silences(&self, name: &str, sniff: &String) -> bool {
        let is_aside = name
            .rsplit('.')
            .next()
            .is_some_and(|it| self.other_messages.iter().any(|own| own == it));
        is_within(sniff, name)
            || (is_within(name, sniff) && !is_aside)
            || self.standards.get(name).is_some_and(|it| it.contains(sniff))
    }
}

impl Ruleset {
    fn add(&mut self, inquiry: &Inquiry<'_>, path: PathBuf, terms: &mut Terms) {
        if self.read.contains(&path) || self.read.len() == MOST_RULESETS {
            return;
        }
        self.read.push(path.clone());
        let Some(root) = inquiry.parsed(&path, terms, xml) else { return };
        let argument = |name: &'static str| {
            let given = children(&root, "arg").filter(move |it| it.attribute("name") == Some(name));
            given.filter_map(|it| it.attribute("value")).flat_map(|it| it.split(','))
        };
        self.excluded.extend(argument("exclude").map(str::to_owned));
        self.ignores_file |= lists(inquiry, &root, "exclude-pattern", &path, terms)
            || argument("ignore").any(|it| fits(inquiry, it, false, &path, terms));
        for rule in children(&root, "rule") {
            let Some(name) = rule.attribute("ref") else { continue };
            let is_silent =
                children(rule, "severity").any(|it| it.text.parse().is_ok_and(|it: u8| it < SHOWN));
            let is_confined = children(rule, "include-pattern").next().is_some();
            if is_silent
                || lists(inquiry, rule, "exclude-pattern", &path, terms)
                || (is_confined && !lists(inquiry, rule, "include-pattern", &path, terms))
            {
                self.excluded.push(name.to_owned());
            }
            let excluded = children(rule, "exclude").filter_map(|it| it.attribute("name"));
            self.excluded.extend(excluded.map(str::to_owned));
            // A standard that Composer has installed is named by its folder.
            if let Some((_, installed)) = name.split_once("vendor/") {
                let standard = installed.trim_end_matches("/ruleset.xml").rsplit('/').next();
                self.included.extend(standard.map(str::to_owned));
            } else if name.contains(".xml") || name.starts_with('.') {
                let name =
                    if name.contains(".xml") { name } else { &format!("{name}/ruleset.xml") };
                let other = path.parent().and_then(|folder| within(inquiry, folder, name));
                other.into_iter().for_each(|other| self.add(inquiry, other, terms));
            } else {
                self.included.push(name.to_owned());
            }
        }
    }
}

/// Without those that are only for the fixer.
fn children<'e>(element: &'e Element, name: &'e str) -> impl Iterator<Item = &'e Element> {
    element.all(name).filter(|it| it.attribute("phpcbf-only") != Some("true"))
}

/// Whether the source lies in one of the `<file>`s of the ruleset, if that has any.
fn lists_file(inquiry: &Inquiry<'_>, ruleset: &Path, terms: &mut Terms) -> bool {
    let Some((root, folder)) = inquiry.parsed(ruleset, terms, xml).zip(ruleset.parent()) else {
        return true;
    };
    let mut paths =
        children(&root, "file").filter_map(|it| within(inquiry, folder, &it.text)).peekable();
    paths.peek().is_none() || paths.any(|it| inquiry.path.starts_with(it))
}

/// Whether one of the patterns that are called `name` is for the source.
fn lists(
    inquiry: &Inquiry<'_>,
    element: &Element,
    name: &str,
    ruleset: &Path,
    terms: &mut Terms,
) -> bool {
    children(element, name)
        .any(|it| fits(inquiry, &it.text, it.attribute("type") == Some("relative"), ruleset, terms))
}

/// A pattern is a regular expression for absolute paths, in which `*` is any text.
fn fits(
    inquiry: &Inquiry<'_>,
    pattern: &str,
    is_relative: bool,
    ruleset: &Path,
    terms: &mut Terms,
) -> bool {
    let path = rooted(inquiry, ruleset.parent().unwrap_or(ruleset));
    let path = if is_relative { path.trim_start_matches("/_/") } else { &path };
    let source = format!("(?i){}", pattern.replace('*', ".*"));
    !pattern.is_empty() && is_found(inquiry, &source, path, &inquiry.shown(ruleset), terms)
}

fn is_within(name: &str, group: &str) -> bool {
    name.strip_prefix(group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
