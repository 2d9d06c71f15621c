//! The `suspicious/` rules: names that contradict something, and so are probably wrong.

mod accessors;
mod calls;
mod collisions;
mod duplicates;
mod hooks;
mod imports;
mod labels;
mod look_alikes;
mod meant;
mod order;
mod owners;
mod scene;
mod swaps;
mod tables;
mod typos;

use self::scene::Scene;
pub use self::tables::Tables;
pub use self::typos::RULE as TYPO;
use super::catalogue::Rule;
use super::context::Context;
use super::excuse::Pleading;
use super::naming::Vocabulary;
use super::violation::Violation;

pub fn check<'a>(
    context: &Context<'_, 'a>,
    pleading: &Pleading<'_, 'a>,
    tables: &Tables,
    vocabulary: &Vocabulary,
) -> Vec<Violation> {
    let find_strings = || tables.strings(context.input.text());
    let scene = &Scene::new(context, pleading, &find_strings);
    let (calls, twin) = (tables.calls.as_ref(), pleading.witness.twin());
    let rules: [(Rule, &dyn Fn() -> Vec<Violation>); 10] = [
        (hooks::RULE, &|| hooks::check(scene, &tables.hook)),
        (typos::RULE, &|| typos::check(scene, vocabulary)),
        (duplicates::RULE, &|| tables.duplicates.iter().flat_map(|it| it.check(scene)).collect()),
        (labels::RULE, &|| labels::check(scene, &tables.label, calls)),
        (swaps::RULE, &|| calls.iter().flat_map(|it| swaps::check(scene, it)).collect()),
        (order::RULE, &|| calls.iter().flat_map(|it| order::check(scene, it)).collect()),
        (accessors::RULE, &|| tables.accessors.iter().flat_map(|it| it.check(scene)).collect()),
        (look_alikes::RULE, &|| look_alikes::check(scene)),
        (imports::RULE, &|| tables.import.iter().flat_map(|it| it.check(scene)).collect()),
        (collisions::RULE, &|| twin.iter().map(|it| collisions::check(context, it)).collect()),
    ];
    let on = rules.into_iter().filter(|&(rule, _)| context.choices.levels.of(rule).is_on());
    let mut found: Vec<_> = on.flat_map(|(_, check)| check()).collect();
    // A hook that is misspelt is a near miss, and not also a typo.
    found.sort_by_key(|it| it.span);
    found.dedup_by(|later, first| {
        later.span == first.span && (first.rule, later.rule) == (hooks::RULE, typos::RULE)
    });
    found
}
