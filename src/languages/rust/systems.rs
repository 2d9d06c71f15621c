//! Conditions that demand two operating systems at once.

use rustc_hash::FxHashSet;

use super::attributes::Attribute;
use super::meta::{DEEPEST, Meta};
use super::tokens::unquoted;

/// The values of `target_os` under which a condition can hold. `None` stands for all of them.
type Systems<'t> = Option<FxHashSet<&'t str>>;

/// Some `all` leaves no system.
struct Contradiction;

/// `stack` holds the attributes of one item, all of whose `cfg`s must hold.
pub fn mark_contradictions(stack: &mut [Attribute<'_>]) {
    let mut so_far = None;
    for Attribute { meta, directive } in stack {
        let outcome = match meta.name {
            "cfg" if !meta.is_conditional => {
                all_of(*meta, 0).and_then(|own| both(so_far.take(), own)).map(|it| so_far = it)
            }
            "cfg" | "cfg_attr" | "cfg!" => all_of(*meta, 0).map(drop),
            _ => Ok(()),
        };
        directive.traits.add_if(outcome.is_err(), "two-systems");
    }
}

fn systems(condition: Meta<'_>, depth: usize) -> Result<Systems<'_>, Contradiction> {
    match condition.name {
        _ if depth == DEEPEST => Ok(None),
        "target_os" => Ok(unquoted(condition.arguments).map(|it| FxHashSet::from_iter([it]))),
        "all" => all_of(condition, depth),
        "any" => any_of(condition, depth),
        "not" => all_of(condition, depth).map(|_| None),
        _ => Ok(None),
    }
}

fn all_of(list: Meta<'_>, depth: usize) -> Result<Systems<'_>, Contradiction> {
    list.items().try_fold(None, |so_far, item| both(so_far, systems(item, depth + 1)?))
}

fn any_of(list: Meta<'_>, depth: usize) -> Result<Systems<'_>, Contradiction> {
    let each: Vec<_> = list.items().map(|it| systems(it, depth + 1)).collect::<Result<_, _>>()?;
    let each: Option<Vec<_>> = each.into_iter().collect();
    Ok(each.filter(|each| !each.is_empty()).map(|each| each.into_iter().flatten().collect()))
}

fn both<'t>(first: Systems<'t>, second: Systems<'t>) -> Result<Systems<'t>, Contradiction> {
    match (first, second) {
        (Some(first), Some(second)) if first.is_disjoint(&second) => Err(Contradiction),
        (Some(first), Some(second)) => Ok(Some(&first & &second)),
        (first, second) => Ok(first.or(second)),
    }
}
