//! Other tools' regular expressions and globs. Each is compiled once in a run.

use std::path::Path;
use std::sync::Arc;

use gix_glob::pattern::Case;
use gix_ignore::Search;
use globset::{GlobBuilder, GlobMatcher};
use regex::Regex;
use toml::Table;

use super::cover::matching;
use super::places::below;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::neighbours::Neighbours;
use crate::notation::Pattern;
use crate::paths::portable;

/// `source` for use in an entry, or a note that starts with `place` if it cannot be used.
pub fn pattern(
    inquiry: &Inquiry<'_>,
    source: &str,
    place: &str,
    terms: &mut Terms,
) -> Option<String> {
    struct Checked(Result<String, String>);
    let checked = inquiry.neighbours.remember(Path::new(source), |_| {
        let wider = without_leading_lookaheads(source);
        Checked(Pattern::try_from(wider.clone()).map(|_| wider))
    });
    checked.0.clone().map_err(|cause| terms.pass_over(format!("{place}, {cause}"))).ok()
}

/// We have no look-around. Where it only rules out some starts, the rest still gives the style.
fn without_leading_lookaheads(source: &str) -> String {
    let Some(mut rest) = source.strip_prefix('^') else { return source.to_owned() };
    while let Some(inner) = rest.strip_prefix("(?!") {
        let mut ends = inner.match_indices(')').map(|(end, _)| end).take(16);
        let Some(end) = ends.find(|&end| regex_syntax::parse(&inner[..end]).is_ok()) else { break };
        rest = &inner[end + 1..];
    }
    format!("^{rest}")
}

/// Whether `source` matches somewhere in `text`. One that cannot be read gets a note.
pub fn is_found(
    inquiry: &Inquiry<'_>,
    source: &str,
    text: &str,
    file: &str,
    terms: &mut Terms,
) -> bool {
    struct Compiled(Option<Regex>);
    let compile = |_: &Neighbours<'_>| Compiled(Regex::new(source).ok());
    let compiled = inquiry.neighbours.remember(Path::new(source), compile);
    if compiled.0.is_none() {
        terms.pass_over(format!("{file}: the regular expression `{source}`"));
    }
    compiled.0.as_ref().is_some_and(|it| it.is_match(text))
}

/// Only `**` passes from one folder to the next.
pub fn glob_matches(
    inquiry: &Inquiry<'_>,
    glob: &str,
    path: &Path,
    file: &str,
    terms: &mut Terms,
) -> bool {
    compiled::<true>(inquiry, glob, file, terms).0.as_ref().is_some_and(|it| it.is_match(path))
}

/// Whether the glob matches the path, or a folder above it.
pub fn glob_covers(
    inquiry: &Inquiry<'_>,
    glob: &str,
    path: &Path,
    file: &str,
    terms: &mut Terms,
) -> bool {
    path.ancestors().any(|step| glob_matches(inquiry, glob, step, file, terms))
}

/// As in Python's tools: `*` passes from one folder to the next, and the last part may match alone.
pub fn loose_glob_matches(
    inquiry: &Inquiry<'_>,
    glob: &str,
    path: &Path,
    file: &str,
    terms: &mut Terms,
) -> bool {
    let whole = glob.trim_start_matches("./").trim_end_matches('/');
    let name = path.file_name().filter(|_| !glob.starts_with("./"));
    let matcher = compiled::<false>(inquiry, whole, file, terms);
    matcher
        .0
        .as_ref()
        .is_some_and(|it| it.is_match(path) || name.is_some_and(|own| it.is_match(own)))
}

/// As in `.gitignore`: the last line that matches the path, or a folder above it, decides.
pub fn is_ignored<'l>(lines: impl Iterator<Item = &'l str>, path: &Path) -> bool {
    let mut search = Search::default();
    let text = Vec::from_iter(lines.map(|it| it.trim_start_matches("./"))).join("\n");
    let is_read = search.add_patterns_buffer(text.as_bytes(), "", None, Default::default()).is_ok();
    is_read
        && path.ancestors().filter(|it| *it != Path::new("")).any(|step| {
            let (text, is_folder) = (portable(step), Some(step != path));
            search
                .pattern_matching_relative_path(text.as_bytes().into(), is_folder, Case::Sensitive)
                .is_some_and(|it| !it.pattern.is_negative())
        })
}

/// The nearest file of ignored paths that is called `name`, as it is shown, if it lists the source.
pub fn ignoring_file(inquiry: &Inquiry<'_>, name: &str) -> Option<String> {
    struct Listing(String);
    let (folder, listing) = inquiry.folders().find_map(|folder| {
        Some((folder, inquiry.neighbours.parsed(&folder.join(name), |it| Listing(it.to_owned()))?))
    })?;
    is_ignored(listing.0.lines(), &below(inquiry, folder))
        .then(|| inquiry.shown(&folder.join(name)))
}

/// A regular expression for the names that a glob with `*`, `?` and `[...]` matches.
pub fn glob_pattern(glob: &str) -> String {
    let escaped = regex::escape(glob).replace(r"\*", ".*").replace(r"\?", ".").replace(r"\-", "-");
    format!("^{}$", escaped.replace(r"\[!", "[^").replace(r"\[", "[").replace(r"\]", "]"))
}

/// The selector for the names that match one of `patterns`, if any of them can be used.
pub fn named(
    inquiry: &Inquiry<'_>,
    patterns: impl IntoIterator<Item = String>,
    place: &str,
    terms: &mut Terms,
) -> Option<Table> {
    let usable = patterns.into_iter().filter_map(|it| pattern(inquiry, &it, place, terms));
    usable.map(|it| format!("(?:{it})")).reduce(|all, next| all + "|" + &next).map(matching)
}

struct Glob<const STOPS_AT_SLASH: bool>(Option<GlobMatcher>);

fn compiled<const STOPS_AT_SLASH: bool>(
    inquiry: &Inquiry<'_>,
    glob: &str,
    file: &str,
    terms: &mut Terms,
) -> Arc<Glob<STOPS_AT_SLASH>> {
    let compiled = inquiry.neighbours.remember(Path::new(glob), |_| {
        let built = GlobBuilder::new(glob).literal_separator(STOPS_AT_SLASH).build();
        Glob(built.ok().map(|it| it.compile_matcher()))
    });
    if compiled.0.is_none() {
        terms.pass_over(format!("{file}: the glob `{glob}`"));
    }
    compiled
}
