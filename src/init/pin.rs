//! Where the default is `consistent`, finds the style that a project or a folder keeps as a whole.

use std::collections::BTreeMap;

use super::census::{Census, Counted};
use super::draft::{Draft, Section};
use super::folders::Place;
use crate::facts::Kind;
use crate::linters::Entry;
use crate::names::Case;

/// A style is kept when this share of so many names has it, or when all of a few names do.
const USUAL_PERCENT: usize = 90;
const FEWEST_NAMES: usize = 10;
const FEWEST_UNANIMOUS: usize = 4;

/// The kinds that are counted as one, and the traits that their convention asks for.
type Group = (Vec<Kind>, Vec<String>);

pub fn styles(census: &Census) -> Draft {
    let mut draft = Draft::default();
    for (language, whole) in census.languages() {
        pin(language, &whole, &BTreeMap::new(), &mut draft);
    }
    draft
}

fn pin(
    language: &str,
    place: &Place<'_, &Counted>,
    above: &BTreeMap<Group, Case>,
    draft: &mut Draft,
) {
    let mut pinned = above.clone();
    for (group, styles) in counts(place) {
        let total: usize = styles.values().sum();
        let share = |style: Case| styles.get(&Some(style)).map_or(0, |count| count * 100 / total);
        let is_kept = |&style: &Case| match total {
            FEWEST_NAMES.. => share(style) >= USUAL_PERCENT,
            FEWEST_UNANIMOUS.. => share(style) == 100,
            _ => false,
        };
        // A folder that mostly breaks the style from above is left to each file again.
        let is_broken =
            total >= FEWEST_NAMES && above.get(&group).is_some_and(|&it| share(it) < 50);
        let own = Case::STYLES.into_iter().find(is_kept).or(is_broken.then_some(Case::Consistent));
        let Some(style) =
            own.filter(|&it| it != above.get(&group).copied().unwrap_or(Case::Consistent))
        else {
            continue;
        };
        let reason = match style {
            Case::Consistent => "These names have no one style here.".to_owned(),
            _ => format!("{}% of {total} names here are {}.", share(style), style.label()),
        };
        let entry = Entry::new(reason).set("language", [language]).kinds(&group.0);
        let entry =
            entry.set("with", group.1.clone()).set("usual", toml::Value::try_from(style).ok());
        draft.add(place.globs(), Section::Convention, [entry]);
        pinned.insert(group, style);
    }
    // One file proves no style, but may be allowed its own.
    for child in place.children() {
        let mut inherited = pinned.clone();
        if child.is_single_file() {
            inherited.retain(|_, style| *style != Case::Consistent);
            release(language, &child, &inherited, draft);
        } else {
            pin(language, &child, &inherited, draft);
        }
    }
}

fn release(
    language: &str,
    file: &Place<'_, &Counted>,
    pinned: &BTreeMap<Group, Case>,
    draft: &mut Draft,
) {
    for (group, styles) in counts(file) {
        let total: usize = styles.values().sum();
        let kept = |style: &Case| styles.get(&Some(*style)).copied().unwrap_or(0);
        if total >= FEWEST_NAMES && pinned.get(&group).is_some_and(|it| kept(it) * 2 < total) {
            let entry = Entry::new("This file has a style of its own.".to_owned());
            let entry = entry.set("language", [language]).kinds(&group.0).set("with", group.1);
            draft.add(file.globs(), Section::Convention, [entry.set("usual", ["consistent"])]);
        }
    }
}

fn counts(place: &Place<'_, &Counted>) -> BTreeMap<Group, BTreeMap<Option<Case>, usize>> {
    let mut counts = BTreeMap::<_, BTreeMap<_, _>>::new();
    for (&kind, sorts) in place.items().flat_map(|file| &file.tally.kinds) {
        for (sort, count) in sorts {
            let Some((style, casing)) = sort.counted.zip(sort.casing.as_ref()) else { continue };
            let kinds =
                if casing.together.is_empty() { vec![kind] } else { casing.together.clone() };
            *counts.entry((kinds, casing.with.clone())).or_default().entry(style).or_default() +=
                count;
        }
    }
    counts
}
