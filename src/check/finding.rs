//! What is reported of a violation.

use serde::{Deserialize, Serialize};

use super::catalogue::Rule;
use super::levels::{Level, Levels};
use super::violation::Violation;
use crate::facts::Kind;
use crate::source::{Position, Source, Span};

/// The most bytes of a line that an excerpt keeps before, of and after what it marks.
const WINDOW: usize = 160;

/// A violation with all that it takes to report it once its file is gone from memory.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Finding {
    pub rule: Rule,
    pub level: Level,
    pub place: Place,
    pub name: String,
    /// How many findings of this rule and name come before it in the file.
    pub occurrence: u32,
    /// `None` for a directive.
    pub kind: Option<Kind>,
    pub message: String,
    /// What to write at `place` instead.
    pub suggestion: Option<String>,
    pub related: Option<Box<(Place, String)>>,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Place {
    pub span: Span,
    pub start: Position,
    /// Exclusive.
    pub end: Position,
    /// Those of both ends in the file as it was saved, where accents may stand apart.
    pub saved_columns: [u32; 2],
    pub excerpt: Excerpt,
    /// In a notebook, the number of its cell and of its line there.
    pub cell: Option<[u32; 2]>,
}

/// The first line of a place, cut short where it is long.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Excerpt {
    pub text: String,
    pub marked: Span,
}

impl Finding {
    pub fn new(violation: Violation, occurrence: u32, source: &Source, levels: &Levels) -> Self {
        let Violation { rule, span, name, kind, message, suggestion, related, level, .. } =
            violation;
        let related = related.map(|(span, remark)| Box::new((Place::new(span, source), remark)));
        Self {
            rule,
            level: level.filter(|_| levels.of(rule) == Level::Error).unwrap_or(levels.of(rule)),
            place: Place::new(span, source),
            name,
            occurrence,
            kind,
            message,
            suggestion,
            related,
        }
    }

    /// The message with the suggestion, for formats that have no other place for it.
    pub fn with_advice(&self) -> String {
        match &self.suggestion {
            Some(suggestion) if !self.message.contains(&format!("`{suggestion}`")) => {
                format!("{}; write `{suggestion}`", self.message)
            }
            _ => self.message.clone(),
        }
    }
}

impl Place {
    fn new(span: Span, source: &Source) -> Self {
        if source.is_embedded() && span == Span::default() {
            // It is about the whole file, which starts before its code does.
            return Self::new(span, &Source::new(String::new()));
        }
        let (part, cell) = source.part_at(span.start);
        let line = |offset| source.position(offset).line;
        let [start, end] = [span.start, span.end].map(|offset| source.reported_position(offset));
        let saved_column =
            |(offset, at): (u32, Position)| source.saved_column(offset).unwrap_or(at.column);
        Self {
            span,
            start,
            end,
            saved_columns: [(span.start, start), (span.end, end)].map(saved_column),
            excerpt: Excerpt::new(span, source),
            cell: cell.map(|number| [number, line(span.start) - line(part) + 1]),
        }
    }
}

impl Excerpt {
    fn new(span: Span, source: &Source) -> Self {
        let (whole, line) = (source.text(), source.line_at(span.start).range());
        let start = span.start as usize;
        let end = whole.floor_char_boundary((span.end as usize).min(line.end).min(start + WINDOW));
        let from = whole.ceil_char_boundary(start.saturating_sub(WINDOW).max(line.start));
        let to = whole.floor_char_boundary((end + WINDOW).min(line.end));
        let [lead, tail] =
            [from > line.start, to < line.end].map(|is_cut| if is_cut { "…" } else { "" });
        let offset = lead.len() + start - from;
        Self {
            text: [lead, &whole[from..to], tail].concat(),
            marked: Span::from(offset..offset + end - start),
        }
    }
}
