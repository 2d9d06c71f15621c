//! `suspicious/look-alike`: two names that only a confusable letter tells apart.

use rustc_hash::FxHashMap;
use unicode_security::{GeneralSecurityProfile, skeleton};

use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, traits};

pub const RULE: Rule = Rule::known("suspicious/look-alike");

const MOST_TWINS: usize = 64;

pub fn check(scene: &Scene<'_, '_>) -> Vec<Violation> {
    if scene.text.is_ascii() || scene.all.iter().all(|it| it.name.is_ascii()) {
        return Vec::new();
    }
    let (mut by_look, mut found) = (FxHashMap::<String, Vec<_>>::default(), Vec::new());
    for (id, own) in scene.all.iter().enumerate() {
        if own.span.is_empty() || own.traits.has(traits::REPEATED) {
            continue;
        }
        let earlier = by_look.entry(skeleton(own.name).collect()).or_default();
        let mut near = earlier.iter().copied().rev().take(MOST_TWINS);
        found.extend(near.find_map(|other| judge(scene, other, id)));
        earlier.push(id);
    }
    found
}

/// It is reported at the name that has the foreign letter.
fn judge(scene: &Scene<'_, '_>, earlier: DeclarationId, later: DeclarationId) -> Option<Violation> {
    let [first, second] = [earlier, later].map(|id| &scene.all[id]);
    let sees = |a: DeclarationId, b: DeclarationId| {
        scene.all[b].parent.is_none_or(|scope| scene.facts.ancestors(a).any(|it| it == scope))
    };
    let mut differences = first.name.chars().zip(second.name.chars()).filter(|(a, b)| a != b);
    let (a, b) = differences.clone().next()?;
    let is_hidden = |(a, b): (char, char)| {
        !(a.is_ascii() && b.is_ascii())
            && [a, b].into_iter().all(|it| it.is_ascii() || is_disguised(it))
    };
    if first.name.chars().count() != second.name.chars().count()
        || !differences.all(is_hidden)
        || !(sees(earlier, later) || sees(later, earlier))
    {
        return None;
    }
    let (odd, letter, twin) = if b.is_ascii() { (first, a, second) } else { (second, b, first) };
    let message = format!(
        "`{}` looks like `{}`, but its `{letter}` is U+{:04X}",
        odd.name,
        twin.name,
        u32::from(letter)
    );
    let related = Some((twin.span, "this is another name".to_owned()));
    Some(Violation { related, ..Violation::of(odd, RULE, message) })
}

/// Formulas set `ρ` beside `p` and Turkish sets `ı` beside `i`, which readers tell apart.
fn is_disguised(letter: char) -> bool {
    let is_plain_to_see = matches!(letter, 'α'..='ξ' | 'π'..='ω' | 'ϑ'..='ϵ' | 'ı');
    letter.identifier_allowed() && !is_plain_to_see
}
