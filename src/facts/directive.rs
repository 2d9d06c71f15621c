//! Pragmas, attributes and magic comments, in one form.

use super::declaration::DeclarationId;
use super::traits::Traits;
use crate::source::Span;

/// An instruction to a compiler or tool: a pragma, an attribute, a magic comment.
#[derive(Clone, Debug)]
pub struct Directive<'a> {
    pub name: &'a str,
    /// Where the name stands.
    pub span: Span,
    /// Empty where there are none.
    pub arguments: Span,
    /// All of the directive, with its delimiters.
    pub extent: Span,
    /// The code that it applies to.
    pub governs: Span,
    pub traits: Traits<'a>,
    /// The innermost container around it.
    pub parent: Option<DeclarationId>,
}

impl<'a> Directive<'a> {
    /// A directive without arguments whose name stands at `span` in `text`.
    pub fn new(span: Span, extent: Span, text: &'a str) -> Self {
        Self {
            name: span.text(text),
            span,
            arguments: Span::new(span.end, span.end),
            extent,
            governs: extent,
            traits: Traits::default(),
            parent: None,
        }
    }
}
