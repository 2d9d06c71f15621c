//! The places where doc comments name parameters.

use rustc_hash::FxHashMap;

use super::renaming::Renaming;
use super::resolution::{BindingId, Resolution};
use crate::check::docs::described_parameters;
use crate::facts::{Declaration, Facts, Kind, traits};
use crate::source::Span;
use crate::syntax::Input;

/// The most code that may stand between a comment and a closure that it describes.
const LONGEST_GAP: usize = 256;

/// The tags that describe each binding.
pub type Tags = FxHashMap<BindingId, Vec<Span>>;

pub fn find(
    input: &Input<'_>,
    renaming: &Renaming,
    facts: &Facts<'_>,
    resolution: &Resolution<'_>,
) -> Tags {
    let (text, declarations) = (input.text(), &facts.declarations);
    let read = |doc: Span| {
        let doc = doc.text(text);
        let described = input.syntax.docs.iter().flat_map(|it| described_parameters(it, doc));
        let others = renaming.tags.iter().flat_map(|pattern| pattern.words(doc));
        let mut by_name = FxHashMap::<_, Vec<_>>::default();
        for name in described.chain(others) {
            by_name.entry(name).or_default().push(Span::of(name, text));
        }
        by_name
    };
    let (mut tags, mut comments) = (Tags::default(), FxHashMap::default());
    let is_parameter =
        |it: &&Declaration<'_>| matches!(it.kind, Kind::Parameter | Kind::TypeParameter);
    for parameter in declarations.iter().filter(is_parameter) {
        let (Some(owner), Some(binding)) =
            (parameter.parent, resolution.binding_at(parameter.span))
        else {
            continue;
        };
        let owner = &declarations[owner];
        let class = owner.parent.filter(|_| owner.traits.has(traits::CONSTRUCTOR));
        let own = owner.doc.or_else(|| comment_before(owner.extent.start, facts, text));
        for doc in own.into_iter().chain(class.and_then(|id| declarations[id].doc)) {
            let unclaimed = comments.entry(doc).or_insert_with(|| read(doc));
            tags.entry(binding)
                .or_default()
                .extend(unclaimed.remove(parameter.name).unwrap_or_default());
        }
    }
    tags
}

/// A closure has no doc comment of its own, but may be described by that of its statement.
fn comment_before(offset: u32, facts: &Facts<'_>, text: &str) -> Option<Span> {
    let comment =
        *facts.comments[..facts.comments.partition_point(|it| it.end <= offset)].last()?;
    let gap = Span::new(comment.end, offset).text(text);
    (gap.len() <= LONGEST_GAP && !gap.trim_start().contains(['\n', ';', '{', '}']))
        .then_some(comment)
}
