//! Private methods and private static fields, whose uses are all in the file of their class.
//!
//! No types are resolved. So a member is renamed only if the file declares its name nowhere else,
//! and reaches it only bare, through `this` or through the name of its class.

use rustc_hash::{FxHashMap, FxHashSet};

use super::resolution::{Binding, Form, Occurrence, Resolution, Veto};
use crate::facts::{Declaration, DeclarationId, Facts, Kind, traits};
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::{Node, Tree};

/// What a language says of its members.
pub trait Members {
    const VETO: Veto;
    /// For a member of a class that has bases.
    const VETO_IN_HEIR: Veto;

    /// How an `identifier` is used. `None` where that cannot be told.
    fn access<'t>(&self, name: Node<'t>) -> Option<Access<'t>>;

    /// Whether it extends a class, which may have any method, or call one by its name.
    fn has_superclass(&self, class: &Declaration<'_>) -> bool;
}

pub struct Access<'t> {
    /// What stands before its dot.
    pub qualifier: Option<Node<'t>>,
    /// Whether it must be a method, or must not be one.
    pub is_method: Option<bool>,
}

pub struct File<'f, 'a> {
    pub tree: &'f Tree,
    pub facts: &'f Facts<'a>,
    pub text: &'a str,
    pub inert: &'f Globs,
}

pub fn add<'a, Language: Members>(
    language: &Language,
    file: &File<'_, 'a>,
    resolution: &mut Resolution<'a>,
) {
    let all = &file.facts.declarations;
    let mut groups = FxHashMap::<&str, Vec<&Declaration<'a>>>::default();
    all.iter().for_each(|it| groups.entry(it.name).or_default().push(it));
    groups.retain(|_, group| {
        let is_overload =
            |it: &&Declaration<'_>| (it.kind, it.parent) == (group[0].kind, group[0].parent);
        group.iter().all(|it| is_overload(it) && is_private(language, file, it))
    });
    let mut uses = FxHashMap::<&str, Vec<Node<'_>>>::default();
    for node in file.tree.nodes().filter(|it| it.kind().ends_with("identifier")) {
        let name = node.text(file.text).trim_start_matches('@');
        if groups.contains_key(name) {
            uses.entry(name).or_default().push(node);
        }
    }
    let heirs: Vec<_> = all.iter().filter(|it| may_inherit(it)).map(|it| it.extent).collect();
    let mut ordered: Vec<_> = uses.into_iter().collect();
    ordered.sort_by_key(|(_, nodes)| nodes[0].index());
    let mut taken = FxHashSet::default();
    let mut added = Vec::new();
    for (name, nodes) in ordered {
        let group = &groups[name];
        let Some(class) = group[0].parent.map(|id| &all[id]) else { continue };
        let is_certain = |node: &Node<'_>| {
            group.iter().any(|it| it.span == node.span())
                || is_use(language, file.text, *node, (group[0], class), &heirs)
        };
        let veto = if class.bases.is_empty() { Language::VETO } else { Language::VETO_IN_HEIR };
        let (binding, whole) = (Some(resolution.bindings.len()), Span::from(0..file.text.len()));
        resolution.bindings.push(Binding {
            is_pinned: !nodes.iter().all(is_certain),
            is_exclusive: true,
            veto: Some(veto),
            ..Binding::new(whole)
        });
        taken.extend(nodes.iter().map(|it| it.span()));
        added.extend(nodes.iter().map(|it| Occurrence {
            span: it.span(),
            binding,
            form: Form::Plain,
        }));
    }
    resolution.occurrences.retain(|it| !taken.contains(&it.span));
    resolution.occurrences.append(&mut added);
}

/// Serializers read instance fields, and frameworks read whatever they are told about.
fn is_private(language: &impl Members, file: &File<'_, '_>, own: &Declaration<'_>) -> bool {
    let (all, has) = (&file.facts.declarations, |name| own.traits.has(name));
    let Some(class) = own.parent.filter(|&id| all[id].kind == Kind::Type) else { return false };
    let is_plain = |it: &Declaration<'_>| {
        !it.traits.has("partial")
            && it.annotations.iter().all(|it| file.inert.matches_path(it, false))
    };
    let is_of_a_kind = match own.kind {
        Kind::Method => !language.has_superclass(&all[class]),
        Kind::Field => has("static"),
        kind => kind == Kind::Constant,
    };
    let around = |id: DeclarationId| std::iter::once(id).chain(file.facts.ancestors(id));
    is_of_a_kind
        && has("private")
        && !["protected", "native", "extern"].into_iter().chain(traits::EXEMPT).any(has)
        && is_plain(own)
        && around(class).all(|id| is_plain(&all[id]))
}

fn may_inherit(own: &Declaration<'_>) -> bool {
    !own.bases.is_empty() || own.traits.has("anonymous") || own.traits.has("enum")
}

fn is_use(
    language: &impl Members,
    text: &str,
    node: Node<'_>,
    (member, class): (&Declaration<'_>, &Declaration<'_>),
    heirs: &[Span],
) -> bool {
    let Some(Access { qualifier, is_method }) = language.access(node) else { return false };
    let is_inner = |it: &&Span| class.extent.contains(**it) && **it != class.extent;
    // An inner class may inherit a namesake.
    let is_in_class = class.extent.contains(node.span())
        && !heirs.iter().filter(is_inner).any(|it| it.contains(node.span()));
    node.text(text) == member.name
        && is_method.is_none_or(|it| it == (member.kind == Kind::Method))
        && match qualifier.map(|it| it.text(text)) {
            None | Some("this") => is_in_class,
            Some(written) => written == class.name,
        }
}
