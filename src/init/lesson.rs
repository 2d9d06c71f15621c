//! Whether some names keep to a convention of their own, rather than merely breaking the usual one.

use std::collections::{BTreeMap, BTreeSet};

use super::census::{Sort, Tally, by_style};
use super::style::Style;
use crate::check::naming::Casing;
use crate::facts::Kind;
use crate::linters::{Entry, selector, values};
use crate::names::Case;

/// What it takes for a habit to count as a convention. Shares are in percent.
struct Bar {
    /// The findings that a style must explain, over all kinds in which it has the `lead`.
    names: usize,
    lead: usize,
    /// A style with a smaller share is a slip.
    least: usize,
    /// From this share on, the usual style stays valid beside the project's own.
    usual: usize,
}

const CODE: Bar = Bar { names: 8, lead: 55, least: 15, usual: 25 };
/// Test cases often have one style, and their helpers another.
const TESTS: Bar = Bar { names: 5, lead: 30, least: 10, usual: 5 };

/// The names of one kind that one built-in convention judges, in the code or in its tests.
#[derive(Clone, Copy)]
struct Group<'c> {
    kind: Kind,
    casing: &'c Casing,
    is_test: bool,
    /// All sorts of that kind.
    sorts: &'c BTreeMap<Sort, usize>,
}

/// The styles that a group should be held to instead.
#[derive(Clone)]
pub struct Lesson<'c> {
    group: Group<'c>,
    /// The project's commonest first.
    styles: Vec<Style>,
    /// The share of the names that are in the project's own styles.
    share: usize,
    /// How many findings that saves.
    gain: usize,
}

pub fn lessons<'c>(tally: &'c Tally, is_test: bool, earlier: &[Lesson<'_>]) -> Vec<Lesson<'c>> {
    let bar = if is_test { &TESTS } else { &CODE };
    let groups = tally.kinds.iter().flat_map(|(&kind, sorts)| {
        let casings: BTreeSet<_> = sorts.keys().filter_map(|sort| sort.casing.as_ref()).collect();
        casings.into_iter().map(move |casing| Group { kind, casing, is_test, sorts })
    });
    let mut lessons: Vec<_> = groups.filter_map(|group| group.lesson(bar, earlier)).collect();
    // A few names prove nothing alone, but may follow what the other kinds show. Aliases only follow.
    let mut support = BTreeMap::<Style, usize>::new();
    let is_proof = |it: &&Lesson<'_>| it.share >= bar.lead && it.group.kind != Kind::Import;
    for lesson in lessons.iter().chain(earlier).filter(is_proof) {
        *support.entry(lesson.styles[0]).or_default() += lesson.gain;
    }
    lessons.retain(|Lesson { group, styles, .. }| {
        let is_proven = support.get(&styles[0]).is_some_and(|&gain| gain >= bar.names);
        // Tests need no proof to keep the usual style that the code has left.
        is_proven || (group.lesson_in(earlier).is_some() && styles[0].case() == group.main_case())
    });
    // The last convention that matches wins, so the narrow ones come last.
    lessons.sort_by_key(|lesson| lesson.group.casing.with.len());
    lessons
}

impl Lesson<'_> {
    /// Whether the project's own style has taken the place of the usual one, or the reverse.
    pub fn is_uniform(&self) -> bool {
        let keeps_usual = self.styles[1..].iter().any(|it| it.case() == self.group.main_case());
        (!keeps_usual && self.share >= CODE.lead) || self.styles[0].case() == self.group.main_case()
    }

    pub fn is_weighty(&self) -> bool {
        self.gain >= CODE.names
    }
}

