//! The suppressions of a language's own linter, as its folder describes them.

use std::collections::BTreeMap;

use serde::Deserialize;
use wildmatch::WildMatch;

use super::regions::{Region, Regions, Ruler, Scope};
use crate::check::catalogue::{Rule, RuleSet};
use crate::facts::Facts;
use crate::notation::{Globs, Pattern};
use crate::source::Span;
use crate::syntax::{self, Input};

/// Each costs a pass over the declarations. Further suppressions cover their whole scope.
const MOST_WITH_TARGETS: usize = 256;

/// One form of suppression.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Suppression {
    /// Matches a comment. Its group `codes` lists what is silenced, and `targets` the
    /// declarations that it is limited to.
    comment: Option<Pattern>,
    /// The names of directives whose arguments list what is silenced.
    #[serde(default)]
    directive: Globs,
    /// What such a directive's arguments must match, with the same groups.
    arguments: Option<Pattern>,
    scope: Scope,
    /// Whether it must, or must not, be the first thing on its line.
    alone: Option<bool>,
    /// What it silences when it lists no codes. The default is everything.
    bare: Option<RuleSet>,
    /// Whether it switches rules back on.
    #[serde(default)]
    restores: bool,
    /// Whether it gives way to a `firm` form around it.
    #[serde(default)]
    weak: bool,
    #[serde(default)]
    firm: bool,
}

/// All that a language's own linter takes for a suppression.
pub struct Suppressions {
    pub forms: Vec<Suppression>,
    /// Our rules for each of its codes.
    pub codes: BTreeMap<String, RuleSet>,
}

impl Suppressions {
    pub(super) fn regions<'a>(&self, input: &Input<'a>, facts: &Facts<'a>) -> Regions {
        let (text, ignore_case, ruler) =
            (input.text(), input.syntax.ignore_case, Ruler::new(input, facts));
        let mut regions = Vec::new();
        for (code, is_silenced) in &input.surroundings.codes {
            let region = Region::new(input.source.whole(), Scope::File, self.rules_of(code));
            regions.push((0, None, Region { restores: !is_silenced, ..region }));
        }
        let (directives, mut with_targets) = (syntax::directives(input, facts), 0);
        for form in &self.forms {
            let mut add =
                |at: Span, governs: Span, Listed { codes, targets, lines }: Listed<'_>| {
                    if form.alone.is_some_and(|alone| alone != input.source.starts_line(at.start)) {
                        return;
                    }
                    let covered = ruler.covered(form.scope, at, governs);
                    let (covered, rules) = (ruler.widened(covered, lines), form.rules(self, codes));
                    let mut cover = |span| {
                        let region = Region::new(span, form.scope, rules);
                        regions.push((
                            at.start,
                            Some(form),
                            Region { restores: form.restores, ..region },
                        ));
                    };
                    with_targets += usize::from(targets.is_some());
                    match targets.filter(|_| with_targets <= MOST_WITH_TARGETS) {
                        Some(targets) => {
                            extents_of(targets, covered, ignore_case, facts).for_each(cover)
                        }
                        None => cover(covered),
                    }
                };
            for &comment in form.comment.as_ref().map_or(&[][..], |_| &facts.comments) {
                let listed = listed(form.comment.as_ref(), comment.text(text));
                listed.into_iter().for_each(|listed| add(comment, comment, listed));
            }
            for directive in directives
                .iter()
                .filter(|it| it.slip.is_none() && form.directive.matches_path(it.name, ignore_case))
            {
                let listed = listed(form.arguments.as_ref(), directive.arguments.text(text));
                listed
                    .into_iter()
                    .for_each(|listed| add(directive.extent, directive.governs, listed));
            }
        }
        // Of two that cover the same code, the one that is written later wins.
        regions.sort_by_key(|&(written_at, ..)| written_at);
        Regions(with_firm_levels(&regions))
    }

    /// Case makes no difference, and either side may hold `*`.
    fn rules_of(&self, code: &str) -> RuleSet {
        let covers = |glob: &str, text: &str| {
            glob.contains('*') && WildMatch::new_case_insensitive(glob).matches(text)
        };
        let is_meant = |known: &str| {
            known.eq_ignore_ascii_case(code) || covers(code, known) || covers(known, code)
        };
        self.codes.iter().filter(|(known, _)| is_meant(known)).map(|(_, &rules)| rules).collect()
    }
}

/// Where a suppression is written, its form unless the file inherits it, and what it covers.
type Written<'w> = (u32, Option<&'w Suppression>, Region);

/// After each weak suppression, repeats what the firm ones around it have switched on.
fn with_firm_levels(all: &[Written<'_>]) -> Vec<Region> {
    let (mut regions, mut weak_ones) = (Vec::new(), 0);
    for (index, &(at, form, region)) in all.iter().enumerate() {
        regions.push(region);
        if form.is_some_and(|it| it.weak) && weak_ones < MOST_WITH_TARGETS {
            weak_ones += 1;
            let around = all[..index].iter().filter(|it| it.2.span.contains(region.span));
            let around = around.filter(|it| it.0 < at || it.1.is_none());
            let rules = around.fold(RuleSet::default(), |firm, (_, form, outer)| {
                let is_firm = form.map_or(outer.restores, |it| it.firm);
                let is_kept =
                    |&rule: &Rule| if outer.rules.has(rule) { is_firm } else { firm.has(rule) };
                Rule::all().filter(is_kept).collect()
            });
            regions.push(Region { rules, restores: true, ..region });
        }
    }
    regions
}

struct Listed<'t> {
    codes: &'t str,
    targets: Option<&'t str>,
    /// How many further lines are covered: below, or if negative, above.
    lines: i32,
}

/// The declarations in `covered` that the globs in `targets` name, each with what it holds.
fn extents_of(
    targets: &str,
    covered: Span,
    ignore_case: bool,
    facts: &Facts<'_>,
) -> impl Iterator<Item = Span> {
    let fold = |glob: &str| if ignore_case { glob.to_lowercase() } else { glob.to_owned() };
    let mut globs = Globs::default();
    globs.extend(targets.split([' ', ',']).filter(|glob| !glob.is_empty()).map(fold));
    (facts.declarations[..facts.file()].iter())
        .filter(move |it| covered.contains(it.span) && globs.matches(it.name, ignore_case))
        .map(|it| if it.kind.is_container() { it.extent } else { it.span })
}

/// What each match lists. Where there is no pattern, all of `text` is codes.
fn listed<'t>(pattern: Option<&Pattern>, text: &'t str) -> Vec<Listed<'t>> {
    match pattern {
        None => vec![Listed { codes: text, targets: None, lines: 0 }],
        Some(pattern) if !pattern.is_match(text) => Vec::new(),
        Some(pattern) => pattern
            .captures_iter(text)
            .map(|found| Listed {
                codes: found.name("codes").map_or("", |it| it.as_str()),
                targets: found.name("targets").map(|it| it.as_str()),
                lines: found.name("lines").and_then(|it| it.as_str().parse().ok()).unwrap_or(0),
            })
            .collect(),
    }
}

impl Suppression {
    fn rules(&self, all: &Suppressions, codes: &str) -> RuleSet {
        let is_part = |it: char| it.is_alphanumeric() || "_-./:@*".contains(it);
        let mut codes = codes.split(|it| !is_part(it)).filter(|code| !code.is_empty()).peekable();
        if codes.peek().is_none() {
            return self.bare.unwrap_or(RuleSet::ALL);
        }
        codes.map(|code| all.rules_of(code)).collect()
    }
}
