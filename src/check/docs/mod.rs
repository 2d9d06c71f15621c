//! The `docs/` rules.

mod parameters;
mod sections;
mod topics;

pub use self::parameters::described_parameters;
use super::catalogue::Rule;
use super::context::Context;
use super::violation::Violation;
use crate::facts::{Declaration, DeclarationId, Kind, traits};
use crate::source::Span;
use crate::syntax::DocStyle;

const MISSING: Rule = Rule::known("docs/missing");
const NAME: Rule = Rule::known("docs/name");

pub fn check(context: &Context<'_, '_>) -> Vec<Violation> {
    let Some(style) = &context.input.syntax.docs else { return Vec::new() };
    let [needs_comments, needs_names] =
        [MISSING, NAME].map(|rule| context.choices.levels.is_opted_in(rule));
    let needs_parameters = context.choices.levels.of(parameters::RULE).is_on();
    if !(needs_comments || needs_names || needs_parameters) {
        return Vec::new();
    }
    let mut found = Vec::new();
    for (id, declaration) in
        context.facts.declarations.iter().enumerate().filter(|(_, it)| !it.name.is_empty())
    {
        match declaration.doc {
            Some(doc) => {
                if needs_parameters {
                    found.extend(parameters::check(context, style, id, doc));
                }
                if needs_names && context.selection.any(&style.starts_with_name, id) {
                    found.extend(wrong_start(context, style, declaration, doc));
                }
            }
            None if needs_comments && requires_comment(context, style, id) => {
                let message = format!(
                    "public {} `{}` has no doc comment",
                    declaration.kind.noun(),
                    declaration.name
                );
                found.push(Violation::of(declaration, MISSING, message));
            }
            None => {}
        }
    }
    found
}

fn requires_comment(context: &Context<'_, '_>, style: &DocStyle, id: DeclarationId) -> bool {
    let Declaration { kind, traits: own, .. } = &context.facts.declarations[id];
    let is_asked = if style.required.is_empty() {
        own.has(traits::PUBLIC)
            && !own.has(traits::LOCAL)
            && !matches!(kind, Kind::Parameter | Kind::Import)
    } else {
        context.selection.any(&style.required, id)
    };
    is_asked
        && ![traits::OVERRIDE, traits::REPEATED, traits::RECOVERED].iter().any(|it| own.has(it))
}

fn wrong_start(
    context: &Context<'_, '_>,
    style: &DocStyle,
    declaration: &Declaration<'_>,
    doc: Span,
) -> Option<Violation> {
    let word = style.first_word.as_ref()?.words(doc.text(context.input.text())).next()?;
    let message = format!("the doc comment of `{0}` should start with `{0}`", declaration.name);
    (word != declaration.name).then(|| Violation::of(declaration, NAME, message))
}
