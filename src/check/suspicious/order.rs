//! `suspicious/parameter-order`: a definition permutes the parameters that are declared for it.

use rustc_hash::FxHashMap;

use super::calls::Calls;
use super::meant;
use super::owners::{Owner, name_of};
use super::scene::{Names, Scene};
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, Kind, Signature, traits};
use crate::names::is_same_words;

pub const RULE: Rule = Rule::known("suspicious/parameter-order");

/// How many bases above a type are looked at in its own file.
const MOST_BASES: usize = 32;
const MOST_NAMESAKES: usize = 64;

/// Where the declaration stands.
enum Place {
    Here(DeclarationId),
    Elsewhere(String),
}

pub fn check(scene: &Scene<'_, '_>, table: &Calls) -> Vec<Violation> {
    let is_function =
        |id: DeclarationId| matches!(scene.all[id].kind, Kind::Function | Kind::Method);
    let functions = || scene.with_parameters().iter().filter(|it| is_function(it.0));
    let mut by_name = FxHashMap::<&str, Vec<_>>::default();
    functions().for_each(|it| by_name.entry(scene.all[it.0].name).or_default().push(it));
    let violation = |(id, names): &(DeclarationId, Names<'_>)| {
        let namesakes = by_name[scene.all[*id].name].iter().take(MOST_NAMESAKES);
        let here = if namesakes.clone().any(|(_, other)| permutes(names, other)) {
            let declaring = namesakes.filter(|it| declares(scene, table, it.0, *id));
            declaring.filter_map(|it| Some((Place::Here(it.0), scene.signature(it.0)?))).collect()
        } else {
            Vec::new()
        };
        judge(scene, table, *id, here)
            .or_else(|| judge(scene, table, *id, elsewhere(scene, table, *id)?))
    };
    functions().filter_map(violation).collect()
}

/// Whether some names have changed places among themselves.
fn permutes(own: &[&str], other: &[&str]) -> bool {
    // Numbering them the other way round, as `x2, x1`, is a matter of taste.
    let differ = |a: &str, b: &str| {
        let [a, b] = [a, b].map(|it| it.trim_end_matches(char::is_numeric));
        a != b && !is_same_words(a, b)
    };
    let moved = || own.iter().zip(other).filter(|(a, b)| differ(a, b));
    let is_crossed =
        |(a, b): (&&str, &&str)| moved().any(|(c, d)| is_same_words(a, d) && is_same_words(b, c));
    let is_rotated =
        || moved().count() > 2 && moved().all(|(a, _)| moved().any(|(_, b)| is_same_words(a, b)));
    const MOST: usize = 24;
    own.len() == other.len() && own.len() <= MOST && (moved().any(is_crossed) || is_rotated())
}

/// Whether `first` is a prototype of `second`, or the method of a base that it overrides.
fn declares(
    scene: &Scene<'_, '_>,
    table: &Calls,
    first: DeclarationId,
    second: DeclarationId,
) -> bool {
    let (declared, defined) = (&scene.all[first].traits, &scene.all[second].traits);
    let (base, heir) = (scene.owner(first), scene.owner(second));
    if declared.has("prototype") && !defined.has("prototype") && base == heir {
        return base.is_some() || scene.all[first].parent == scene.all[second].parent;
    }
    let Some(Owner::Declared(base)) = base else { return false };
    if [traits::CONSTRUCTOR, "static", "private"].iter().any(|it| declared.has(it)) {
        return false;
    }
    if table.structural {
        return declared.has("abstract") && !defined.has("abstract") && heir.is_some();
    }
    let mut line = Vec::from_iter(scene.all[second].parent);
    for next in 0..MOST_BASES {
        let Some(&heir) = line.get(next) else { break };
        for name in &scene.all[heir].bases {
            if let Owner::Declared(id) = scene.type_called(name_of(name)) {
                line.push(id);
            }
        }
    }
    line.first() != Some(&base) && line.contains(&base)
}

/// Reading other files costs, so a language with overloads asks only where types allow a mix-up.
fn elsewhere(
    scene: &Scene<'_, '_>,
    table: &Calls,
    id: DeclarationId,
) -> Option<Vec<(Place, Signature)>> {
    let is_wanted = scene.context.selection.any(&table.declared_elsewhere, id);
    let own = is_wanted.then(|| scene.signature(id))??;
    let repeats_a_type =
        own.types().enumerate().any(|(at, it)| own.types().take(at).any(|other| other == it));
    let found = (repeats_a_type || !table.overloads)
        .then(|| scene.pleading.family.declarations_of(id, Some(&own)))?;
    let is_own = |owner: &Option<String>| owner.as_deref() == scene.owner_name(id);
    let fitting = found.into_iter().filter(|it| it.is_inherited || is_own(&it.owner));
    Some(fitting.map(|it| (Place::Elsewhere(it.place), it.signature)).collect())
}

fn judge(
    scene: &Scene<'_, '_>,
    table: &Calls,
    id: DeclarationId,
    mut declared: Vec<(Place, Signature)>,
) -> Option<Violation> {
    let own = &scene.all[id];
    let signature = (!declared.is_empty()).then(|| scene.signature(id))??;
    let names = Names::from_iter(signature.names());
    declared.retain(|(_, it)| it.parameters.len() == names.len());
    let is_only_choice = declared.len() == 1 && own.traits.has(traits::OVERRIDE);
    if (table.overloads || table.structural) && !is_only_choice {
        declared.retain(|(_, it)| it.types().eq(signature.types()));
    }
    // Where the bases disagree among themselves, it may follow any.
    let is_crossed = |(_, it): &(Place, Signature)| permutes(&names, &Names::from_iter(it.names()));
    let around = scene.around(own.span.start).map(|id| scene.all[id].name);
    if !declared.iter().all(is_crossed) || around.into_iter().any(meant::speaks_of_turning) {
        return None;
    }
    let (place, other) = declared.first()?;
    let [given, wanted] = [&signature, other].map(|it| Vec::from_iter(it.names()).join(", "));
    let fault = format!("`{}` takes `({given})`, but is declared with `({wanted})`", own.name);
    Some(match place {
        Place::Elsewhere(place) => Violation::of(own, RULE, format!("{fault} at {place}")),
        Place::Here(other) => Violation {
            related: Some((scene.all[*other].span, "it is declared here".to_owned())),
            ..Violation::of(own, RULE, fault)
        },
    })
}
