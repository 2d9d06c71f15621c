//! Counts the names of a project by all that matters to a convention.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::folders::{Place, test_glob};
use super::style::Style;
use crate::check::naming::{Casing, reviews};
use crate::check::{Finding, Rule, judge};
use crate::facts::Kind;
use crate::names::Case;
use crate::project::run::{OpenFile, Survey};
use crate::syntax;

/// Names that are alike.
#[derive(Clone, Eq, Ord, PartialEq, PartialOrd)]
pub struct Sort {
    pub is_test: bool,
    pub traits: Vec<String>,
    pub casing: Option<Casing>,
    /// Their style, where they count towards `consistent`.
    pub counted: Option<Option<Case>>,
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

pub struct Counted {
    /// Within the project.
    path: PathBuf,
    pub tally: Tally,
    pub findings: Vec<Finding>,
}

/// The files of each language, by its id.
#[derive(Default)]
pub struct Census(BTreeMap<String, Vec<Counted>>);

/// Counts one file, which is at `path` within the project.
pub fn take(file: &OpenFile<'_>, path: &Path) -> anyhow::Result<Counted> {
    let (input, criteria) = (file.input(), file.criteria());
    let facts = syntax::extract(&input)?;
    let findings = judge(&input, &facts, criteria).findings;
    let reported: FxHashSet<_> = findings.iter().map(|it| it.place.span).collect();
    let mut tally = Tally { test_globs: test_glob(path).into_iter().collect(), ..Tally::default() };
    let context = criteria.context(&input, &facts);
    let reviews = criteria.plead(&context, |pleading| {
        let mut all = reviews(&context, criteria.conventions(pleading));
        all.retain(|it| it.counted.is_none() || !pleading.is_imposed(it.id));
        all
    });
    for review in reviews {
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
            counted: review.counted,
            is_miscased: review.is_miscased,
            style: Style::of(review.core),
            fitting: Style::all().filter(|style| style.fits(review.core)).collect(),
        };
        *tally.kinds.entry(declaration.kind).or_default().entry(sort).or_default() += 1;
    }
    Ok(Counted { path: path.to_owned(), tally, findings })
}

impl Census {
    pub fn of(survey: Survey<Counted>) -> Self {
        let mut census = Self::default();
        for file in survey.files {
            census.0.entry(file.language).or_default().push(file.done);
        }
        census
    }

    pub fn languages(&self) -> impl Iterator<Item = (&str, Place<'_, &Counted>)> {
        let whole = |files| Place::whole(<[Counted]>::iter(files).map(|it| (&*it.path, it)));
        self.0.iter().map(move |(language, files)| (language.as_str(), whole(files)))
    }
}

impl Tally {
    pub fn of<'c>(files: impl Iterator<Item = &'c Counted>) -> Self {
        let mut sum = Self::default();
        for Self { kinds, rules, test_globs } in files.map(|it| &it.tally) {
            for (&kind, sorts) in kinds {
                let own = sum.kinds.entry(kind).or_default();
                for (sort, &count) in sorts {
                    match own.get_mut(sort) {
                        Some(known) => *known += count,
                        None => drop(own.insert(sort.clone(), count)),
                    }
                }
            }
            rules.iter().for_each(|(&rule, &it)| sum.rules.entry(rule).or_default().add(it));
            sum.test_globs.extend(test_globs);
        }
        sum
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
