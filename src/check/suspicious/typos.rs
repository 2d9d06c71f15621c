//! `suspicious/typo`: known misspellings in the names that the author chose.

use rustc_hash::FxHashSet;

use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::grounds::Ground;
use crate::check::naming::{Vocabulary, is_allowed};
use crate::check::violation::Violation;
use crate::facts::Kind;
use crate::names::{capitalized, misspellings};
use crate::source::Span;

pub const RULE: Rule = Rule::known("suspicious/typo");

pub fn check(scene: &Scene<'_, '_>, vocabulary: &Vocabulary) -> Vec<Violation> {
    let (mut found, mut reported) = (Vec::new(), FxHashSet::default());
    for (id, own) in scene.all.iter().enumerate() {
        if own.kind == Kind::Import || own.span.is_empty() {
            continue;
        }
        for (word, meant) in misspellings(own.name) {
            let acronyms = &scene.context.choices.acronyms;
            if reported.contains(&word.to_lowercase())
                || scene.is_exempt(id)
                || is_allowed(scene.context, id)
                || vocabulary.lists(word)
                || acronyms.iter().any(|it| it.eq_ignore_ascii_case(word))
            {
                continue;
            }
            let (kind, name, advice) = (own.kind.noun(), own.name, meant.join("` or `"));
            let message = format!("{kind} `{name}` has `{word}`, a misspelling of `{advice}`");
            let mut violation = Violation::of(own, RULE, message);
            violation.suggestion = mended(name, word, &meant);
            violation.excuse = scene.pleading.imposer(id);
            if violation.excuse.is_none() {
                reported.insert(word.to_lowercase());
                let list = scene.pleading.witness.word_list_with(word, name);
                violation.excuse = list.map(|it| Ground::Permitted.excuse(it));
            }
            found.push(violation);
        }
    }
    found
}

/// Only where one word can be meant.
fn mended(name: &str, word: &str, meant: &[&str]) -> Option<String> {
    let &[meant] = meant else { return None };
    let cased = match word.as_bytes() {
        [_, second, ..] if second.is_ascii_uppercase() => meant.to_uppercase(),
        [first, ..] if first.is_ascii_uppercase() => capitalized(meant),
        _ => meant.to_owned(),
    };
    let at = Span::of(word, name).range();
    let is_word = meant.bytes().all(|it| it.is_ascii_alphabetic());
    is_word.then(|| [&name[..at.start], &cased, &name[at.end..]].concat())
}
