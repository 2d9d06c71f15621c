//! Idioms that a project uses on purpose beside its conventions: an affix, a second style, or
//! doing without a directive. They show in the findings that are left.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use regex::Regex;

use super::census::{Census, Counted};
use super::draft::{Draft, Section};
use super::folders::Place;
use super::style::Style;
use crate::check::naming::case_rule;
use crate::check::{Finding, Rule};
use crate::facts::Kind;
use crate::linters::{Entry, selector, values};
use crate::names::Case;

/// What `--excused` says of them.
pub const HABIT: &str = "a habit of this project";

/// It takes this many different names to show an idiom.
const FEWEST_NAMES: usize = 8;
/// A second style also needs this share of the names of its kind, in several files.
const STYLE_PERCENT: usize = 20;
const STYLE_FILES: usize = 3;
/// Or, in fewer files, this many names that are most of their kind.
const LONE_NAMES: usize = 20;
/// The share of the files that must do without a directive.
const LACKING_PERCENT: usize = 60;
/// A folder that holds this share of the uses is where the idiom belongs.
const MOST_PERCENT: usize = 95;

const MISSING: Rule = Rule::known("pragma/missing");

#[derive(Clone, Eq, Ord, PartialEq, PartialOrd)]
enum Idiom {
    /// With a pattern for the names that have it.
    Affix {
        shown: String,
        pattern: String,
    },
    Style(Kind, Style),
    Lacking,
}

/// What may stand on either side of an affix. Small words do not, since `get_user` among camelCase
/// names is a slip rather than the prefix `get_`.
const STEMS: [&str; 3] =
    ["[A-Z][A-Z0-9_]+", "[A-Z][A-Za-z0-9]*", "[a-z][a-z0-9]*[A-Z][A-Za-z0-9]*"];

pub fn permits(census: &Census) -> Draft {
    let mut draft = Draft::default();
    for (language, whole) in census.languages() {
        let mut uses = BTreeMap::<_, usize>::new();
        whole
            .items()
            .flat_map(|it| &it.findings)
            .flat_map(idioms)
            .for_each(|it| *uses.entry(it).or_default() += 1);
        let mut explained = BTreeSet::new();
        for idiom in uses.into_iter().filter(|it| it.1 >= FEWEST_NAMES).map(|it| it.0) {
            Search { language, idiom: &idiom, explained: &mut explained, draft: &mut draft }
                .visit(&whole);
        }
    }
    draft
}

fn idioms(finding: &Finding) -> Vec<Idiom> {
    static FORMS: LazyLock<Vec<(Regex, &str, bool)>> = LazyLock::new(|| {
        let form = |source: String| Regex::new(&source).expect("the pattern is valid");
        let prefixes = STEMS.map(|it| {
            // Only a capital sets a lone letter apart, as in `kLimit`.
            let letter = if it.starts_with("[A-Z]") { "|[a-z]" } else { "" };
            (form(format!("^([A-Za-z][A-Za-z0-9]*[_-]{letter}){it}$")), it, true)
        });
        let suffixes = STEMS.map(|it| (form(format!("^{it}(_[A-Za-z]+)$")), it, false));
        let hidden = (form("^(_)[a-z][A-Za-z0-9_]*$".to_owned()), "[a-z][A-Za-z0-9_]*", true);
        let shouted =
            (form("^([A-Z][A-Z0-9]+_)[a-z][a-z0-9_]*$".to_owned()), "[a-z][a-z0-9_]*", true);
        prefixes.into_iter().chain(suffixes).chain([hidden, shouted]).collect()
    });
    let Some(kind) = finding.kind.filter(|_| finding.rule.is_naming()) else {
        return Vec::from_iter((finding.rule == MISSING).then_some(Idiom::Lacking));
    };
    let name = finding.name.trim_start_matches(['@', '$', '%']);
    let style =
        Style::of(name.trim_matches(['_', '!', '?'])).filter(|_| finding.rule == case_rule(kind));
    let is_one_style =
        style.and_then(Style::case).is_some_and(|it| it != Case::MixedSnake) && !name.contains('-');
    let affixes = FORMS.iter().filter_map(|(form, stem, is_prefix)| {
        let affix = form.captures(name)?.get(1)?.as_str();
        let ends = if *is_prefix { [affix, stem] } else { [stem, affix] };
        // The first word of a name in one style is no prefix, unless it is a single letter.
        let is_telling = !is_one_style || affix.len() == 1;
        is_telling.then(|| Idiom::Affix {
            shown: affix.to_owned(),
            pattern: format!("^[@$%]*{}$", ends.concat()),
        })
    });
    affixes.chain(style.map(|it| Idiom::Style(kind, it))).collect()
}

