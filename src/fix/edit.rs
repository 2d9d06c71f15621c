//! Changes to a text.

use super::plan::Rename;
use super::resolution::{Form, Occurrence};
use crate::source::{Source, Span};

/// What to write in place of a span of [`Source::text`].
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// The edits that give one occurrence its new name.
pub fn respell(source: &Source, occurrence: &Occurrence, rename: Rename<'_>) -> Vec<Edit> {
    let name = Edit { span: occurrence.span, text: rename.new.to_owned() };
    match occurrence.form {
        Form::Shorthand { start } => {
            let label = source.original_span(occurrence.span).text(source.original());
            vec![Edit { span: Span::new(start, start), text: format!("{label}: ") }, name]
        }
        Form::Labelled { label, value_start }
            if label.text(source.text()) == rename.new
                && Span::new(label.end, value_start).text(source.text()).trim_matches(' ')
                    == ":" =>
        {
            vec![Edit { span: Span::new(label.start, value_start), text: String::new() }, name]
        }
        Form::Plain | Form::Labelled { .. } => vec![name],
    }
}

/// The text as it was given, with `edits` made. They must be in order, and must not overlap.
pub fn apply(source: &Source, edits: &[Edit]) -> String {
    let original = source.original();
    let mut edited = String::with_capacity(original.len());
    let mut copied = 0;
    for edit in edits {
        let range = source.original_span(edit.span).range();
        edited.extend([&original[copied..range.start], &source.spelling(&edit.text)]);
        copied = range.end;
    }
    edited + &original[copied..]
}