impl<'c> Group<'c> {
    fn lesson(self, bar: &Bar, earlier: &[Lesson<'_>]) -> Option<Lesson<'c>> {
        let (styles, share) = self.styles(bar)?;
        let inherited = self.lesson_in(earlier);
        let fails =
            |sort: &Sort, styles: &[Style]| !styles.iter().any(|it| sort.fitting.contains(it));
        let (mut before, mut after) = (0, 0);
        for (sort, &count) in self.sorts.iter().filter(|(sort, _)| self.reaches(sort)) {
            let fails_now = inherited.map_or(sort.is_miscased, |it| fails(sort, &it.styles));
            before += if fails_now { count } else { 0 };
            after += if fails(sort, &styles) { count } else { 0 };
        }
        (after * 2 < before).then(|| Lesson { group: self, styles, share, gain: before - after })
    }

    /// The lesson for this kind and convention, whether in the code or in its tests.
    fn lesson_in<'l>(self, lessons: &'l [Lesson<'l>]) -> Option<&'l Lesson<'l>> {
        lessons.iter().find(|it| it.group.kind == self.kind && it.group.casing == self.casing)
    }

    /// A convention lists its main case first. Further ones are for constants, classes and such.
    fn main_case(self) -> Option<Case> {
        self.casing.cases.first().copied()
    }

    /// The project's own styles followed by what stays of the usual ones, and the share of the former.
    fn styles(self, bar: &Bar) -> Option<(Vec<Style>, usize)> {
        if self.casing.cases.iter().any(|case| matches!(case, Case::Consistent | Case::Any)) {
            return None;
        }
        let main = Style::Plain(self.main_case()?);
        let further: Vec<_> = self.casing.cases[1..].iter().copied().map(Style::Plain).collect();
        let is_member =
            |sort: &Sort| sort.is_test == self.is_test && sort.casing.as_ref() == Some(self.casing);
        let mut shown = by_style(self.sorts.iter().filter(|(sort, _)| is_member(sort)));
        shown.retain(|(style, _)| !further.contains(style));
        let total: usize = shown.iter().map(|(_, count)| count).sum();
        let shares = shown.into_iter().map(|(style, count)| (style, count * 100 / total));
        let (kept, own): (Vec<_>, Vec<_>) = shares.partition(|&(style, _)| style == main);
        let (mut styles, shares): (Vec<_>, Vec<_>) =
            own.into_iter().filter(|&(_, share)| share >= bar.least).unzip();

        // Names of one word need a case, which a mere pattern does not give them.
        let needs_case = styles.iter().all(|style| style.case().is_none());
        if needs_case || kept.iter().any(|&(_, share)| share >= bar.usual) {
            styles.push(main);
        }
        let is_replaced = styles[0] != main && styles[0].starts_small();
        styles.extend(further.iter().filter(|style| !(is_replaced && style.starts_small())));
        Some((styles, shares.iter().sum()))
    }

    /// Whether a convention for this group would judge these names too.
    fn reaches(self, sort: &Sort) -> bool {
        sort.is_test == self.is_test
            && self.casing.with.iter().all(|name| sort.traits.contains(name))
            && !self.casing.without.iter().any(|name| sort.traits.contains(name))
            && !sort.casing.as_ref().is_some_and(|other| self.is_wider_than(other))
    }

    fn is_wider_than(self, other: &Casing) -> bool {
        let Casing { with, without, .. } = self.casing;
        with.len() < other.with.len()
            && with.iter().all(|name| other.with.contains(name))
            && !without.iter().any(|name| other.with.contains(name))
    }

    /// The traits of the narrower groups that keep their convention.
    fn exceptions(self, lessons: &[Lesson<'_>]) -> BTreeSet<&'c [String]> {
        let is_relearnt = |casing| Self { casing, ..self }.lesson_in(lessons).is_some();
        let others = self.sorts.keys().filter_map(|sort| sort.casing.as_ref());
        let narrower = others.filter(|&other| self.is_wider_than(other) && !is_relearnt(other));
        narrower.map(|other| &other.with[..]).collect()
    }
}

/// One entry for all kinds that have the same lesson.
pub fn entries(language: &str, lessons: &[Lesson<'_>]) -> Vec<Entry> {
    let mut merged = Vec::<(_, Vec<Kind>)>::new();
    for Lesson { group, styles, .. } in lessons {
        let shared = (group.casing, group.exceptions(lessons), styles, group.is_test);
        match merged.iter_mut().find(|(other, _)| *other == shared) {
            Some((_, kinds)) => kinds.push(group.kind),
            None => merged.push((shared, vec![group.kind])),
        }
    }
    let entries = merged.into_iter().map(|((casing, exceptions, styles, is_test), kinds)| {
        let place = if is_test { "in the tests" } else { "here" };
        let reason = format!("{} is customary for these names {place}.", styles[0].label());
        let patterns: Vec<_> = styles.iter().filter_map(|style| style.pattern()).collect();
        Entry::new(reason)
            .set("language", [language])
            .kinds(&kinds)
            .set("with", casing.with.clone())
            .set("without", casing.without.clone())
            .set("unless", exceptions.iter().map(|it| selector([("with", values(it.to_vec()))])))
            .cases(styles.iter().filter_map(|style| style.case()))
            .set("accept", (!patterns.is_empty()).then(|| patterns.join("|")))
            .set("trim", casing.trim.clone())
            .set("strip", casing.strip.clone())
    });
    entries.collect()
}
