//! Other tools' regular expressions and globs. Each is compiled once in a run.

use std::path::Path;
use std::sync::Arc;

use gix_glob::pattern::Case;
use gix_ignore::Search;
use globset::{GlobBuilder, GlobMatcher};
use regex::Regex;
use toml::Table;

use super::cover::matching;
use super::places::{below, steps};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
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
        let wider = without_negative_lookarounds(source);
        Checked(Pattern::try_from(wider.clone()).map(|_| wider))
    });
    checked.0.clone().map_err(|cause| terms.pass_over(format!("{place}, {cause}"))).ok()
}

/// We have no look-around. Where it only rules out some names, the rest still gives the style.
fn without_negative_lookarounds(source: &str) -> String {
    let mut wider = source.to_owned();
    for opener in ["(?!", "(?<!"] {
        while let Some([before, _, after]) = around_group(&wider, opener) {
            wider = [before, after].concat();
        }
    }
    wider
}

/// What stands before, within and after the first group that starts with `opener`.
fn around_group<'s>(source: &'s str, opener: &str) -> Option<[&'s str; 3]> {
    let (before, inner) = source.split_once(opener)?;
    let mut ends = inner.match_indices(')').map(|(end, _)| end).take(16);
    let end = ends.find(|&end| regex_syntax::parse(&inner[..end]).is_ok())?;
    Some([before, &inner[..end], &inner[end + 1..]])
}

/// A regular expression, which may have one negative look-ahead outside all groups.
enum Finder {
    Plain(Regex),
    Barring { before: Regex, barred: Regex, after: Regex },
}

impl Finder {
    fn new(source: &str) -> Option<Self> {
        let Some([before, barred, after]) = around_group(source, "(?!") else {
            return Regex::new(source).ok().map(Self::Plain);
        };
        let flags = if source.starts_with("(?i)") { "(?i)" } else { "" };
        let compile = |start, part, end| Regex::new(&format!("{flags}{start}(?:{part}){end}")).ok();
        Some(Self::Barring {
            before: compile("", before, "$")?,
            barred: compile("^", barred, "")?,
            after: compile("^", after, "")?,
        })
    }

    fn finds(&self, text: &str) -> bool {
        match self {
            Self::Plain(regex) => regex.is_match(text),
            Self::Barring { before, barred, after } => {
                (0..=text.len()).filter_map(|at| text.split_at_checked(at)).any(|(start, rest)| {
                    before.is_match(start) && !barred.is_match(rest) && after.is_match(rest)
                })
            }
        }
    }
}

/// Whether `source` matches somewhere in `text`. One that cannot be read gets a note.
pub fn is_found(
    inquiry: &Inquiry<'_>,
    source: &str,
    text: &str,
    file: &str,
    terms: &mut Terms,
) -> bool {
    let finder = inquiry.neighbours.remember(Path::new(source), |_| Finder::new(source));
    if finder.is_none() {
        terms.pass_over(format!("{file}: the regular expression `{source}`"));
    }
    finder.iter().any(|it| it.finds(text))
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
    let name = path.file_name().filter(|_| !glob.contains('/'));
    let matcher = compiled::<false>(inquiry, whole, file, terms);
    matcher
        .0
        .as_ref()
        .is_some_and(|it| it.is_match(path) || name.is_some_and(|own| it.is_match(own)))
}

/// As in `.gitignore`: the last line that matches the path, or a folder above it, decides. `None`
/// where no line is about it.
pub fn ignoring<'l>(lines: impl Iterator<Item = &'l str>, path: &Path) -> Option<bool> {
    let mut search = Search::default();
    let text = Vec::from_iter(lines.map(|it| it.trim_start_matches("./"))).join("\n");
    search.add_patterns_buffer(text.as_bytes(), "", None, Default::default()).ok()?;
    let verdicts = steps(path).filter_map(|step| {
        let (text, is_folder) = (portable(step), Some(step != path));
        let found = search.pattern_matching_relative_path(
            text.as_bytes().into(),
            is_folder,
            Case::Sensitive,
        );
        Some(!found?.pattern.is_negative())
    });
    verdicts.max()
}

/// The nearest file of ignored paths that is called `name`, as it is shown, and what it says.
pub fn ignoring_in_file(inquiry: &Inquiry<'_>, name: &str) -> Option<(String, Option<bool>)> {
    struct Listing(String);
    let (folder, listing) = inquiry.folders().find_map(|folder| {
        Some((folder, inquiry.neighbours.parsed(&folder.join(name), |it| Listing(it.to_owned()))?))
    })?;
    Some((inquiry.shown(&folder.join(name)), ignoring(listing.0.lines(), &below(inquiry, folder))))
}

/// That file, if it lists the source.
pub fn ignoring_file(inquiry: &Inquiry<'_>, name: &str) -> Option<String> {
    ignoring_in_file(inquiry, name).filter(|it| it.1 == Some(true)).map(|it| it.0)
}

/// A regular expression for the names that a glob with `*`, `?`, `[...]` and `{a,b}` matches.
pub fn glob_pattern(glob: &str) -> String {
    let escaped = regex::escape(glob).replace(r"\*", ".*").replace(r"\?", ".").replace(r"\-", "-");
    let classed = escaped.replace(r"\[!", "[^").replace(r"\[", "[").replace(r"\]", "]");
    match glob.contains('{') && glob.contains('}') {
        true => {
            format!("^{}$", classed.replace(r"\{", "(?:").replace(r"\}", ")").replace(',', "|"))
        }
        false => format!("^{classed}$"),
    }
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
        let built =
            GlobBuilder::new(glob).literal_separator(STOPS_AT_SLASH).empty_alternates(true).build();
        Glob(built.ok().map(|it| it.compile_matcher()))
    });
    if compiled.0.is_none() {
        terms.pass_over(format!("{file}: the glob `{glob}`"));
    }
    compiled
}
