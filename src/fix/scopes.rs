//! Nested scopes, for resolvers that walk a tree in the order in which names come into view.

use rustc_hash::FxHashMap;

use super::resolution::{Binding, BindingId, Form, Occurrence, Resolution};
use crate::names::identifiers;
use crate::source::Span;

/// Names in different namespaces do not shadow each other.
#[derive(Clone, Copy, Eq, Hash, PartialEq)]
pub enum Namespace {
    Value,
    Type,
    Lifetime,
}

#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub namespace: Namespace,
    pub text: &'a str,
    pub span: Span,
}

type Key<'a> = (Namespace, &'a str);

#[derive(Default)]
pub struct Scopes<'a> {
    resolution: Resolution<'a>,
    /// Innermost last, as are the entries of `visible`.
    open: Vec<Scope<'a>>,
    visible: FxHashMap<Key<'a>, Vec<Entry>>,
}

struct Scope<'a> {
    span: Span,
    keys: Vec<Key<'a>>,
    /// Values of scopes shallower than this may be hidden by names that we do not know.
    known_from: usize,
    /// The same for types.
    types_known_from: usize,
}

#[derive(Clone, Copy)]
struct Entry {
    binding: BindingId,
    depth: usize,
    is_certain: bool,
}

impl<'a> Name<'a> {
    pub fn new(namespace: Namespace, span: Span, text: &'a str) -> Self {
        Self { namespace, text: span.text(text), span }
    }

    const fn key(self) -> Key<'a> {
        (self.namespace, self.text)
    }
}

impl<'a> Scopes<'a> {
    pub fn finish(self) -> Resolution<'a> {
        self.resolution
    }

    pub fn open(&mut self, span: Span) {
        let outer = self.open.last().map(|it| (it.known_from, it.types_known_from));
        let (known_from, types_known_from) = outer.unwrap_or_default();
        self.open.push(Scope { span, keys: Vec::new(), known_from, types_known_from });
    }

    pub const fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    pub fn close(&mut self) {
        for key in self.open.pop().into_iter().flat_map(|scope| scope.keys) {
            self.visible.get_mut(&key).and_then(Vec::pop);
        }
    }

    /// Notes that the current scope has values that we do not know, such as inherited fields.
    pub fn admit_unknown_values(&mut self) {
        let depth = self.open.len();
        if let Some(scope) = self.open.last_mut() {
            scope.known_from = depth;
        }
    }

    /// The innermost scope may hold types that cannot be seen, which would hide outer ones.
    pub fn admit_unknown_types(&mut self) {
        let depth = self.open.len();
        if let Some(scope) = self.open.last_mut() {
            scope.types_known_from = depth;
        }
    }

    /// Makes a binding that is not yet in view, and has no occurrence.
    pub fn create(&mut self, scope: Span) -> BindingId {
        self.resolution.bindings.push(Binding::new(scope));
        self.resolution.bindings.len() - 1
    }

    /// Brings `binding` into view for the rest of the current scope. Unless that `is_certain`,
    /// any use pins it.
    pub fn reveal(&mut self, name: Name<'a>, binding: BindingId, is_certain: bool) {
        let depth = self.open.len();
        if let Some(scope) = self.open.last_mut() {
            scope.keys.push(name.key());
        }
        self.visible.entry(name.key()).or_default().push(Entry { binding, depth, is_certain });
    }

    /// Makes a binding of the current scope, without an occurrence.
    pub fn introduce(&mut self, name: Name<'a>) -> BindingId {
        let binding = self.create(self.open.last().map_or(name.span, |scope| scope.span));
        self.reveal(name, binding, true);
        binding
    }

    pub fn declare(&mut self, name: Name<'a>) -> &mut Binding {
        let binding = self.introduce(name);
        self.record(name, Some(binding), Form::Plain);
        self.binding(binding)
    }

    pub fn binding(&mut self, id: BindingId) -> &mut Binding {
        &mut self.resolution.bindings[id]
    }

    pub fn find(&self, name: Name<'a>) -> Option<BindingId> {
        self.entry(name).map(|entry| entry.binding)
    }

    /// The binding of that name in the current scope itself.
    pub fn find_here(&self, name: Name<'a>) -> Option<BindingId> {
        self.entry(name).filter(|entry| entry.depth == self.open.len()).map(|entry| entry.binding)
    }

    fn entry(&self, name: Name<'a>) -> Option<Entry> {
        self.visible.get(&name.key())?.last().copied()
    }

    pub fn refer(&mut self, name: Name<'a>) {
        self.refer_as(name, Form::Plain);
    }

    pub fn refer_as(&mut self, name: Name<'a>, form: Form) {
        let entry = self.entry(name);
        let known_from = self.open.last().map_or(0, |scope| match name.namespace {
            Namespace::Value => scope.known_from,
            Namespace::Type => scope.types_known_from,
            Namespace::Lifetime => 0,
        });
        let may_be_hidden = |it: Entry| it.depth < known_from;
        if entry.is_some_and(|it| !it.is_certain || may_be_hidden(it)) {
            self.mention(name);
        } else {
            self.record(name, entry.map(|it| it.binding), form);
        }
    }

    pub fn record(&mut self, name: Name<'a>, binding: Option<BindingId>, form: Form) {
        self.resolution.occurrences.push(Occurrence { span: name.span, binding, form });
    }

    /// Notes a name that may or may not stand for a binding.
    pub fn mention(&mut self, name: Name<'a>) {
        self.resolution.mentions.push((name.text, name.span.start));
    }

    /// Notes each word of text that we cannot read.
    pub fn mention_words(&mut self, span: Span, text: &'a str) {
        // In a format string, a name may follow digits, as in `{n:0width$}`.
        let runs = span.text(text).split(|it: char| !it.is_alphanumeric() && it != '_');
        let after_digits =
            runs.filter(|it| it.starts_with('0')).map(|it| it.trim_start_matches('0'));
        for word in identifiers(span.text(text)).chain(after_digits) {
            self.resolution.mentions.push((word, Span::of(word, text).start));
        }
    }

    /// Notes code that can see every name in reach.
    pub fn add_peephole(&mut self, at: Span) {
        self.resolution.peepholes.push(at.start);
    }
}
