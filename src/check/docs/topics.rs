//! Functions that are documented on one page, and so share the descriptions of their parameters.

use crate::check::context::Context;
use crate::facts::{Declaration, DeclarationId, Kind, traits};
use crate::notation::Pattern;

/// In a larger file, no comment is compared with all others.
const MOST_DECLARATIONS: usize = 20_000;

/// Whether another function on the page of `id` has, or may have, a parameter called `name`.
pub fn may_share(
    context: &Context<'_, '_>,
    topic: &Pattern,
    id: DeclarationId,
    name: &str,
) -> bool {
    let (all, text) = (&context.facts.declarations, context.input.text());
    let topic_of = |id: DeclarationId| {
        all[id].doc.and_then(|doc| topic.words(doc.text(text)).next()).unwrap_or(all[id].name)
    };
    let own = topic_of(id);
    let is_on_page = |it: &Declaration<'_>| {
        it.kind == Kind::Parameter
            && it.name.trim_matches('.') == name
            && it.parent.is_some_and(|function| topic_of(function) == own)
    };
    let mut elsewhere = all[context.facts.file()].traits.iter();
    all.len() > MOST_DECLARATIONS
        || context.selection.namesakes(own).is_empty()
        || elsewhere.any(|it| it.strip_prefix(traits::SHARED_TOPIC) == Some(own))
        || all.iter().any(is_on_page)
}
