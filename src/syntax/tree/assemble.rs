//! Turns the captures of each match into facts.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::flat::{Node, Tree};
use super::matcher::{Capture, Matcher};
use super::query::{Query, Role};
use crate::facts::{Declaration, Directive, Facts, Kind, Traits};
use crate::source::Span;

type Nodes<'t> = SmallVec<[Node<'t>; 4]>;

/// Adds to `found`, which holds the comments and strings that the tree lacks.
pub fn facts<'a>(query: &'a Query, tree: &Tree, text: &'a str, mut found: Facts<'a>) -> Facts<'a> {
    found.comments.iter_mut().for_each(|comment| *comment = comment.trimmed(text));
    let mut matcher = Matcher::new(query, text);
    let mut assembly = Assembly { text, facts: found, ..Assembly::default() };
    for node in tree.nodes() {
        if assembly.opaque.is_some_and(|opaque| opaque.holds(node)) {
            continue;
        }
        for &pattern in
            query.patterns_by_kind.get(usize::from(node.kind_id())).into_iter().flatten()
        {
            if let Some(captures) = matcher.captures(&query.patterns[pattern], node) {
                assembly.add(&Match { pattern, captures, text });
            }
        }
    }
    assembly.finish()
}

struct Match<'m, 'a, 't> {
    /// Its place in the query file. A later pattern overrules an earlier one.
    pattern: usize,
    captures: &'m [Capture<'a, 't>],
    text: &'a str,
}

impl<'a, 't> Match<'_, 'a, 't> {
    fn nodes(&self, role: &Role) -> Nodes<'t> {
        self.captures
            .iter()
            .filter(|capture| capture.role == role)
            .map(|capture| capture.node)
            .collect()
    }

    fn texts(&self, role: &Role) -> impl Iterator<Item = &'a str> + use<'a, 't> {
        let text = self.text;
        self.nodes(role).into_iter().map(move |node| node.text(text))
    }

    fn traits(&self) -> Traits<'a> {
        let mut traits = Traits::default();
        traits.extend(self.captures.iter().filter_map(|capture| match capture.role {
            Role::Is(name) => Some(name.as_str()),
            Role::Trait => Some(capture.node.text(self.text)),
            _ => None,
        }));
        traits
    }
}

/// All that the patterns have said about one name so far.
struct Draft<'a> {
    declaration: Declaration<'a>,
    /// The pattern that gave it its kind. A name that gets none declares nothing.
    declared_by: Option<usize>,
    /// The node that is its extent.
    node: u32,
    has_own_extent: bool,
}

/// What stands before a node and belongs to it, such as Rust's attributes.
#[derive(Default)]
struct Attachment<'a> {
    start: u32,
    annotations: Vec<&'a str>,
    traits: Vec<&'a str>,
}

#[derive(Default)]
struct Assembly<'a, 't> {
    text: &'a str,
    facts: Facts<'a>,
    drafts: Vec<Draft<'a>>,
    draft_by_span: FxHashMap<Span, usize>,
    directive_by_span: FxHashMap<(Span, Span), usize>,
    attachments: FxHashMap<u32, Attachment<'a>>,
    /// The first node of the last run of attached siblings, and the node that they belong to.
    last_run: Option<(Node<'t>, Node<'t>)>,
    /// The traits that mentions give to each name.
    mentions: FxHashMap<&'a str, Traits<'a>>,
    /// The last node whose content is passed over.
    opaque: Option<Node<'t>>,
}

impl<'a, 't> Assembly<'a, 't> {
    fn add(&mut self, found: &Match<'_, 'a, 't>) {
        let (mut names_something, mut has_directive, mut governed) = (false, false, None);
        let mut mentioned = Vec::new();
        for &Capture { role, node } in found.captures {
            match role {
                Role::Comment => self.facts.comments.push(node.span().trimmed(self.text)),
                Role::String => self.facts.strings.push(node.span()),
                Role::Word => self.facts.words.push(node.span()),
                Role::Opaque => self.opaque = Some(node),
                Role::Mention => mentioned.push(node.text(self.text)),
                Role::Declares(Kind::Scope) => {
                    let mut scope = Declaration::scope(node.span());
                    scope.traits.extend(found.traits().iter());
                    scope.annotations.extend(found.texts(&Role::Annotation));
                    scope.bases.extend(found.texts(&Role::Base));
                    scope.value = found.texts(&Role::Value).next();
                    let declared_by = Some(found.pattern);
                    self.drafts.push(Draft {
                        declaration: scope,
                        declared_by,
                        node: node.index(),
                        has_own_extent: true,
                    });
                }
                Role::Declares(_) | Role::Name => names_something = true,
                Role::Directive => has_directive = true,
                Role::Attached => governed = self.attach(node, found),
                Role::Governs => governed = Some(node.span()),
                _ => {}
            }
        }
        if !mentioned.is_empty() {
            let traits = found.traits();
            for name in mentioned {
                self.mentions.entry(name).or_default().extend(traits.iter());
            }
        }
        if has_directive {
            self.add_directives(found, governed);
        } else if names_something {
            self.add_declarations(found);
        }
    }

