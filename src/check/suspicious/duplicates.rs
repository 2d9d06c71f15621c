//! `suspicious/duplicate`: a definition that silently replaces its namesake.

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, Kind, Selector, traits};
use crate::names::mentions;
use crate::notation::{Globs, List, Pattern};
use crate::source::Span;

pub const RULE: Rule = Rule::known("suspicious/duplicate");

/// Each pair costs a pass over the text between its two.
const MOST_PAIRS: usize = 256;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Duplicates {
    when: List<Selector>,
    /// Traits in which two namesakes must agree to be the same thing.
    #[serde(default)]
    apart: List<String>,
    #[serde(default)]
    inert_annotations: Globs,
    /// The start of a line that leads to another branch.
    branch: Option<Pattern>,
    /// Whether the code of other files sees these functions without importing them.
    #[serde(default)]
    shared: bool,
}

impl Duplicates {
    pub fn check(&self, scene: &Scene<'_, '_>) -> Vec<Violation> {
        let (mut latest, mut pairs) = (FxHashMap::default(), Vec::new());
        for (id, own) in scene.all.iter().enumerate() {
            if matches!(own.kind, Kind::Function | Kind::Method | Kind::Property | Kind::Type) {
                let sort: Vec<_> = self.apart.iter().filter(|it| own.traits.has(it)).collect();
                // Each cell of a notebook may run on its own.
                let part = scene.context.input.source.part_at(own.span.start);
                let earlier = latest.insert((own.parent, own.name, sort, part), id);
                pairs.extend(earlier.map(|earlier| (earlier, id)));
            }
        }
        let plain =
            pairs.into_iter().filter(|&(a, b)| self.is_plain(scene, a) && self.is_plain(scene, b));
        let lost = plain.take(MOST_PAIRS).filter(|&(first, second)| {
            self.is_in_one_block(scene, first, second)
                && !is_used_between(scene, first, second)
                && !self.may_be_reached_between(scene, first, second)
        });
        let violation = |(first, second): (DeclarationId, DeclarationId)| {
            let own = &scene.all[second];
            let (kind, name) = (own.kind.noun(), own.name);
            let message = format!("{kind} `{name}` replaces an earlier one, which is never used");
            let related = Some((scene.all[first].span, "this one is lost".to_owned()));
            Violation { related, ..Violation::of(own, RULE, message) }
        };
        lost.map(violation).collect()
    }

    /// A decorator may keep what it is given.
    fn is_plain(&self, scene: &Scene<'_, '_>, id: DeclarationId) -> bool {
        let own = &scene.all[id];
        own.name.contains(char::is_alphanumeric)
            && !scene.facts.misparsed
            && own.annotations.iter().all(|it| self.inert_annotations.matches_path(it, false))
            && scene.context.selection.any(&self.when, id)
    }

    /// A statement between the two may run other code that calls the first, as with a test's stub.
    fn may_be_reached_between(
        &self,
        scene: &Scene<'_, '_>,
        first: DeclarationId,
        second: DeclarationId,
    ) -> bool {
        let (own, later) = (&scene.all[first], &scene.all[second]);
        // Unlike `Scene::is_code` it takes strings too, from which a name may be called.
        let is_uncommented = |at: u32| scene.facts.comment_at(at).is_none();
        let has_callers = || {
            let before = &scene.text[..own.extent.start as usize];
            self.shared || mentions(own.name, before).any(|at| is_uncommented(at as u32))
        };
        let is_statement = |line: &str| {
            let at = Span::of(line, scene.text).start;
            !line.is_empty() && is_uncommented(at) && scene.around(at).next() == own.parent
        };
        let between = Span::new(own.extent.end, later.extent.start).text(scene.text);
        !own.traits.has(traits::MEMBER)
            && between.split('\n').skip(1).map(str::trim_start).any(is_statement)
            && has_callers()
    }

    /// The facts have no blocks, so this goes by the layout.
    fn is_in_one_block(&self, scene: &Scene<'_, '_>, a: DeclarationId, b: DeclarationId) -> bool {
        let (source, [a, b]) = (scene.context.input.source, [a, b].map(|id| scene.all[id].extent));
        let indent = |line: &str| line.len() - line.trim_start().len();
        let [own, other] = [a, b].map(|it| indent(source.line_at(it.start).text(scene.text)));
        let Some(between) = scene.text.get(a.end as usize..b.start as usize) else { return false };
        let leaves_block = |line: &str| {
            let code = line.trim_start();
            let branches = || self.branch.as_ref().is_some_and(|it| it.is_match(code));
            !code.is_empty()
                && (indent(line) < own || (indent(line) == own && branches()))
                && scene.is_code(Span::of(code, scene.text).start)
        };
        own == other
            && [a, b].iter().all(|it| source.starts_line(it.start))
            && !between.split('\n').skip(1).any(leaves_block)
    }
}

/// The methods of a class run only once all of them are defined.
fn is_used_between(scene: &Scene<'_, '_>, first: DeclarationId, second: DeclarationId) -> bool {
    let (own, later) = (&scene.all[first], &scene.all[second]);
    // A base or a default of the second may be the first.
    let head_end = scene.context.input.source.line_at(later.span.end).end;
    let between = Span::new(own.extent.end, head_end.max(own.extent.end));
    let mut places =
        mentions(own.name, between.text(scene.text)).map(|at| between.start + at as u32);
    places.any(|at| {
        let is_in_body = |id: DeclarationId| {
            let head = scene.context.input.source.line_at(scene.all[id].span.end);
            // A block or an inner class may run at once.
            let is_called =
                matches!(scene.all[id].kind, Kind::Function | Kind::Method | Kind::Property);
            is_called && at > head.end
        };
        let is_deferred = || {
            own.traits.has(traits::MEMBER)
                && scene.around(at).take_while(|&id| Some(id) != own.parent).any(is_in_body)
        };
        at != later.span.start
            && scene.facts.comment_at(at).is_none()
            && (at > later.extent.start || !is_deferred())
    })
}
