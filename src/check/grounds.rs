//! The sorts of excuse.

use serde::{Deserialize, Serialize};

use crate::facts::{Traits, traits};

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Ground {
    /// A base, an interface or a trait declares the name.
    Inherited,
    /// A framework, a protocol, an ABI or a wire format reads it.
    Dictated,
    /// Settings allow it.
    Permitted,
    /// It departs from a default on purpose.
    Tolerated,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Excuse {
    pub ground: Ground,
    /// The file or the framework.
    pub source: String,
}

impl Ground {
    pub const fn label(self) -> &'static str {
        match self {
            Self::Inherited => "inherited",
            Self::Dictated => "dictated",
            Self::Permitted => "permitted",
            Self::Tolerated => "tolerated",
        }
    }

    pub fn excuse(self, source: impl Into<String>) -> Excuse {
        Excuse { ground: self, source: source.into() }
    }
}

impl Excuse {
    /// What a declaration shows of itself, where nothing more is known.
    pub fn of_traits(own: &Traits<'_>) -> Option<Self> {
        let excuses = [
            (traits::OVERRIDE, Ground::Inherited, "the declaration that it overrides"),
            (traits::FOREIGN, Ground::Dictated, "code in another language"),
            (traits::DICTATED, Ground::Dictated, "the language or a library"),
        ];
        let found = excuses.into_iter().find(|(name, ..)| own.has(name));
        found.map(|(_, ground, source)| ground.excuse(source))
    }

    pub fn reason(&self) -> String {
        let link = match self.ground {
            Ground::Inherited => "from",
            Ground::Dictated | Ground::Permitted => "by",
            Ground::Tolerated => "as",
        };
        format!("{} {link} {}", self.ground.label(), self.source)
    }
}
