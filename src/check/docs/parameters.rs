//! Doc comments that describe a parameter which is not there.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::{sections, topics};
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::violation::Violation;
use crate::facts::{Declaration, DeclarationId, Kind, traits};
use crate::names::{nearest, split};
use crate::source::Span;
use crate::syntax::DocStyle;

pub const RULE: Rule = Rule::known("docs/parameter");

const NOTHING: [&str; 4] = ["none", "void", "nothing", "no"];

/// With more undescribed parameters than this, guessing the renamed one is not worth its cost.
const MOST_CANDIDATES: usize = 32;
/// How many signatures on either side of an overload are looked at.
const MOST_OVERLOADS: usize = 32;

pub fn check(
    context: &Context<'_, '_>,
    style: &DocStyle,
    id: DeclarationId,
    doc: Span,
) -> Vec<Violation> {
    let (text, owner) = (context.input.text(), &context.facts.declarations[id]);
    if !takes_parameters(context, id) || owner.traits.has(traits::RECOVERED) {
        return Vec::new();
    }
    let described = described_parameters(style, doc.text(text));
    let Some(parameters) = (!described.is_empty()).then(|| parameters(context, id)).flatten()
    else {
        return Vec::new();
    };
    let ignore_case = context.input.syntax.ignore_case;
    let key = |name| if ignore_case { str::to_lowercase(name).into() } else { Cow::Borrowed(name) };
    // A leading underscore only marks a parameter as unused.
    let names = parameters.iter().map(|&id| bare(context.facts.declarations[id].name));
    let declared: FxHashSet<_> =
        names.flat_map(|it| [it, it.trim_start_matches('_')]).map(key).collect();
    // `@param none` says that there are none, and `@param Number size` starts with a type.
    let is_no_name = |name: &str| {
        let rest = &text[Span::of(name, text).end as usize..doc.end as usize];
        let next = rest.lines().next().and_then(|it| it.split_whitespace().next()).map(bare);
        (parameters.is_empty() && NOTHING.iter().any(|it| it.eq_ignore_ascii_case(name)))
            || (style.types.matches(name, false)
                && (name.starts_with(char::is_uppercase)
                    || next.is_some_and(|it| declared.contains(&key(it)))))
    };
    let mut stale: Vec<_> = described
        .iter()
        .filter(|name| !declared.contains(&key(name)) && !is_no_name(name))
        .filter(|name| !style.topic.iter().any(|it| topics::may_share(context, it, id, name)))
        .collect();
    // `opts.header` and `opts.message` are one slip.
    stale.dedup();
    if stale.is_empty()
        || style.ignore.as_ref().is_some_and(|ignore| ignore.is_match(doc.text(text)))
    {
        return Vec::new();
    }
    let mentioned: FxHashSet<_> = described.iter().copied().collect();
    let values: Vec<_> = parameters
        .iter()
        .map(|&id| &context.facts.declarations[id])
        .filter(|it| it.kind != Kind::TypeParameter && !it.traits.has(traits::DESTRUCTURED))
        .collect();
    if values.iter().any(|it| it.traits.has(traits::COMPOUND) && !mentioned.contains(bare(it.name)))
    {
        let displaced = displaced(&described, &mentioned, &values);
        stale.retain(|name| displaced.contains(*name));
    }
    let candidates: Vec<_> = values
        .iter()
        .filter(|it| !it.traits.has(traits::RECEIVER))
        .map(|it| bare(it.name))
        .filter(|name| !name.is_empty() && !mentioned.contains(name))
        .take(MOST_CANDIDATES)
        .collect();
    let violation = |name: &&str| {
        let message = format!(
            "the doc comment describes `{name}`, but `{}` has no such parameter",
            owner.name
        );
        let only =
            candidates.first().copied().filter(|it| candidates.len() == 1 && is_related(name, it));
        let suggestion = nearest(name, candidates.iter().copied()).or(only).map(str::to_owned);
        Violation {
            kind: Some(Kind::Parameter),
            suggestion,
            ..Violation::new(RULE, Span::of(name, text), name, message)
        }
    };
    stale.iter().copied().map(violation).collect()
}