    fn add_declarations(&mut self, found: &Match<'_, 'a, 't>) {
        let declaring = found.captures.iter().filter_map(|capture| match *capture.role {
            Role::Declares(kind) if kind != Kind::Scope => Some((kind, capture.node)),
            _ => None,
        });
        let declaring: SmallVec<[_; 4]> = declaring.collect();
        let mut names = found.nodes(&Role::Name);
        if names.is_empty() {
            names.extend(declaring.iter().map(|&(_, node)| node));
        }
        let (values, extents, traits) =
            (found.nodes(&Role::Value), found.nodes(&Role::Extent), found.traits());
        let (annotations, bases) = (found.nodes(&Role::Annotation), found.nodes(&Role::Base));
        let (docs, text) = (found.nodes(&Role::Doc), self.text);
        for (position, &name) in names.iter().enumerate() {
            let Some(draft) = self.draft(name) else { continue };
            let before =
                &declaring[..declaring.partition_point(|(_, node)| node.index() <= name.index())];
            if let Some(&(kind, node)) = before.last().or(declaring.first())
                && draft.declared_by <= Some(found.pattern)
            {
                (draft.declaration.kind, draft.declared_by) = (kind, Some(found.pattern));
                if !draft.has_own_extent {
                    (draft.declaration.extent, draft.node) = (node.span(), node.index());
                }
            }
            let declaration = &mut draft.declaration;
            if let (Some(first), Some(last)) = (extents.first(), extents.last()) {
                declaration.extent = first.span().cover(last.span());
                (draft.node, draft.has_own_extent) = (first.index(), true);
            }
            let own = |nodes: &Nodes<'t>| {
                nodes.get(if nodes.len() == names.len() { position } else { 0 }).copied()
            };
            declaration.value = own(&values).map(|node| node.text(text)).or(declaration.value);
            declaration.doc = own(&docs).map(Node::span).or(declaration.doc);
            declaration.traits.extend(traits.iter());
            declaration.annotations.extend(annotations.iter().map(|node| node.text(text)));
            declaration.bases.extend(bases.iter().map(|node| node.text(text)));
        }
    }

    fn draft(&mut self, name: Node<'t>) -> Option<&mut Draft<'a>> {
        let written = Some(name.text(self.text).trim()).filter(|written| !written.is_empty())?;
        let span = Span::of(written, self.text);
        let index = *self.draft_by_span.entry(span).or_insert_with(|| {
            let declaration = Declaration::new(Kind::Variable, span, self.text);
            self.drafts.push(Draft {
                declaration,
                declared_by: None,
                node: name.index(),
                has_own_extent: false,
            });
            self.drafts.len() - 1
        });
        Some(&mut self.drafts[index])
    }

    fn add_directives(&mut self, found: &Match<'_, 'a, 't>, governed: Option<Span>) {
        let (names, arguments, traits) =
            (found.nodes(&Role::Name), found.nodes(&Role::Argument), found.traits());
        for node in found.nodes(&Role::Directive) {
            let extent = node.span().trimmed(self.text);
            let own_arguments = within(&arguments, node).iter().map(|argument| argument.span());
            let own_arguments =
                own_arguments.reduce(Span::cover).map(|span| span.trimmed(self.text));
            let own_names = Some(within(&names, node)).filter(|names| !names.is_empty());
            for name in own_names.unwrap_or(&[node]) {
                let span = name.span().trimmed(self.text);
                let directives = &mut self.facts.directives;
                let index = *self.directive_by_span.entry((span, extent)).or_insert_with(|| {
                    directives.push(Directive::new(span, extent, self.text));
                    directives.len() - 1
                });
                let directive = &mut directives[index];
                directive.arguments = own_arguments.unwrap_or(directive.arguments);
                directive.governs = governed.unwrap_or(directive.governs);
                directive.traits.extend(traits.iter());
            }
        }
    }

    /// Attaches `node` to the next sibling of another kind, and returns their joint extent.
    fn attach(&mut self, node: Node<'t>, found: &Match<'_, 'a, 't>) -> Option<Span> {
        let is_same_run = |&(first, target): &(Node<'t>, Node<'t>)| {
            first.parent().map(Node::index) == node.parent().map(Node::index)
                && (first.index()..target.index()).contains(&node.index())
        };
        let (first, target) = match self.last_run.filter(is_same_run) {
            Some(run) => run,
            None => {
                let is_target =
                    |next: &Node<'_>| next.is_significant() && next.kind_id() != node.kind_id();
                (node, node.onward().find(is_target)?)
            }
        };
        self.last_run = Some((first, target));
        let start = first.span().start;
        let attachment = self
            .attachments
            .entry(target.index())
            .or_insert(Attachment { start, ..Attachment::default() });
        attachment.annotations.extend(found.texts(&Role::Annotation));
        if found.nodes(&Role::Directive).is_empty() {
            attachment.traits.extend(found.traits().iter());
        }
        Some(Span::new(attachment.start, target.span().end))
    }

    fn finish(mut self) -> Facts<'a> {
        for Draft { mut declaration, node, .. } in
            self.drafts.into_iter().filter(|it| it.declared_by.is_some())
        {
            if let Some(attachment) = self.attachments.get(&node) {
                declaration.extent.start = attachment.start;
                declaration.annotations.extend(&attachment.annotations);
                declaration.traits.extend(attachment.traits.iter().copied());
            }
            if let Some(traits) = self.mentions.get(declaration.name)
                && declaration.kind != Kind::Parameter
            {
                declaration.traits.extend(traits.iter());
            }
            declaration.extent = declaration.extent.cover(declaration.span);
            self.facts.declare(declaration);
        }
        for spans in [&mut self.facts.comments, &mut self.facts.strings, &mut self.facts.words] {
            spans.sort_by_key(|span| (span.start, std::cmp::Reverse(span.end)));
            spans.dedup_by(|inner, outer| inner.start < outer.end);
        }
        self.facts
    }
}

/// Those of `nodes`, which are in the order of the tree, that `outer` holds.
fn within<'n, 't>(nodes: &'n [Node<'t>], outer: Node<'t>) -> &'n [Node<'t>] {
    let onward = &nodes[nodes.partition_point(|node| node.index() < outer.index())..];
    &onward[..onward.partition_point(|&node| outer.holds(node))]
}
