//! The names that a file introduces.

use super::kind::Kind;
use super::traits::Traits;
use crate::source::Span;

/// An index into [`Facts::declarations`](super::Facts::declarations).
pub type DeclarationId = usize;

/// A place where the author introduces a name.
#[derive(Clone, Debug)]
pub struct Declaration<'a> {
    /// As written. Empty for a scope.
    pub name: &'a str,
    /// Where the name stands.
    pub span: Span,
    pub kind: Kind,
    pub traits: Traits<'a>,
    /// The innermost container, or `None` at the top of the file.
    pub parent: Option<DeclarationId>,
    /// All of the declaration, from its first annotation to the end of its body.
    pub extent: Span,
    /// The names of its decorators, attributes or annotations.
    pub annotations: Vec<&'a str>,
    /// What it extends or implements.
    pub bases: Vec<&'a str>,
    /// The text of what it is set to, or of its type where the language's conventions ask for that.
    pub value: Option<&'a str>,
    pub doc: Option<Span>,
}

impl<'a> Declaration<'a> {
    /// Declares the name that stands at `span` in `text`.
    pub fn new(kind: Kind, span: Span, text: &'a str) -> Self {
        Self {
            name: span.text(text),
            span,
            kind,
            traits: Traits::default(),
            parent: None,
            extent: span,
            annotations: Vec::new(),
            bases: Vec::new(),
            value: None,
            doc: None,
        }
    }

    pub const fn drop_name(&mut self) {
        (self.name, self.span.end) = ("", self.span.start);
    }

    pub fn scope(extent: Span) -> Self {
        let start = Span::new(extent.start, extent.start);
        Self { span: start, extent, ..Self::new(Kind::Scope, Span::default(), "") }
    }
}
