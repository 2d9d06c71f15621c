//! Whether a name meets its demands, and how one that fails is repaired.

use super::affixes::{self, Affixed};
use super::casing;
use super::convention::Convention;
use super::demand::{Check, Demand};
use super::groups::Groups;
use super::paths;
use crate::check::context::Context;
use crate::facts::{Declaration, DeclarationId, Kind, traits};
use crate::names::Case;
use crate::source::Span;

/// Keeps a file with thousands of one name linear.
const MOST_NAMESAKES: usize = 256;

/// A declaration whose name, or a candidate for it, is being judged.
pub struct Subject<'s, 'a> {
    context: &'s Context<'s, 'a>,
    groups: &'s Groups<'s>,
    declaration: &'s Declaration<'a>,
    demands: &'s [Demand<'s>],
    /// Without its sigil.
    pub name: &'a str,
}

impl<'s, 'a> Subject<'s, 'a> {
    pub fn new(
        context: &'s Context<'s, 'a>,
        groups: &'s Groups<'s>,
        id: DeclarationId,
        demands: &'s [Demand<'s>],
    ) -> Self {
        let declaration = &context.facts.declarations[id];
        let name = context.input.syntax.without_sigil(declaration.name);
        Self { context, groups, declaration, demands, name }
    }

    /// A name that meets all of its demands, if repairing one after the other leads to it.
    pub fn suggestion(&self) -> Option<String> {
        let (syntax, demands) = (self.context.input.syntax, self.demands);
        let mut name = self.name.to_owned();
        // One repair can undo another, so each demand may need a second turn.
        for _ in 0..=2 * demands.len() {
            let Some(failed) = demands.iter().find(|demand| !demand.is_met(self, &name)) else {
                let sigil = &self.declaration.name[..self.declaration.name.len() - self.name.len()];
                let name = format!("{sigil}{name}");
                let is_usable = name.contains(char::is_alphabetic)
                    && (!name.starts_with(char::is_numeric)
                        || self.name.starts_with(char::is_numeric))
                    && !syntax.keywords.matches(&name, syntax.ignore_case)
                    && !self.is_mere_initials(&name)
                    && !self.is_taken(&name);
                return is_usable.then_some(name);
            };
            name = failed.repair(self, &name).filter(|repaired| *repaired != name)?;
        }
        None
    }

    /// A prefix before one letter makes no word: nobody writes `TU` for `U`.
    fn is_mere_initials(&self, candidate: &str) -> bool {
        self.name.chars().count() == 1 && candidate.matches(char::is_uppercase).count() > 1
    }

    /// Whether the type around it, or another member of that type, has that name.
    fn is_taken(&self, candidate: &str) -> bool {
        let (all, own) = (&self.context.facts.declarations, self.declaration);
        let is_in_type = own.parent.is_some_and(|id| all[id].kind == Kind::Type);
        if !is_in_type && !own.traits.has(traits::MEMBER) {
            return false;
        }
        let is_itself = |name: &str| {
            self.context.input.syntax.ignore_case && name.eq_ignore_ascii_case(own.name)
        };
        self.context.selection.namesakes(candidate).iter().take(MOST_NAMESAKES).any(|&id| {
            let other = &all[id];
            let is_around = own.parent == Some(id) && other.kind == Kind::Type;
            let is_beside = other.parent == own.parent && own.traits.has(traits::MEMBER);
            (is_around || is_beside) && !is_itself(other.name)
        })
    }

    fn affixed<'n>(&self, name: &'n str) -> Affixed<'n> {
        let own = self.demands.iter().filter(|demand| demand.is_own);
        own.fold(Affixed::new(name), |affixed, demand| match demand.check {
            Check::Prefix(prefixes) => affixed.with_prefix(prefixes),
            Check::Suffix(suffixes) => affixed.with_suffix(suffixes),
            _ => affixed,
        })
    }

    fn acronyms(&self) -> &[String] {
        &self.context.choices.acronyms
    }

    /// The stem of the file, without what the convention strips.
    fn file_name(&self, convention: Option<&Convention>) -> &str {
        let stem = self.context.facts.declarations[self.context.facts.file()].name;
        convention.filter(|it| it.strip.is_some()).map_or(stem, |it| casing::core(it, stem))
    }

    fn usual_style(&self, demand: &Demand<'_>) -> Option<Case> {
        demand.usual.or_else(|| self.groups.usual_style(demand.convention?, self.declaration.kind))
    }
}

