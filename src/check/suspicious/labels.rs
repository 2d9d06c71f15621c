//! `suspicious/stale-label`: a string or a comment that repeats a name, and no longer agrees.

use memchr::memmem;
use serde::Deserialize;

use super::calls::{Call, Callee, Calls};
use super::owners::Owner;
use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, Kind, traits};
use crate::names::{is_same_words, is_word_character};
use crate::notation::{List, Pattern};
use crate::source::Span;

pub const RULE: Rule = Rule::known("suspicious/stale-label");

/// How far before an argument its call may start, and how far a label's statement may reach.
const REACH: usize = 1024;

/// A definition that is handed its own name as a string.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Label {
    /// It is tried at the start of each line that has one of these.
    needs: List<String>,
    /// Has the groups `name` and `label`.
    pattern: Pattern,
    /// Whether a name that holds the label, or that the label holds, will do.
    #[serde(default)]
    loose: bool,
}

pub fn check(scene: &Scene<'_, '_>, labels: &[Label], calls: Option<&Calls>) -> Vec<Violation> {
    let mut found: Vec<_> = labels.iter().flat_map(|it| it.check(scene)).collect();
    if let Some(calls) = calls {
        found.extend(scene.facts.comments.iter().filter_map(|&it| of_argument(scene, calls, it)));
    }
    found
}

impl Label {
    fn check(&self, scene: &Scene<'_, '_>) -> Vec<Violation> {
        let (text, source) = (scene.text, scene.context.input.source);
        let places = self.needs.iter().flat_map(|it| memmem::find_iter(text.as_bytes(), it));
        let mut starts: Vec<_> =
            places.map(|at| source.line_at(at as u32).start as usize).collect();
        starts.sort_unstable();
        starts.dedup();
        let stale = |start: usize| {
            let groups =
                self.pattern.captures(&text[start..text.floor_char_boundary(start + REACH)])?;
            let (name, label) = (groups.name("name")?.as_str(), groups.name("label")?.as_str());
            let declared = Span::of(name, text);
            let [a, b] = [name, label].map(|it| it.replace('_', "").to_lowercase());
            if name == label || (self.loose && (a.contains(&b) || b.contains(&a))) {
                return None;
            }
            let own =
                scene.namesakes(name).map(|id| &scene.all[id]).find(|it| it.span == declared)?;
            let message = format!("`{name}` is labelled `{label}`");
            Some(Violation {
                kind: Some(own.kind),
                suggestion: Some(name.to_owned()),
                related: Some((declared, "this is its name".to_owned())),
                ..Violation::new(RULE, Span::of(label, text), label, message)
            })
        };
        starts.into_iter().filter_map(stale).collect()
    }
}

/// For a comment such as `/* size= */`.
fn of_argument(scene: &Scene<'_, '_>, calls: &Calls, comment: Span) -> Option<Violation> {
    let inner = comment.text(scene.text).strip_suffix("*/")?.strip_prefix("/*")?;
    let label = inner.trim_end().strip_suffix('=')?.trim();
    if label.is_empty() || !label.chars().all(is_word_character) {
        return None;
    }
    let call = Call::at(scene, opening_before(scene.text, comment.start as usize)?)?;
    let position = call.arguments.items.iter().position(|it| it.start == comment.start)?;
    let callees = calls.callees(scene, &call);
    let agrees =
        |name: Option<&str>| name.is_none_or(|name| name.is_empty() || is_same_words(name, label));
    let Callee { id, signature } = callees.first()?;
    let rivals = || scene.pleading.family.declarations_of(*id, None);
    if callees.iter().any(|it| agrees(it.signature.names().nth(position)))
        || (calls.overloads && may_inherit_overloads(scene, *id))
        || (scene.context.selection.any(&calls.declared_elsewhere, *id)
            && rivals().iter().any(|it| agrees(it.signature.names().nth(position))))
    {
        return None;
    }
    let (name, meant) = (call.name, signature.names().nth(position)?);
    let message = format!("the comment says `{label}`, but `{name}` takes `{meant}` here");
    // A label that names another parameter may be right, and the argument out of place.
    let is_elsewhere = signature.names().any(|it| is_same_words(it, label));
    Some(Violation {
        kind: Some(Kind::Parameter),
        suggestion: (callees.len() == 1 && !is_elsewhere).then(|| meant.to_owned()),
        related: Some((scene.all[*id].span, "it is declared here".to_owned())),
        ..Violation::new(RULE, Span::of(label, scene.text), label, message)
    })
}

fn may_inherit_overloads(scene: &Scene<'_, '_>, id: DeclarationId) -> bool {
    let is_open = |owner| match owner {
        Owner::Declared(id) => {
            !scene.all[id].bases.is_empty() || scene.all[id].traits.has("partial")
        }
        Owner::Named(_) => false,
    };
    let own = &scene.all[id].traits;
    !["private", traits::CONSTRUCTOR].iter().any(|it| own.has(it))
        && scene.owner(id).is_some_and(is_open)
}

/// The innermost `(` that is still open at `offset`.
fn opening_before(text: &str, offset: usize) -> Option<usize> {
    let mut depth = 0_usize;
    let back = text.as_bytes()[..offset].iter().rev().take(REACH).position(|byte| {
        depth += usize::from(*byte == b')');
        *byte == b'(' && depth.checked_sub(1).map(|less| depth = less).is_none()
    })?;
    Some(offset - back - 1)
}
