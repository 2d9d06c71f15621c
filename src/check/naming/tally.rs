//! Counts how far a body of code departs from a language's default cases.

use rustc_hash::FxHashMap;

use super::casing;
use super::convention::Convention;
use super::groups::{FEWEST_NAMES, USUAL_PERCENT};
use crate::facts::{DeclarationId, Kind, Selection, traits};
use crate::names::Case;
use crate::syntax::Syntax;

/// It takes this many names to show that a style is meant.
const FEWEST_ALIKE: usize = 5;

/// Those of [`Case::STYLES`], and parts with capitals between underscores.
const STYLES: usize = Case::STYLES.len() + 1;
const PARTS: &str = "parts_withCapitals";

/// The place of a default convention, and a kind that it decides the case of.
type Group = (usize, Kind);

/// One name, as it counts.
#[derive(Clone, Copy)]
pub struct Sample {
    group: Group,
    is_in_default: bool,
    /// Whether it fits each style. `ID` fits several.
    styles: [bool; STYLES],
}

#[derive(Clone, Copy, Default)]
pub struct Count {
    pub names: usize,
    in_default: usize,
    /// Of the others, by style.
    styles: [usize; STYLES],
}

#[derive(Clone, Default)]
pub struct Tally(FxHashMap<Group, Count>);

/// The default conventions of a language, and how it is read.
#[derive(Clone, Copy)]
pub struct Sampler<'s> {
    pub conventions: &'s [Convention],
    pub syntax: &'s Syntax,
}

impl Sampler<'_> {
    /// `None` for a name that the author did not choose, or that shows no style, as `size` does not.
    pub fn sample(self, selection: &Selection<'_, '_>, id: DeclarationId) -> Option<Sample> {
        let declaration = &selection.facts.declarations[id];
        if declaration.traits.iter().any(|it| traits::EXEMPT.contains(&it)) {
            return None;
        }
        let place = (self.conventions.iter()).rposition(|it| {
            it.preset.is_none() && !it.case.is_empty() && it.picks(selection, id)
        })?;
        let (convention, name) =
            (&self.conventions[place], self.syntax.without_sigil(declaration.name));
        let core = casing::core(convention, name);
        let is_plain = Case::Flat.fits(core) && !casing::has_dots(convention, core);
        let is_in_default = casing::is_in_fixed_case(convention, name);
        let shows_style = if convention.case.contains(&Case::Consistent) {
            casing::counted_style(convention, name).is_some()
        } else {
            !(is_plain && is_in_default)
        };
        let styles = std::array::from_fn(|place| match Case::STYLES.get(place) {
            Some(&style) => casing::has_style(style, convention, core),
            None => core.contains('_') && !Case::Lower.fits(core) && !Case::Upper.fits(core),
        });
        shows_style.then_some(Sample { group: (place, declaration.kind), is_in_default, styles })
    }

    pub fn tally(
        self,
        selection: &Selection<'_, '_>,
        ids: impl Iterator<Item = DeclarationId>,
    ) -> Tally {
        let mut tally = Tally::default();
        for Sample { group, is_in_default, styles } in
            ids.filter_map(|id| self.sample(selection, id))
        {
            let styles = styles.map(|fits| usize::from(fits && !is_in_default));
            let count = Count { names: 1, in_default: usize::from(is_in_default), styles };
            tally.0.entry(group).or_default().add(count);
        }
        tally
    }

    /// The style of `sample`, if it is a habit of its own kind, or of one with the same default. Who
    /// writes variables in snake_case means it in a parameter too.
    pub fn house_style(self, tally: &Tally, sample: Sample) -> Option<&'static str> {
        let main_case = |(place, _): Group| self.conventions[place].case[0];
        let is_akin = |group: Group| {
            group == sample.group
                || (main_case(group) == main_case(sample.group)
                    && main_case(group) != Case::Consistent)
        };
        let akin = tally.0.iter().filter(|&(&group, _)| is_akin(group));
        akin.filter_map(|(_, &count)| self.habit(count, sample)).min()
    }

    /// The style of `sample`, if too many names stray for it to be a slip, and it is common among
    /// them. Where the default is `consistent`, the names stray that lack the commonest style.
    fn habit(self, count: Count, sample: Sample) -> Option<&'static str> {
        let is_consistent = self.conventions[sample.group.0].case.contains(&Case::Consistent);
        let commonest = count.styles.into_iter().max().unwrap_or(0);
        let strays = count.names - if is_consistent { commonest } else { count.in_default };
        let is_loose = strays >= FEWEST_NAMES && strays * 100 > count.names * (100 - USUAL_PERCENT);
        let is_usual =
            |alike: usize| alike >= FEWEST_NAMES && alike * 100 >= count.names * USUAL_PERCENT;
        count.style_of(sample, |alike| (is_loose && alike * 4 >= strays) || is_usual(alike))
    }
}

impl Count {
    /// The style of `sample`, if all of the names have it.
    pub fn sole_style(self, sample: Sample) -> Option<&'static str> {
        self.style_of(sample, |alike| alike == self.names)
    }

    fn style_of(self, sample: Sample, is_enough: impl Fn(usize) -> bool) -> Option<&'static str> {
        let is_shared = |&place: &usize| {
            let alike = self.styles[place];
            sample.styles[place] && alike >= FEWEST_ALIKE && is_enough(alike)
        };
        let place = (0..STYLES).find(is_shared)?;
        Some(Case::STYLES.get(place).map_or(PARTS, |it| it.label()))
    }

    fn add(&mut self, other: Self) {
        self.names += other.names;
        self.in_default += other.in_default;
        self.styles.iter_mut().zip(other.styles).for_each(|(own, more)| *own += more);
    }
}

impl Tally {
    /// The names that the same convention judges.
    pub fn like(&self, sample: Sample) -> Count {
        self.0.get(&sample.group).copied().unwrap_or_default()
    }

    pub fn add(&mut self, other: &Self) {
        other.0.iter().for_each(|(&group, &count)| self.0.entry(group).or_default().add(count));
    }
}
