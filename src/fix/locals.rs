//! Resolves locals and type parameters without following a language's scopes in full.
//!
//! All locals of one name in a function are taken as one, and get a name that the function does not
//! hold. They then shadow each other just as before. What is left to prove is that every use of the
//! old name is within the certain reach of one of them.

use rustc_hash::FxHashMap;

use super::resolution::{Binding, BindingId, Form, Occurrence, Resolution, Veto};
use crate::facts::{Declaration, Facts, Kind, traits};
use crate::names::identifiers;
use crate::source::Span;
use crate::syntax::{Node, Tree};

/// With more declarations of one name in a function, it keeps that name.
const MOST_NAMESAKES: usize = 256;

/// What a language says of the nodes of its tree.
pub trait Reading {
    /// The kinds of node outside which no local is seen.
    const FUNCTIONS: &[&str];
    const VETO: Option<Veto> = None;

    /// What the node is to the locals around it. Only [`Role::Plain`] lets the walk go below it.
    fn role(&self, node: Node<'_>) -> Role;

    /// The code in which the name that is declared at `name` certainly means that declaration.
    /// `None` if it must keep its name.
    fn reach(&self, name: Node<'_>, declaration: &Declaration<'_>) -> Option<Span>;

    /// Whether something in the node may hide the names around it, as inherited members may.
    fn is_barrier(&self, node: Node<'_>, is_for_types: bool) -> bool;
}

pub enum Role {
    Plain,
    /// A name that is looked up in the scopes, as a value, as a type, or as either.
    Value,
    Type,
    Either,
    /// Nothing in it is looked up there.
    Inert,
    /// Its words may or may not be looked up.
    Doubtful,
    /// It can see every name in reach.
    Peephole,
    /// Text that the grammar leaves whole, with the values that it names.
    Naming(Vec<Span>),
}

struct Reach {
    span: Span,
    is_type: bool,
    /// The innermost barrier around the declaration.
    barrier: Option<u32>,
}

struct Resolver<'r, 'a, Language> {
    language: &'r Language,
    text: &'a str,
    resolution: Resolution<'a>,
    /// Ordered by their scopes, which lie apart.
    by_name: FxHashMap<&'a str, Vec<BindingId>>,
    reaches: Vec<Vec<Reach>>,
    declared: FxHashMap<u32, BindingId>,
}

pub fn resolve<'a>(
    language: &impl Reading,
    tree: &Tree,
    facts: &Facts<'a>,
    text: &'a str,
) -> Resolution<'a> {
    let (resolution, by_name, reaches, declared) = Default::default();
    let mut resolver = Resolver { language, text, resolution, by_name, reaches, declared };
    resolver.declare(tree, facts);
    let mut passed: Option<Node<'_>> = None;
    for node in tree.nodes() {
        if node.is_error() || node.is_missing() {
            resolver.spoil(node);
        }
        if !passed.is_some_and(|it| it.holds(node)) && !resolver.visit(node) {
            passed = Some(node);
        }
    }
    resolver.resolution
}

/// The innermost node of one of `kinds` around `node`.
pub fn nearest<'t>(node: Node<'t>, kinds: &[&str]) -> Option<Node<'t>> {
    node.ancestors().find(|it| kinds.contains(&it.kind()))
}

pub fn outermost<'t>(node: Node<'t>, kinds: &[&str]) -> Option<Node<'t>> {
    node.ancestors().filter(|it| kinds.contains(&it.kind())).last()
}

/// From `name` to the end of `scope`, or of a branch of conditional compilation within that, since
/// the code after the branch may lack the name.
pub fn within_branch(name: Node<'_>, scope: Node<'_>, branches: &[&str]) -> Span {
    let start = name.span().start;
    let Some(branch) = nearest(name, branches).filter(|it| scope.holds(*it)) else {
        return onward(start, scope);
    };
    let end = branch.child("alternative").map_or(branch.span().end, |it| it.span().start);
    Span::new(start, end.max(start))
}

/// From `start` to the end of `scope`.
pub fn onward(start: u32, scope: Node<'_>) -> Span {
    Span::new(start, scope.span().end.max(start))
}

