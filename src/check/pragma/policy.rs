//! The `[[pragma]]` tables of `lint.toml`.

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::directives::Directives;
use super::missing;
use super::tables::Tables;
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::facts::{Directive, traits};
use crate::names::identifiers;
use crate::notation::List;
use crate::source::Span;

const FORBIDDEN: Rule = Rule::known("pragma/forbidden");

/// Requires or forbids directives. Each is written as its name, and then any of its arguments.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Policy {
    /// The languages that it is for. Left out, all of them.
    #[schemars(with = "Option<List<String>>")]
    pub language: Option<Spanned<List<String>>>,
    /// Directives that every file must have.
    pub require: List<String>,
    /// Directives that no file may have.
    pub forbid: List<String>,
    /// Why, to be added to the finding.
    message: Option<String>,
}

impl Policy {
    pub(super) fn check(&self, directives: &Directives<'_, '_>, tables: &Tables) -> Vec<Violation> {
        let language = directives.context.language;
        if self.language.as_ref().is_some_and(|ids| !ids.get_ref().iter().any(|id| id == language))
        {
            return Vec::new();
        }
        let reason =
            self.message.as_ref().map(|message| format!(": {message}")).unwrap_or_default();
        let mut found = Vec::new();
        for wanted in self.require.iter() {
            if !directives.all().any(|index| is_meant(wanted, directives, tables, index)) {
                found.push(Violation::new(
                    missing::RULE,
                    Span::default(),
                    wanted,
                    format!("`{wanted}` is required{reason}"),
                ));
            }
        }
        for index in directives.all() {
            if let Some(unwanted) =
                self.forbid.iter().find(|unwanted| is_meant(unwanted, directives, tables, index))
            {
                let directive = directives.entry(index).directive;
                let message = format!("`{unwanted}` is forbidden{reason}");
                let violation =
                    Violation::new(FORBIDDEN, directive.extent, directive.name, message);
                found.push(violation.about(directive));
            }
        }
        found
    }
}

/// Punctuation is overlooked, so `#pragma once` and `pragma once` name one directive. The words of
/// the description occur in order, with gaps allowed, and its options in any order.
fn is_meant(
    description: &str,
    directives: &Directives<'_, '_>,
    tables: &Tables,
    index: usize,
) -> bool {
    let (input, entry) = (directives.context.input, directives.entry(index));
    let is_same =
        |a: &str, b: &str| a == b || (input.syntax.ignore_case && a.eq_ignore_ascii_case(b));
    let has_options = entry.directive.traits.has(traits::OPTIONS);
    let parts = || description.split_whitespace();
    let asked = || parts().filter(|it| !(has_options && is_options(it))).flat_map(identifiers);
    let is_asked = |word: &str| asked().any(|it| is_same(it, word));
    let has_name = match identifiers(&entry.name).last() {
        Some(last) => is_asked(last),
        None => description.starts_with(&*entry.name),
    };
    // `once` and `pipefail` are directives to their users, though `pragma` and `set` carry them.
    let has_known_word = || {
        let lists = tables.unknown.iter();
        lists.flat_map(|list| list.arguments(directives, index)).any(is_asked)
    };
    let Directive { extent, span, .. } = entry.directive;
    let lead = input.text().get(extent.start as usize..span.start as usize);
    let mut own = identifiers(lead.unwrap_or_default())
        .chain(identifiers(&entry.name))
        .chain(identifiers(&entry.arguments));
    let is_set = |wanted| options(&entry.arguments).any(|it| it == wanted);
    asked().all(|word| own.any(|other| is_same(word, other)))
        && (has_name || has_known_word())
        && (!has_options || options(description).all(is_set))
}

/// Whether `text` is a cluster of options of one letter each, such as `-eu` or `-Eeuo`.
fn is_options(text: &str) -> bool {
    let letters = text.strip_prefix(['-', '+']).unwrap_or_default();
    !letters.is_empty() && letters.bytes().all(|it| it.is_ascii_alphabetic())
}

/// Each option with its sign.
fn options(text: &str) -> impl Iterator<Item = (u8, u8)> {
    let clusters = text.split_whitespace().filter(|it| is_options(it)).map(str::as_bytes);
    clusters.flat_map(|cluster| cluster[1..].iter().map(|&letter| (cluster[0], letter)))
}
