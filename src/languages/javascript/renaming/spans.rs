//! Oxc's spans as ours.

use oxc_span::GetSpan;

use crate::source::Span;

pub fn span(node: &impl GetSpan) -> Span {
    Span::new(node.span().start, node.span().end)
}
