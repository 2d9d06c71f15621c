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

/// How many names have each style, or none.
type Styles = BTreeMap<Option<Case>, usize>;

/// By their depth, so that inner places come later and win. Places of one depth do not overlap,
/// and so share an entry.
type Pins = BTreeMap<(usize, Group, Case), Pin>;

#[derive(Default)]
struct Pin {
    paths: Vec<String>,
    names: usize,
    in_style: usize,
}

pub fn styles(census: &Census) -> Draft {
    let mut draft = Draft::default();
    for (language, whole) in census.languages() {
        let mut pins = Pins::new();
        pin(&whole, &BTreeMap::new(), &mut pins);
        for ((_, (kinds, traits), style), Pin { paths, names, in_style }) in pins {
            let reason = match style {
                Case::Consistent => "These names do not keep the style around them.".to_owned(),
                _ => format!(
                    "{}% of {names} names here are {}.",
                    in_style * 100 / names,
                    style.label()
                ),
            };
            let entry = Entry::new(reason).set("language", [language]).kinds(&kinds);
            let entry = entry.set("with", traits).set("usual", toml::Value::try_from(style).ok());
            draft.add(paths, Section::Convention, [entry]);
        }
    }
    draft
}

fn pin(place: &Place<'_, &Counted>, above: &BTreeMap<Group, Case>, pins: &mut Pins) {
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
        add(place, group.clone(), style, &styles, pins);
        pinned.insert(group, style);
    }
    // One file proves no style, but may be allowed its own.
    for child in place.children() {
        let mut inherited = pinned.clone();
        if child.is_single_file() {
            inherited.retain(|_, style| *style != Case::Consistent);
            release(&child, &inherited, pins);
        } else {
            pin(&child, &inherited, pins);
        }
    }
}

fn release(file: &Place<'_, &Counted>, pinned: &BTreeMap<Group, Case>, pins: &mut Pins) {
    for (group, styles) in counts(file) {
        let total: usize = styles.values().sum();
        let kept = |style: &Case| styles.get(&Some(*style)).copied().unwrap_or(0);
        if total >= FEWEST_NAMES && pinned.get(&group).is_some_and(|it| kept(it) * 2 < total) {
            add(file, group, Case::Consistent, &styles, pins);
        }
    }
}

fn add(place: &Place<'_, &Counted>, group: Group, style: Case, styles: &Styles, pins: &mut Pins) {
    let pin = pins.entry((place.path.iter().count(), group, style)).or_default();
    pin.paths.extend(place.globs());
    pin.names += styles.values().sum::<usize>();
    pin.in_style += styles.get(&Some(style)).unwrap_or(&0);
}

fn counts(place: &Place<'_, &Counted>) -> BTreeMap<Group, Styles> {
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