/// They share a word, or one is short for the other, as `fmt` is for `format`.
fn is_related(a: &str, b: &str) -> bool {
    let abbreviates = |short: &str, long: &str| {
        let (short, long) = (short.to_lowercase(), long.to_lowercase());
        let mut letters = long.chars();
        short.chars().next() == long.chars().next()
            && short.chars().all(|it| letters.any(|own| own == it))
    };
    let is_in_b = |word: &&str| split(b, &[]).iter().any(|it| it.eq_ignore_ascii_case(word));
    abbreviates(a, b) || abbreviates(b, a) || split(a, &[]).iter().any(is_in_b)
}

/// A property does only as a setter or an indexer. A getter's comment may be meant for its setter.
fn takes_parameters(context: &Context<'_, '_>, id: DeclarationId) -> bool {
    let declarations = &context.facts.declarations;
    match declarations[id].kind {
        Kind::Function | Kind::Method | Kind::Type | Kind::Macro => true,
        Kind::Property => {
            let mut children = context.selection.children(id).iter().map(|&it| &declarations[it]);
            children.any(|it| it.kind == Kind::Parameter && !it.traits.has(traits::RECEIVER))
        }
        _ => false,
    }
}

/// The described names that stand in the place of a named parameter which the comment leaves out.
/// Places can be told only where the comment has as many names as there are parameters.
fn displaced<'t>(
    described: &[&'t str],
    mentioned: &FxHashSet<&str>,
    parameters: &[&Declaration<'_>],
) -> FxHashSet<&'t str> {
    let mut names = described.to_vec();
    names.dedup();
    let is_left_out =
        |it: &Declaration<'_>| !it.name.is_empty() && !mentioned.contains(bare(it.name));
    let places = names.iter().zip(parameters).filter(|_| names.len() == parameters.len());
    places.filter(|(_, parameter)| is_left_out(parameter)).map(|(&name, _)| name).collect()
}

/// The names that a doc comment describes as parameters, as slices of it.
pub fn described_parameters<'t>(style: &DocStyle, doc: &'t str) -> Vec<&'t str> {
    let tagged = style.parameter.iter().flat_map(|pattern| pattern.words(doc));
    let listed = style
        .lists
        .iter()
        .flat_map(|it| it.within.words(doc).flat_map(|list| it.entry.words(list)));
    let lists = tagged.chain(listed).chain(sections::entries(doc, &style.sections));
    lists.flat_map(|list| list.split(',')).map(bare).filter(|name| !name.is_empty()).collect()
}

/// Without the signs that mark a variable, a reference or a variadic parameter.
fn bare(name: &str) -> &str {
    name.trim_matches(|it: char| !it.is_alphanumeric() && it != '_')
}

/// The parameters that the comment of `id` may describe, or `None` where they cannot be told.
fn parameters(context: &Context<'_, '_>, id: DeclarationId) -> Option<Vec<DeclarationId>> {
    let declarations = &context.facts.declarations;
    let children = |id| context.selection.children(id).iter().copied();
    let is_type = declarations[id].kind == Kind::Type;
    let constructors = children(id)
        .filter(|&child| is_type && declarations[child].traits.has(traits::CONSTRUCTOR));
    let holders: Vec<_> =
        std::iter::once(id).chain(constructors).chain(overloads(context, id)).collect();
    let is_value = |id: DeclarationId| {
        declarations[id].kind == Kind::Parameter || declarations[id].traits.has(traits::PARAMETER)
    };
    let all = holders.iter().flat_map(|&holder| children(holder));
    let parameters: Vec<_> =
        all.filter(|&id| is_value(id) || declarations[id].kind == Kind::TypeParameter).collect();
    // A type without a constructor of its own may inherit one.
    let is_unknown = (is_type && holders.len() == 1 && !parameters.iter().any(|&id| is_value(id)))
        || holders
            .iter()
            .any(|&holder| declarations[holder].traits.has(traits::UNNAMED_PARAMETERS));
    (!is_unknown).then_some(parameters)
}

/// The other signatures of the function `id`.
fn overloads(context: &Context<'_, '_>, id: DeclarationId) -> Vec<DeclarationId> {
    let declarations = &context.facts.declarations;
    if !declarations[id].traits.has(traits::OVERLOADED) {
        return Vec::new();
    }
    let parent = declarations[id].parent.unwrap_or(context.facts.file());
    let siblings = context.selection.children(parent);
    let from = siblings.partition_point(|&other| other < id).saturating_sub(MOST_OVERLOADS);
    let near = siblings[from..].iter().copied().take(2 * MOST_OVERLOADS);
    near.filter(|&other| other != id && declarations[other].name == declarations[id].name).collect()
}
