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
    pub slip: Option<Box<Slip<'a>>>,
}

/// Why the tool that a comment is addressed to does not read it.
#[derive(Clone, Debug)]
pub struct Slip<'a> {
    /// What stands for the name of the directive.
    pub written: Span,
    pub meant: &'a str,
    pub is_misspelt: bool,
    /// Whether the tool would read it with `meant` in place of `written`.
    pub is_mended_by_name: bool,
    pub tool: &'a str,
    /// How the tool wants it written.
    pub form: &'a str,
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
            slip: None,
        }
    }
}
