//! A syntax tree in one array. Walking it costs a fraction of what tree-sitter's cursor does, so
//! one copy pays for itself.

use std::fmt::Write as _;
use std::num::NonZeroU16;
use std::ops::Range;

use super::kinds::Kinds;
use crate::limits::{NESTING, Refusal};
use crate::source::Span;

/// The kind that tree-sitter gives to what it could not parse, in every grammar.
pub const ERROR_KIND: u16 = u16::MAX;

/// Parents come before their children.
pub struct Tree {
    language: tree_sitter::Language,
    entries: Vec<Entry>,
    pub(super) has_errors: bool,
}

struct Entry {
    span: Span,
    /// The index past its last descendant.
    end: u32,
    parent: u32,
    kind: u16,
    /// Its own and those of its descendants.
    kinds: Kinds,
    field: Option<NonZeroU16>,
    is_named: bool,
    is_extra: bool,
    is_missing: bool,
}

#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree,
    index: u32,
}

impl Tree {
    /// `place` turns a range of what the parser was given into one in the text.
    pub(super) fn new(
        parsed: &tree_sitter::Tree,
        place: impl Fn(Range<usize>) -> Span,
        comment_kinds: &[u16],
    ) -> Result<Self, Refusal> {
        let root = parsed.root_node();
        let has_errors = root.has_error();
        let mut entries = Vec::<Entry>::with_capacity(root.descendant_count());
        // Each with the number of its children that are still to come. The cursor takes as long to
        // find that there is none as to find one.
        let mut open = Vec::<(u32, usize)>::new();
        let mut cursor = root.walk();
        loop {
            let (node, index) = (cursor.node(), entries.len() as u32);
            let (kind, children) = (node.kind_id(), node.child_count() as usize);
            entries.push(Entry {
                span: place(node.byte_range()),
                end: index + 1,
                parent: open.last().map_or(0, |&(parent, _)| parent),
                kind,
                kinds: Kinds::of(kind),
                field: cursor.field_id(),
                is_named: node.is_named(),
                is_extra: node.is_extra() || comment_kinds.contains(&kind),
                is_missing: has_errors && node.is_missing(),
            });
            if children > 0 && cursor.goto_first_child() {
                open.push((index, children - 1));
                if open.len() > NESTING {
                    return Err(Refusal::TooDeep);
                }
                continue;
            }
            loop {
                let Some((parent, to_come)) = open.last_mut() else {
                    gather_kinds(&mut entries);
                    return Ok(Self { language: parsed.language().clone(), entries, has_errors });
                };
                if *to_come > 0 && cursor.goto_next_sibling() {
                    *to_come -= 1;
                    break;
                }
                entries[*parent as usize].end = entries.len() as u32;
                open.pop();
                cursor.goto_parent();
            }
        }
    }

    /// Lets the root take in what the parser was not given.
    pub(super) fn widen(&mut self, span: Span) {
        self.entries[0].span = self.entries[0].span.cover(span);
    }

    pub fn root(&self) -> Node<'_> {
        self.node(0)
    }

    pub fn node(&self, index: u32) -> Node<'_> {
        Node { tree: self, index }
    }

    /// Every node, parents before their children.
    pub fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        (0..self.entries.len() as u32).map(|index| self.node(index))
    }

    /// The nodes of one named kind.
    pub fn nodes_of_kind(&self, kind: &str) -> impl Iterator<Item = Node<'_>> + use<'_> {
        let kind = self.language.id_for_node_kind(kind, true);
        self.nodes().filter(move |node| node.kind_id() == kind)
    }

    /// The tree as an indented list, in the terms that queries use.
    pub(super) fn outline(&self, text: &str) -> String {
        let mut outline = String::new();
        for node in self.nodes() {
            outline.push_str(&"  ".repeat(node.ancestors().count()));
            outline.extend(node.field().into_iter().flat_map(|field| [field, ": "]));
            outline.push_str(if node.is_missing() { "MISSING " } else { "" });
            let _ = match (node.is_named(), node.children().next()) {
                (false, _) => writeln!(outline, "{:?}", node.kind()),
                (true, Some(_)) => writeln!(outline, "({})", node.kind()),
                (true, None) => writeln!(outline, "({}) {:?}", node.kind(), node.text(text)),
            };
        }
        outline
    }
}