struct Search<'s> {
    language: &'s str,
    idiom: &'s Idiom,
    /// The addresses of the findings that an earlier idiom has accounted for.
    explained: &'s mut BTreeSet<usize>,
    draft: &'s mut Draft,
}

impl Search<'_> {
    fn visit(&mut self, place: &Place<'_, &Counted>) {
        let uses = self.uses(place);
        if uses.len() < FEWEST_NAMES {
            return;
        }
        let holds_most = |it: &Place<'_, &Counted>| {
            self.uses(it).len() * 100 >= uses.len() * MOST_PERCENT
                && self.is_habit(it, &self.uses(it))
        };
        if !self.is_habit(place, &uses) || place.folders().any(|it| holds_most(&it)) {
            return place.children().iter().for_each(|child| self.visit(child));
        }
        self.explained.extend(uses.iter().map(|&it| std::ptr::from_ref(it).addr()));
        let entry = self.entry(&uses).set("by", [HABIT]).set("language", [self.language]);
        self.draft.add(place.globs(), Section::Permit, [entry]);
    }

    fn uses<'c>(&self, place: &Place<'_, &'c Counted>) -> Vec<&'c Finding> {
        let findings = place.items().flat_map(|file| &file.findings);
        findings.filter(|it| self.is_use(it)).collect()
    }

    fn is_use(&self, finding: &Finding) -> bool {
        let may_have_it = match self.idiom {
            Idiom::Affix { shown, .. } => finding.name.contains(shown),
            Idiom::Style(kind, _) => finding.kind == Some(*kind),
            Idiom::Lacking => finding.kind.is_none(),
        };
        may_have_it
            && !self.explained.contains(&std::ptr::from_ref(finding).addr())
            && idioms(finding).contains(self.idiom)
    }

    fn is_habit(&self, place: &Place<'_, &Counted>, uses: &[&Finding]) -> bool {
        let names = uses.iter().map(|it| &it.name).collect::<BTreeSet<_>>().len();
        match self.idiom {
            Idiom::Affix { .. } => names >= FEWEST_NAMES,
            Idiom::Lacking => uses.len() * 100 >= place.files.len() * LACKING_PERCENT,
            Idiom::Style(kind, _) => {
                let sorts = place.items().filter_map(|it| it.tally.kinds.get(kind)).flatten();
                let telling: usize = sorts.filter(|it| it.0.style.is_some()).map(|it| it.1).sum();
                let files =
                    place.items().filter(|file| file.findings.iter().any(|it| self.is_use(it)));
                let is_spread = names >= FEWEST_NAMES && files.count() >= STYLE_FILES;
                (is_spread && uses.len() * 100 >= telling * STYLE_PERCENT)
                    || (names >= LONE_NAMES && uses.len() * 2 > telling)
            }
        }
    }

    fn entry(&self, uses: &[&Finding]) -> Entry {
        let count = uses.len();
        let kinds = BTreeSet::from_iter(uses.iter().filter_map(|it| Some(it.kind?.id())));
        let picking = |pattern: &str| {
            Some(selector([("kind", values(kinds.clone())), ("matching", values([pattern]))]))
        };
        let (reason, when) = match self.idiom {
            Idiom::Affix { shown, pattern } => {
                (format!("{count} names have the affix `{shown}`."), picking(pattern))
            }
            Idiom::Style(_, style) => (
                format!("{count} names are {}, as a second style.", style.label()),
                picking(&style.whole_pattern()),
            ),
            Idiom::Lacking => (format!("{count} files do without this directive."), None),
        };
        let rules = BTreeSet::from_iter(uses.iter().map(|it| it.rule.id));
        Entry::new(reason).set("rules", rules).set("when", when)
    }
}
