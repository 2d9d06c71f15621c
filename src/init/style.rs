//! The ways of writing a name that can be told apart and learnt.

use crate::names::Case;

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Style {
    Plain(Case),
    /// Parts with humps between underscores, as tests often have: `parse_emptyText`.
    CamelParts,
    /// `Parse_EmptyText`
    PascalParts,
}

impl Style {
    pub fn all() -> impl Iterator<Item = Self> {
        Case::STYLES.into_iter().map(Self::Plain).chain([Self::CamelParts, Self::PascalParts])
    }

    /// `None` for a name that shows no style, such as `size` or `X`.
    pub fn of(name: &str) -> Option<Self> {
        let has_case = name.contains(|it: char| it.is_lowercase() || it.is_uppercase());
        let is_telling =
            has_case && !Case::Flat.fits(name) && name.matches(char::is_alphabetic).count() > 1;
        Self::all().find(|style| is_telling && style.fits(name))
    }

    pub fn fits(self, name: &str) -> bool {
        let has_parts =
            || name.contains('_') && name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
        match self {
            Self::Plain(case) => case.fits(name),
            Self::CamelParts => name.starts_with(char::is_lowercase) && has_parts(),
            Self::PascalParts => name.starts_with(char::is_uppercase) && has_parts(),
        }
    }

    pub const fn starts_small(self) -> bool {
        matches!(self, Self::Plain(Case::Snake | Case::Camel | Case::Kebab) | Self::CamelParts)
    }

    pub const fn case(self) -> Option<Case> {
        if let Self::Plain(case) = self { Some(case) } else { None }
    }

    /// For a style that is no case, a regular expression for its names.
    pub const fn pattern(self) -> Option<&'static str> {
        match self {
            Self::Plain(_) => None,
            Self::CamelParts => Some("^_*[a-z][A-Za-z0-9]*_[A-Za-z0-9_]+$"),
            Self::PascalParts => Some("^_*[A-Z][A-Za-z0-9]*_[A-Za-z0-9_]+$"),
        }
    }

    /// A regular expression for its names, with any sigils and signs at their ends.
    pub fn whole_pattern(self) -> String {
        let core = match self {
            Self::Plain(Case::Snake) => "[a-z][a-z0-9_]*",
            Self::Plain(Case::UpperSnake) => "[A-Z][A-Z0-9_]*",
            Self::Plain(Case::Camel) => "[a-z][A-Za-z0-9]*",
            Self::Plain(Case::Pascal) => "[A-Z][A-Za-z0-9]*",
            Self::Plain(Case::Kebab) => "[a-z][a-z0-9-]*",
            Self::CamelParts => "[a-z][A-Za-z0-9]*_[A-Za-z0-9_]+",
            Self::Plain(_) | Self::PascalParts => "[A-Z][A-Za-z0-9]*_[A-Za-z0-9_]+",
        };
        format!("^[@$%_]*{core}[_!?]*$")
    }

    pub const fn label(self) -> &'static str {
        match self {
            Self::Plain(case) => case.label(),
            Self::CamelParts => "camel_withParts",
            Self::PascalParts => "Pascal_WithParts",
        }
    }
}
