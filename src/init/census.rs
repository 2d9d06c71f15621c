//! Counts the names of a project by all that matters to a convention.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use rustc_hash::FxHashSet;
use wildmatch::WildMatch;

use super::style::Style;
use crate::check::Rule;
use crate::check::naming::{Casing, reviews};
use crate::facts::Kind;
use crate::project::run::{OpenFile, Survey};
use crate::syntax;

/// The names of folders and files that hold tests.
const TEST_GLOBS: [&str; 20] = [
    "test",
    "tests",
    "Test",
    "Tests",
    "spec",
    "specs",
    "__tests__",
    "androidTest",
    "*.Tests",
    "*.UnitTests",
    "test_*.*",
    "tests.*",
    "*_test.*",
    "*_tests.*",
    "*_spec.*",
    "*.test.*",
    "*.spec.*",
    "*Test.*",
    "*Tests.*",
    "*Spec.*",
];

/// Names that are alike.
#[derive(Eq, Ord, PartialEq, PartialOrd)]
pub struct Sort {
    pub is_test: bool,
    pub traits: Vec<String>,
    pub casing: Option<Casing>,
    pub is_miscased: bool,
    /// The style that they show, and all that they fit.
    pub style: Option<Style>,
    pub fitting: Vec<Style>,
}

/// Of the names that a rule makes a demand of, how many fail.
#[derive(Clone, Copy, Default)]
pub struct Compliance {
    pub names: usize,
    pub unmet: usize,
}

#[derive(Default)]
pub struct Tally {
    pub kinds: BTreeMap<Kind, BTreeMap<Sort, usize>>,
    pub rules: BTreeMap<Rule, Compliance>,
    /// The globs that find its tests.
    pub test_globs: BTreeSet<&'static str>,
}

/// The tally of each language, by its id.
#[derive(Default)]
pub struct Census(pub BTreeMap<String, Tally>);

/// The tally of one file, which is at `path` within the project.
pub fn take(file: &OpenFile<'_>, path: &Path) -> anyhow::Result<Tally> {
    let (input, criteria) = (file.input(), file.criteria());
    let facts = syntax::extract(&input)?;
    let reported: FxHashSet<_> = file.check()?.findings.iter().map(|it| it.place.span).collect();
    let mut tally = Tally { test_globs: test_glob(path).into_iter().collect(), ..Tally::default() };
    let context = criteria.context(&input, &facts);
    for review in criteria.plead(&context, |it| reviews(&context, criteria.conventions(it))) {
        let declaration = &facts.declarations[review.id];
        let is_silenced = !review.unmet.is_empty() && !reported.contains(&declaration.span);
        if is_silenced {
            continue;
        }
        for rule in review.demanded.iter() {
            let unmet = usize::from(review.unmet.has(rule));
            tally.rules.entry(rule).or_default().add(Compliance { names: 1, unmet });
        }
        let sort = Sort {
            is_test: !tally.test_globs.is_empty(),
            traits: declaration.traits.iter().map(str::to_owned).collect(),
            casing: review.casing,
            is_miscased: review.is_miscased,
            style: Style::of(review.core),
            fitting: Style::all().filter(|style| style.fits(review.core)).collect(),
        };
        *tally.kinds.entry(declaration.kind).or_default().entry(sort).or_default() += 1;
    }
    Ok(tally)
}

fn test_glob(path: &Path) -> Option<&'static str> {
    path.iter().find_map(|part| {
        TEST_GLOBS.into_iter().find(|glob| WildMatch::new(glob).matches(&part.to_string_lossy()))
    })
}

impl Census {
    pub fn of(survey: Survey<Tally>) -> Self {
        let mut census = Self::default();
        for file in survey.files {
            census.0.entry(file.language).or_default().add(file.done);
        }
        census
    }
}

impl Tally {
    fn add(&mut self, other: Self) {
        for (kind, sorts) in other.kinds {
            let own = self.kinds.entry(kind).or_default();
            sorts.into_iter().for_each(|(sort, count)| *own.entry(sort).or_default() += count);
        }
        other.rules.into_iter().for_each(|(rule, it)| self.rules.entry(rule).or_default().add(it));
        self.test_globs.extend(other.test_globs);
    }
}

impl Compliance {
    const fn add(&mut self, other: Self) {
        self.names += other.names;
        self.unmet += other.unmet;
    }
}

/// How many names show each style, the commonest first.
pub fn by_style<'s>(sorts: impl Iterator<Item = (&'s Sort, &'s usize)>) -> Vec<(Style, usize)> {
    let mut counts = BTreeMap::<Style, usize>::new();
    for (style, count) in sorts.filter_map(|(sort, count)| Some((sort.style?, count))) {
        *counts.entry(style).or_default() += count;
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts
}
