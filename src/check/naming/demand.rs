//! What can be demanded of one name.

use smallvec::SmallVec;

use super::casing;
use super::convention::{Convention, Siblings};
use super::relation::Relation;
use super::vocabulary::Vocabulary;
use crate::check::catalogue::Rule;
use crate::check::levels::Level;
use crate::check::violation::Violation;
use crate::facts::{Declaration, Kind};
use crate::names::Case;
use crate::notation::{Globs, Pattern};

#[derive(Clone, Copy)]
pub enum Check<'c> {
    Vocabulary(&'c Vocabulary),
    Case(&'c Convention),
    Prefix(&'c [String]),
    Suffix(&'c [String]),
    Pattern(&'c Pattern),
    Forbid(&'c Pattern),
    Taken(&'c Globs),
    Length(usize, usize),
    Initialisms(&'c [String]),
    MaxAcronym(usize),
    NamedAsFile,
    OneSpelling,
    Siblings(Siblings),
    Relation(Relation),
}

impl<'c> Check<'c> {
    pub fn all_of(convention: &'c Convention) -> SmallVec<[Self; 2]> {
        let mut all = SmallVec::new();
        let mut add = |check: Option<Self>| check.into_iter().for_each(|it| all.push(it));
        add((!convention.case.is_empty()).then_some(Self::Case(convention)));
        add((!convention.prefix.is_empty()).then_some(Self::Prefix(&convention.prefix)));
        add((!convention.suffix.is_empty()).then_some(Self::Suffix(&convention.suffix)));
        add(convention.pattern.as_ref().map(Self::Pattern));
        add(convention.forbid.as_ref().map(Self::Forbid));
        add((!convention.forbid_names.is_empty()).then_some(Self::Taken(&convention.forbid_names)));
        let (min, max) = (convention.min_length, convention.max_length);
        add(min.or(max).map(|_| Self::Length(min.unwrap_or(0), max.unwrap_or(usize::MAX))));
        add((!convention.initialisms.is_empty())
            .then_some(Self::Initialisms(&convention.initialisms)));
        add(convention.max_acronym.map(Self::MaxAcronym));
        add(convention.named_as_file.then_some(Self::NamedAsFile));
        add(convention.one_spelling.then_some(Self::OneSpelling));
        add(convention.siblings.map(Self::Siblings));
        add(convention.relation.map(Self::Relation));
        all
    }

    pub fn rule_under(&self, convention: &Convention, kind: Kind) -> Rule {
        convention.rule.unwrap_or_else(|| self.rule(kind))
    }

    pub const fn rule(&self, kind: Kind) -> Rule {
        match self {
            Self::Vocabulary(_) => const { Rule::known("naming/banned-word") },
            Self::Case(_) => casing::rule(kind),
            Self::Prefix(_) => const { Rule::known("naming/prefix") },
            Self::Suffix(_) => const { Rule::known("naming/suffix") },
            Self::Pattern(_) | Self::Forbid(_) | Self::Siblings(_) => {
                const { Rule::known("naming/pattern") }
            }
            Self::Taken(_) => const { Rule::known("naming/reserved") },
            Self::Length(..) => const { Rule::known("naming/length") },
            Self::Initialisms(_) => const { Rule::known("naming/acronym") },
            Self::MaxAcronym(_) => const { Rule::known("naming/acronym-as-word") },
            Self::NamedAsFile => const { Rule::known("naming/file-mismatch") },
            Self::Relation(relation) => relation.rule(),
            Self::OneSpelling => const { Rule::known("naming/spelling") },
        }
    }

    /// A name is reported once, for the failed check of the lowest rank.
    pub const fn rank(&self) -> u8 {
        match self {
            Self::Vocabulary(_) => 0,
            Self::Case(_) => 1,
            _ => 2,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Demand<'c> {
    pub rule: Rule,
    pub check: Check<'c>,
    pub convention: Option<&'c Convention>,
    /// Whether the convention is the user's, rather than the language's.
    pub is_own: bool,
    /// The style that settings give to its `consistent`.
    pub usual: Option<Case>,
}

impl<'c> Demand<'c> {
    pub const fn vocabulary(vocabulary: &'c Vocabulary) -> Self {
        let check = Check::Vocabulary(vocabulary);
        Self {
            rule: check.rule(Kind::Variable),
            check,
            convention: None,
            is_own: false,
            usual: None,
        }
    }

    pub fn asks_for_consistency(&self) -> bool {
        matches!(self.check, Check::Case(convention) if convention.case.contains(&Case::Consistent))
    }

    pub fn level(&self) -> Option<Level> {
        self.convention?.level
    }

    pub fn violation(&self, declaration: &Declaration<'_>, message: String) -> Violation {
        let is_insisted = self.is_own || self.convention.is_none_or(|it| it.preset.is_some());
        Violation {
            is_insisted,
            level: self.level(),
            ..Violation::of(declaration, self.rule, message)
        }
    }

    pub fn sentence(
        &self,
        declaration: &Declaration<'_>,
        expectation: impl FnOnce() -> String,
    ) -> String {
        let own = self.convention.and_then(|convention| convention.message.clone());
        format!(
            "{} `{}` {}",
            declaration.kind.noun(),
            declaration.name,
            own.unwrap_or_else(expectation)
        )
    }
}

impl Convention {
    pub fn demands_nothing(&self) -> bool {
        Check::all_of(self).is_empty() && self.usual.is_none()
    }
}
