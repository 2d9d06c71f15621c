//! `pragma/unknown`: misspelt words in directives.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::directives::{Directives, Selectors};
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::violation::Violation;
use crate::names::{near_miss, nearest};
use crate::notation::{Globs, Pattern};
use crate::source::Span;

pub const RULE: Rule = Rule::known("pragma/unknown");

/// Longer arguments are left as written, since correcting them word by word would be quadratic.
const LONGEST_CORRECTED: usize = 1024;

/// A word is not valid.
struct Objection<'w> {
    /// The word that was meant, if that is clear.
    meant: Option<&'w str>,
}

/// The valid words for one place in a directive.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct WordList {
    /// What such a word is called, for the message.
    what: String,
    when: Selectors,
    #[serde(default)]
    unless: Selectors,
    /// Finds the words in the arguments. Without it, the word is the directive's name.
    word: Option<Pattern>,
    /// Separated by white space.
    #[serde(default)]
    known: String,
    /// Further known words, each of which may hold spaces.
    #[serde(default)]
    phrases: Vec<String>,
    /// Valid too, but never offered as the right spelling.
    #[serde(default)]
    also: Globs,
    /// Words that are certainly wrong, each with what was meant.
    #[serde(default)]
    instead: BTreeMap<String, String>,
    /// Whether any other word is wrong, rather than only a near miss.
    #[serde(default)]
    closed: bool,
    /// The default is the language's.
    ignore_case: Option<bool>,
    /// Characters that make no difference in a word.
    #[serde(default)]
    ignore: String,
    /// Whether the start of a known word stands for it.
    #[serde(default)]
    abbreviated: bool,
    /// Whether a name that the file declares or imports is valid.
    #[serde(default)]
    declared: bool,
    /// The name under which users add words.
    pub list: Option<String>,
}

impl WordList {
    pub fn check(&self, directives: &mut Directives<'_, '_>) {
        let context = directives.context;
        let (text, declared) = (context.input.text(), OnceCell::new());
        for index in directives.select(&self.when, &self.unless) {
            if directives.entry(index).is_reported {
                continue;
            }
            let directive = directives.entry(index).directive;
            let words: Vec<_> = match &self.word {
                Some(pattern) => pattern
                    .words(directive.arguments.text(text))
                    .map(|word| (word, Span::of(word, text)))
                    .collect(),
                None => vec![(directive.name, directive.span)],
            };
            for (word, span) in words {
                let Some(Objection { meant }) = self.objection(context, &declared, word) else {
                    continue;
                };
                let advice =
                    meant.map(|meant| format!("; did you mean `{meant}`?")).unwrap_or_default();
                let mut violation = Violation::new(
                    RULE,
                    span,
                    word,
                    format!("unknown {} `{word}`{advice}", self.what),
                );
                violation.suggestion = meant.filter(|_| span.text(text) == word).map(str::to_owned);
                directives.report_again(index, violation);
                let (Some(meant), entry) = (meant, directives.correct(index)) else { continue };
                match self.word {
                    Some(_) if entry.arguments.len() < LONGEST_CORRECTED => {
                        entry.arguments = entry.arguments.replacen(word, meant, 1).into()
                    }
                    Some(_) => {}
                    None => entry.name = meant.to_owned().into(),
                }
            }
        }
    }

    /// The words that it judges in the arguments of a directive.
    pub fn arguments<'d>(&self, directives: &'d Directives<'_, '_>, index: usize) -> Vec<&'d str> {
        let pattern = self.word.as_ref().filter(|_| directives.any(&self.when, index));
        pattern.iter().flat_map(|it| it.words(&directives.entry(index).arguments)).collect()
    }

    /// `None` for a valid word.
    fn objection<'w>(
        &'w self,
        context: &'w Context<'_, '_>,
        declared: &OnceCell<FxHashSet<Cow<'w, str>>>,
        word: &str,
    ) -> Option<Objection<'w>> {
        let language = context.language;
        let ignore_case = self.ignore_case.unwrap_or(context.input.syntax.ignore_case);
        let fold = |word: &'w str| self.folded(word, ignore_case);
        let folded = self.folded(word, ignore_case);
        if self.known.split_ascii_whitespace().any(|known| known == word)
            || self.also.matches(&folded, false)
        {
            return None;
        }
        let own_list =
            self.list.as_ref().map(|list| format!("{language}/{list}")).unwrap_or_default();
        let added = context.choices.known(&own_list).iter().chain(context.choices.known(language));
        let added = added.chain(&context.input.surroundings.known);
        let known: Vec<_> = self
            .known
            .split_ascii_whitespace()
            .chain(self.phrases.iter().chain(added).map(String::as_str))
            .map(|it| (fold(it), it))
            .collect();
        let stands_for =
            |known: &str| known == folded || (self.abbreviated && known.starts_with(&*folded));
        if known.iter().any(|(known, _)| stands_for(known)) {
            return None;
        }
        let candidates = known.iter().map(|(folded, _)| folded.as_ref());
        let instead = self.instead.get(word);
        let meant = if self.closed || instead.is_some() {
            nearest(&folded, candidates)
        } else {
            Some(near_miss(&folded, candidates)?)
        };
        let names = || context.facts.declarations.iter().map(|it| fold(it.name)).collect();
        if self.declared && declared.get_or_init(names).contains(&*folded) {
            return None;
        }
        let entry = known.iter().find(|(folded, _)| Some(folded.as_ref()) == meant);
        Some(Objection {
            meant: instead.map(String::as_str).or(entry.map(|&(_, written)| written)),
        })
    }

    fn folded<'w>(&self, word: &'w str, ignore_case: bool) -> Cow<'w, str> {
        let is_ignored = |character| self.ignore.contains(character);
        let word = if word.contains(is_ignored) {
            Cow::Owned(word.replace(is_ignored, ""))
        } else {
            word.into()
        };
        if ignore_case && word.contains(char::is_uppercase) {
            word.to_lowercase().into()
        } else {
            word
        }
    }
}