impl<'a, Language: Reading> Resolver<'_, 'a, Language> {
    fn declare(&mut self, tree: &Tree, facts: &Facts<'a>) {
        let leaves = tree.nodes().filter(|it| it.first_child().is_none() && it.is_named());
        let by_end: FxHashMap<_, _> = leaves.map(|it| (it.span().end, it)).collect();
        let named = facts.declarations.iter().filter(|it| !it.span.is_empty());
        let named = named.filter_map(|own| Some((own, *by_end.get(&own.span.end)?)));
        let (mut open, mut fixed) = (Vec::new(), Vec::new());
        for (own, node) in named {
            match self.extent_of(own, node) {
                Some((scope, reach)) => open.push((scope, node, reach)),
                None if matches!(own.kind, Kind::Field | Kind::Label) => {}
                None => fixed.push(node),
            }
        }
        open.sort_by_key(|(scope, ..)| (scope.start, std::cmp::Reverse(scope.end)));
        for (scope, node, reach) in open {
            let name = node.text(self.text);
            let id = self.binding_at(name, scope.start).unwrap_or_else(|| {
                let binding =
                    Binding { is_exclusive: true, veto: Language::VETO, ..Binding::new(scope) };
                self.resolution.bindings.push(binding);
                self.reaches.push(Vec::new());
                self.by_name.entry(name).or_default().push(self.reaches.len() - 1);
                self.reaches.len() - 1
            });
            self.resolution.bindings[id].is_pinned |= self.reaches[id].len() >= MOST_NAMESAKES;
            self.reaches[id].push(reach);
            self.declared.insert(node.index(), id);
        }
        for node in fixed {
            if let Some(id) = self.binding_at(node.text(self.text), node.span().start) {
                self.resolution.bindings[id].is_pinned = true;
            }
        }
    }

    /// The scope of the binding that a declaration is part of, and its own reach.
    fn extent_of(&self, own: &Declaration<'_>, node: Node<'_>) -> Option<(Span, Reach)> {
        let is_type = own.kind == Kind::TypeParameter;
        let is_value = matches!(own.kind, Kind::Variable | Kind::Constant | Kind::Parameter);
        let is_local =
            is_value && !own.traits.has(traits::GLOBAL) && !own.traits.has(traits::MEMBER);
        let is_chosen = !traits::EXCUSING.iter().any(|it| own.traits.has(it));
        let span = ((is_type || is_local) && (is_chosen || is_value))
            .then(|| self.language.reach(node, own))??;
        let function = outermost(node, Language::FUNCTIONS);
        let scope = if is_type { span.cover(node.span()) } else { function?.span() };
        Some((scope, Reach { span, is_type, barrier: self.barrier(node, is_type) }))
    }

    fn barrier(&self, node: Node<'_>, is_for_types: bool) -> Option<u32> {
        node.ancestors().find(|&it| self.language.is_barrier(it, is_for_types)).map(Node::index)
    }

    fn binding_at(&self, name: &str, offset: u32) -> Option<BindingId> {
        let (ids, bindings) = (self.by_name.get(name)?, &self.resolution.bindings);
        let last = ids[..ids.partition_point(|&id| bindings[id].scope.start <= offset)].last()?;
        (offset < bindings[*last].scope.end).then_some(*last)
    }

    /// Nothing is certain in a function with a syntax error, nor within the error.
    fn spoil(&mut self, fault: Node<'_>) {
        self.resolution.peepholes.push(fault.span().start.saturating_sub(1));
        self.resolution.peepholes.push(fault.span().start);
        let is_outermost = fault.is_error() && !fault.ancestors().any(Node::is_error);
        let words = identifiers(if is_outermost { fault.text(self.text) } else { "" });
        self.resolution.mentions.extend(words.map(|it| (it, Span::of(it, self.text).start)));
    }

    /// Says whether to go on below the node.
    fn visit(&mut self, node: Node<'_>) -> bool {
        if let Some(&id) = self.declared.get(&node.index()) {
            self.record(node.span(), Some(id));
            return false;
        }
        match self.language.role(node) {
            Role::Plain if node.first_child().is_some() => return true,
            Role::Inert => {}
            Role::Plain if !node.is_named() => {}
            Role::Plain | Role::Doubtful => self.mention(node.span()),
            Role::Peephole => self.resolution.peepholes.push(node.span().start),
            Role::Value => self.refer(node.span(), node, Some(false)),
            Role::Type => self.refer(node.span(), node, Some(true)),
            Role::Either => self.refer(node.span(), node, None),
            Role::Naming(spans) => {
                spans.into_iter().for_each(|it| self.refer(it, node, Some(false)))
            }
        }
        false
    }

    fn refer(&mut self, span: Span, node: Node<'_>, wants_type: Option<bool>) {
        let name = span.text(self.text);
        let Some(id) = self.binding_at(name, span.start) else {
            let is_word = identifiers(name).next() == Some(name);
            return if is_word { self.record(span, None) } else { self.mention(span) };
        };
        let covers = |it: &Reach| {
            it.span.contains(span)
                && wants_type.is_none_or(|wanted| wanted == it.is_type)
                && self.barrier(node, it.is_type) == it.barrier
        };
        if self.reaches[id].iter().take(MOST_NAMESAKES).any(covers) {
            self.record(span, Some(id));
        } else {
            self.mention(span);
        }
    }

    fn record(&mut self, span: Span, binding: Option<BindingId>) {
        self.resolution.occurrences.push(Occurrence { span, binding, form: Form::Plain });
    }

    fn mention(&mut self, span: Span) {
        let words = identifiers(span.text(self.text));
        self.resolution.mentions.extend(words.map(|it| (it, Span::of(it, self.text).start)));
    }
}
