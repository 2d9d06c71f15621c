//! `suspicious/wrong-field`: an accessor that touches the neighbour of the field that it is named for.

use rustc_hash::FxHashMap;
use serde::Deserialize;
use smallvec::SmallVec;

use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::facts::signature::type_in;
use crate::facts::{DeclarationId, Kind, traits};
use crate::names::{mentions, split};
use crate::notation::{List, Pattern};
use crate::source::Span;

pub const RULE: Rule = Rule::known("suspicious/wrong-field");

/// More than one statement takes, with the head of its method.
const LONGEST: u32 = 240;
const MOST_NAMESAKES: usize = 64;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Accessors {
    /// Each runs on what follows the name. A setter has the group `value` beside `field`.
    body: List<Pattern>,
}

impl Accessors {
    pub fn check(&self, scene: &Scene<'_, '_>) -> Vec<Violation> {
        let mut fields = FxHashMap::<_, Vec<_>>::default();
        for (id, own) in scene.all.iter().enumerate() {
            if matches!(own.kind, Kind::Field | Kind::Property) && !own.traits.has(traits::REPEATED)
            {
                fields.entry(key(stem(own.name, &["m", "s"]))).or_default().push(id);
            }
        }
        if fields.len() < 2 {
            return Vec::new();
        }
        let violation = |id: DeclarationId| {
            let own = &scene.all[id];
            let is_short = own.extent.end.saturating_sub(own.span.end) <= LONGEST;
            if !matches!(own.kind, Kind::Method | Kind::Property) || !is_short {
                return None;
            }
            let names = [own.name, stem(own.name, &["get", "set", "is"])];
            let names = names.map(|it| it.strip_suffix("_mut").unwrap_or(it));
            let namesakes = names.into_iter().filter_map(|it| fields.get(&key(it))).flatten();
            let mut namesakes = namesakes.take(MOST_NAMESAKES).filter(|&&it| it != id);
            namesakes.find_map(|&field| self.judge(scene, id, field))
        };
        (0..scene.all.len()).filter_map(violation).collect()
    }

    fn judge(
        &self,
        scene: &Scene<'_, '_>,
        id: DeclarationId,
        named: DeclarationId,
    ) -> Option<Violation> {
        let (own, field) = (&scene.all[id], &scene.all[named]);
        let body = Span::new(own.span.end, own.extent.end.max(own.span.end)).text(scene.text);
        // A plain getter is the usual case, and is spared the patterns.
        if !body.contains('=')
            && own.kind == Kind::Method
            && mentions(field.name, body).next().is_some()
        {
            return None;
        }
        // What is assigned to a property is no field of its own.
        if own.name == field.name && own.traits.has("property") {
            return None;
        }
        let owner = scene.owner(id).filter(|&it| scene.owner(named) == Some(it))?;
        let mut statements = self.body.iter().flat_map(|it| it.captures_iter(body));
        let (touched, other) = statements.find_map(|groups| {
            let touched = groups.name("field")?.as_str();
            let is_given = |name: &str| {
                let mut children = scene.context.selection.children(id).iter();
                children
                    .any(|&it| scene.all[it].kind == Kind::Parameter && scene.all[it].name == name)
            };
            let is_plain = groups.name("value").is_none_or(|it| is_given(it.as_str()));
            let is_qualified = !scene.text[..Span::of(touched, scene.text).start as usize]
                .ends_with([' ', '{', '\t']);
            let names = [touched.to_owned(), format!("${touched}")];
            let mut namesakes = names.iter().flat_map(|it| scene.namesakes(it));
            let other =
                namesakes.find(|&it| is_stored(scene, it) && scene.owner(it) == Some(owner))?;
            let is_wrong =
                is_plain && (is_qualified || !is_given(touched)) && !is_about(own.name, touched);
            is_wrong.then_some((touched, other))
        })?;
        let written =
            |id: DeclarationId| type_in(scene.all[id].extent, Some(&scene.all[id]), scene.text);
        let is_same_type =
            field.extent == scene.all[other].extent || written(named) == written(other);
        if other == named
            || !is_stored(scene, named)
            || !is_same_type
            || scene.is_exempt(id) && !own.traits.has(traits::REPEATED)
        {
            return None;
        }
        let message =
            format!("`{}` touches `{touched}`, though there is a `{}`", own.name, field.name);
        Some(Violation {
            kind: Some(own.kind),
            related: Some((field.span, "it is named for this field".to_owned())),
            excuse: scene.pleading.imposer(id),
            ..Violation::new(RULE, Span::of(touched, scene.text), own.name, message)
        })
    }
}

/// A field, or a property that has no code of its own.
fn is_stored(scene: &Scene<'_, '_>, id: DeclarationId) -> bool {
    let own = &scene.all[id];
    let is_computed = ["computed", "getter", "setter"].iter().any(|it| own.traits.has(it));
    let has_code = || ["=>", "return"].iter().any(|it| own.extent.text(scene.text).contains(it));
    own.kind == Kind::Field || (own.kind == Kind::Property && !is_computed && !has_code())
}

/// A field such as `pendingWidth` may well be what `width` stands for.
fn is_about(accessor: &str, field: &str) -> bool {
    let words = |name| split(name, &[]).into_iter().map(key).filter(|it| !it.is_empty());
    words(stem(accessor, &["get", "set", "is"])).all(|word| words(field).any(|it| it == word))
}

/// Without one of `prefixes` as its first word.
fn stem<'n>(name: &'n str, prefixes: &[&str]) -> &'n str {
    let without = |prefix: &&str| {
        let (first, rest) = name.split_at_checked(prefix.len())?;
        let starts_word = rest.starts_with(|it: char| it == '_' || it.is_ascii_uppercase());
        (starts_word && first.eq_ignore_ascii_case(prefix)).then_some(rest)
    };
    prefixes.iter().find_map(without).unwrap_or(name)
}

/// The same for names that have the same words.
fn key(name: &str) -> SmallVec<[u8; 32]> {
    name.bytes().filter(|it| !it.is_ascii_punctuation()).map(|it| it.to_ascii_lowercase()).collect()
}