impl Demand<'_> {
    /// The message for a name that fails.
    pub fn complaint(&self, subject: &Subject<'_, '_>, name: &str) -> Option<String> {
        (!self.is_met(subject, name))
            .then(|| self.sentence(subject.declaration, || self.expectation(subject, name)))
    }

    pub fn is_met(&self, subject: &Subject<'_, '_>, name: &str) -> bool {
        let holds = |name| self.holds(subject, name);
        let Some(whole) = self.whole_path(subject) else { return holds(name) };
        match self.check {
            Check::Forbid(_) | Check::Taken(_) => holds(paths::bare(name)) && holds(whole),
            _ if paths::is_dictated(whole) => true,
            Check::Pattern(_) | Check::Prefix(_) | Check::Suffix(_) => {
                [paths::bare(name), name, whole].into_iter().any(holds)
            }
            _ => holds(paths::bare(name)),
        }
    }

    /// The name with its extension, where the convention is one for paths.
    fn whole_path<'a>(&self, subject: &Subject<'_, 'a>) -> Option<&'a str> {
        let own = subject.declaration;
        own.value
            .filter(|_| own.kind.is_path() && self.convention.is_some_and(Convention::is_for_paths))
    }

    fn holds(&self, subject: &Subject<'_, '_>, name: &str) -> bool {
        let ignore_case = subject.context.input.syntax.ignore_case;
        let is_same = |part: Option<&str>, affix: &str| {
            part.is_some_and(|part| {
                part == affix || (ignore_case && part.eq_ignore_ascii_case(affix))
            })
        };
        match self.check {
            Check::Vocabulary(vocabulary) => vocabulary.find(name, subject.acronyms()).is_none(),
            Check::Case(convention) => {
                let fits = |name| casing::fits(convention, subject.usual_style(self), name);
                fits(name) || subject.affixed(name).stem().is_some_and(fits)
            }
            Check::Prefix(prefixes) => prefixes.iter().any(|it| is_same(name.get(..it.len()), it)),
            Check::Suffix(suffixes) => suffixes
                .iter()
                .any(|it| is_same(name.get(name.len().saturating_sub(it.len())..), it)),
            Check::Pattern(pattern) => pattern.is_match(name),
            Check::Forbid(pattern) => !pattern.is_match(name),
            Check::Taken(names) => !names.matches(name, ignore_case),
            Check::Length(min, max) => (min..=max).contains(&name.chars().count()),
            Check::Initialisms(initialisms) => {
                casing::with_initialisms(name, initialisms).is_none()
            }
            Check::MaxAcronym(most) => {
                casing::with_acronyms_as_words(name, most, subject.acronyms()).is_none()
            }
            Check::NamedAsFile => is_same(Some(name), subject.file_name(self.convention)),
            Check::Relation(relation) => relation.holds(subject.context, subject.declaration, name),
            Check::OneSpelling | Check::Siblings(_) => true,
        }
    }

    fn expectation(&self, subject: &Subject<'_, '_>, name: &str) -> String {
        match self.check {
            Check::Vocabulary(vocabulary) => vocabulary
                .find(name, subject.acronyms())
                .map(|found| found.objection())
                .unwrap_or_default(),
            Check::Case(convention) => {
                let others = if self.usual.is_some() { "this project" } else { "this file" };
                casing::expectation(convention, subject.usual_style(self), others)
            }
            Check::Prefix(prefixes) => format!("should start with `{}`", prefixes.join("` or `")),
            Check::Suffix(suffixes) => format!("should end in `{}`", suffixes.join("` or `")),
            Check::Pattern(pattern) => format!("should match `{}`", pattern.source()),
            Check::Forbid(pattern) => format!("should not match `{}`", pattern.source()),
            Check::Taken(_) => "has a reserved name".to_owned(),
            Check::Length(min, _) if name.chars().count() < min => {
                format!("should have at least {min} characters")
            }
            Check::Length(_, max) => format!("should have at most {max} characters"),
            Check::Initialisms(_) => "should keep each initialism in one case".to_owned(),
            Check::MaxAcronym(_) => "should write acronyms as words".to_owned(),
            Check::NamedAsFile => {
                format!("should be named as its file, `{}`", subject.file_name(self.convention))
            }
            Check::Relation(relation) => relation.expectation().to_owned(),
            Check::OneSpelling | Check::Siblings(_) => String::new(),
        }
    }

    fn repair(&self, subject: &Subject<'_, '_>, name: &str) -> Option<String> {
        let part = self.whole_path(subject).map_or(name, |_| paths::bare(name));
        let mut repaired = name.to_owned();
        repaired.replace_range(Span::of(part, name).range(), &self.repair_part(subject, part)?);
        Some(repaired)
    }

    fn repair_part(&self, subject: &Subject<'_, '_>, name: &str) -> Option<String> {
        let replacements = self.convention.map_or(&[][..], |convention| &convention.replace);
        if let Some(replaced) = replacements.iter().find_map(|replacement| replacement.apply(name))
        {
            return Some(replaced);
        }
        match self.check {
            Check::Vocabulary(vocabulary) => vocabulary.find(name, subject.acronyms())?.replaced(),
            Check::Case(convention) => subject.affixed(name).repair(|name| {
                casing::repair(convention, subject.usual_style(self), name, subject.acronyms())
            }),
            Check::Prefix([prefix, ..]) => Some(affixes::prefixed(prefix, name)),
            Check::Suffix([suffix, ..]) => affixes::suffixed(name, suffix),
            Check::Initialisms(initialisms) => casing::with_initialisms(name, initialisms),
            Check::MaxAcronym(most) => {
                casing::with_acronyms_as_words(name, most, subject.acronyms())
            }
            Check::NamedAsFile => Some(subject.file_name(self.convention).to_owned()),
            _ => None,
        }
    }
}