fn gather_kinds(entries: &mut [Entry]) {
    for index in (1..entries.len()).rev() {
        let Entry { parent, kinds, .. } = entries[index];
        let parent = &mut entries[parent as usize];
        parent.kinds = parent.kinds | kinds;
    }
}

impl<'t> Node<'t> {
    fn entry(self) -> &'t Entry {
        &self.tree.entries[self.index as usize]
    }

    /// Its place in [`Tree::nodes`].
    pub const fn index(self) -> u32 {
        self.index
    }

    pub fn span(self) -> Span {
        self.entry().span
    }

    pub fn text(self, text: &str) -> &str {
        text.get(self.span().range()).unwrap_or_default()
    }

    pub fn kind(self) -> &'t str {
        self.tree.language.node_kind_for_id(self.kind_id()).unwrap_or_default()
    }

    pub fn kind_id(self) -> u16 {
        self.entry().kind
    }

    /// Its own kind and those of all the nodes below it.
    pub(super) fn kinds(self) -> Kinds {
        self.entry().kinds
    }

    /// The field of its parent that it fills.
    pub fn field(self) -> Option<&'t str> {
        self.tree.language.field_name_for_id(self.field_id()?.get())
    }

    pub fn field_id(self) -> Option<NonZeroU16> {
        self.entry().field
    }

    pub fn is_named(self) -> bool {
        self.entry().is_named
    }

    /// Whether it may stand anywhere, as a comment may.
    pub fn is_extra(self) -> bool {
        self.entry().is_extra
    }

    /// Whether it is named and no extra.
    pub fn is_significant(self) -> bool {
        self.is_named() && !self.is_extra()
    }

    pub fn is_error(self) -> bool {
        self.kind_id() == ERROR_KIND
    }

    /// Whether the parser made it up to get past an error.
    pub fn is_missing(self) -> bool {
        self.entry().is_missing
    }

    /// Whether `other` is this node or lies below it.
    pub fn holds(self, other: Self) -> bool {
        (self.index..self.entry().end).contains(&other.index)
    }

    pub fn parent(self) -> Option<Self> {
        (self.index > 0).then(|| self.tree.node(self.entry().parent))
    }

    /// Innermost first.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        std::iter::successors(self.parent(), |node| node.parent())
    }

    pub fn first_child(self) -> Option<Self> {
        (self.entry().end > self.index + 1).then(|| self.tree.node(self.index + 1))
    }

    pub fn next_sibling(self) -> Option<Self> {
        let next = self.entry().end;
        (next < self.parent()?.entry().end).then(|| self.tree.node(next))
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        std::iter::successors(self.first_child(), |node| node.next_sibling())
    }

    /// The children that are significant.
    pub fn parts(self) -> impl Iterator<Item = Self> {
        self.children().filter(|child| child.is_significant())
    }

    pub fn children_in(self, field: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.field() == Some(field))
    }

    /// Whether its parent is of this kind, and holds it in `field`.
    pub fn fills(self, kind: &str, field: &str) -> bool {
        self.field() == Some(field) && self.is_in(kind)
    }

    /// Whether its parent is of this kind.
    pub fn is_in(self, kind: &str) -> bool {
        self.parent().is_some_and(|it| it.kind() == kind)
    }

    /// Whether the token right after it is `sign`.
    pub fn precedes(self, sign: &str) -> bool {
        self.onward().skip(1).find(|it| !it.is_extra()).is_some_and(|it| it.kind() == sign)
    }

    /// The first child in `field`.
    pub fn child(self, field: &str) -> Option<Self> {
        self.children_in(field).next()
    }

    /// This node and the siblings after it.
    pub fn onward(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |node| node.next_sibling())
    }
}
