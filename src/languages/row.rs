//! What one language has in Rust.

use tree_sitter_language::LanguageFn;

use crate::fix::Resolver;
use crate::lineage::Locator;
use crate::syntax::{Dialect, NativeParser};

/// Each part stands with the name by which a rule folder asks for it.
#[derive(Clone, Copy)]
pub struct Row {
    id: &'static str,
    pub grammar: Option<(&'static str, LanguageFn)>,
    pub parser: Option<(&'static str, NativeParser)>,
    pub dialect: Option<(&'static str, &'static dyn Dialect)>,
    pub resolver: Option<(&'static str, Resolver)>,
    pub locator: Option<(&'static str, Locator)>,
}

impl Row {
    pub(super) const fn of(id: &'static str) -> Self {
        Self { id, grammar: None, parser: None, dialect: None, resolver: None, locator: None }
    }

    pub(super) const fn grammar(self, name: &'static str, grammar: LanguageFn) -> Self {
        Self { grammar: Some((name, grammar)), ..self }
    }

    pub(super) const fn parser(self, name: &'static str, parser: NativeParser) -> Self {
        Self { parser: Some((name, parser)), ..self }
    }

    pub(super) const fn dialect(self, dialect: &'static dyn Dialect) -> Self {
        Self { dialect: Some((self.id, dialect)), ..self }
    }

    pub(super) const fn locator(self, locator: Locator) -> Self {
        Self { locator: Some((self.id, locator)), ..self }
    }

    pub(super) const fn resolver(self, resolver: Resolver) -> Self {
        Self { resolver: Some((self.id, resolver)), ..self }
    }
}
