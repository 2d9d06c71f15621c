//! The facts of a file in a form that outlives it, for `misnomer names`.

use serde::Serialize;

use super::criteria::{Criteria, Settings};
use super::pragma;
use crate::facts::{Declaration, Directive, Facts, Kind, Traits};
use crate::limits::Refusal;
use crate::names::split;
use crate::source::{Position, Source, Span};
use crate::syntax::{self, Input};

/// The most bytes that are kept of a value or of arguments.
const LONGEST_TEXT: usize = 120;

pub struct Inventory {
    pub declarations: Vec<ListedDeclaration>,
    pub directives: Vec<ListedDirective>,
}

#[derive(Serialize)]
pub struct ListedDeclaration {
    pub name: String,
    pub kind: Kind,
    #[serde(flatten)]
    pub position: Position,
    pub words: Vec<String>,
    pub traits: Vec<String>,
    /// The innermost declaration around it that has a name.
    pub parent: Option<String>,
    pub annotations: Vec<String>,
    pub bases: Vec<String>,
    pub value: Option<String>,
    pub documented: bool,
    pub extent: LineRange,
}

#[derive(Serialize)]
pub struct ListedDirective {
    pub name: String,
    #[serde(flatten)]
    pub position: Position,
    pub arguments: String,
    pub traits: Vec<String>,
    pub governs: LineRange,
}

/// Both lines belong to it.
#[derive(Serialize)]
pub struct LineRange {
    pub line: u32,
    pub end_line: u32,
}

pub fn inventory(input: &Input<'_>, criteria: Criteria<'_>) -> Result<Inventory, Refusal> {
    let facts = syntax::extract(input)?;
    let named = (0..facts.file()).filter(|&id| !facts.declarations[id].name.is_empty());
    let mut declarations: Vec<_> =
        named.map(|id| declaration(id, &facts, input.source, criteria.settings)).collect();
    declarations.sort_by_key(|it| it.position);
    let governed = pragma::governed(&criteria.context(input, &facts), &criteria.standard.pragmas);
    let directives = facts
        .directives
        .iter()
        .zip(governed)
        .map(|(it, governs)| directive(it, governs, input.source));
    Ok(Inventory { declarations, directives: directives.collect() })
}

fn declaration(
    id: usize,
    facts: &Facts<'_>,
    source: &Source,
    settings: &Settings,
) -> ListedDeclaration {
    let Declaration { name, span, kind, traits, extent, annotations, bases, value, doc, .. } =
        &facts.declarations[id];
    let owned = |texts: &[&str]| texts.iter().copied().map(shortened).collect();
    let mut around = facts.ancestors(id).map(|id| facts.declarations[id].name);
    ListedDeclaration {
        name: (*name).to_owned(),
        kind: *kind,
        position: source.reported_position(span.start),
        words: owned(&split(name, &settings.choices.acronyms)),
        traits: sorted(traits),
        parent: around.find(|name| !name.is_empty()).map(shortened),
        annotations: owned(annotations),
        bases: owned(bases),
        value: value.map(shortened),
        documented: doc.is_some(),
        extent: lines(*extent, source),
    }
}

fn directive(directive: &Directive<'_>, governs: Span, source: &Source) -> ListedDirective {
    ListedDirective {
        name: directive.name.to_owned(),
        position: source.reported_position(directive.extent.start),
        arguments: shortened(directive.arguments.text(source.text())),
        traits: sorted(&directive.traits),
        governs: lines(governs, source),
    }
}

fn sorted(traits: &Traits<'_>) -> Vec<String> {
    let mut sorted: Vec<_> = traits.iter().map(shortened).collect();
    sorted.sort_unstable();
    sorted
}

fn shortened(text: &str) -> String {
    let kept = &text[..text.floor_char_boundary(LONGEST_TEXT)];
    [kept, if kept.len() < text.len() { "…" } else { "" }].concat()
}

fn lines(span: Span, source: &Source) -> LineRange {
    let end = span.end - u32::from(span.text(source.text()).ends_with('\n'));
    LineRange {
        line: source.reported_position(span.start).line,
        end_line: source.reported_position(end).line,
    }
}
