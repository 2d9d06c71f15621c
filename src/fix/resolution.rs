//! What a resolver reports about a file: which name stands for which binding, and what it could
//! not tell.

use rustc_hash::FxHashSet;

use crate::neighbours::Neighbours;
use crate::source::Span;
use crate::syntax::Input;

/// An index into [`Resolution::bindings`].
pub type BindingId = usize;

#[derive(Default)]
pub struct Resolution<'a> {
    pub bindings: Vec<Binding>,
    /// Every name that is looked up in a scope or declared in one.
    pub occurrences: Vec<Occurrence>,
    /// Names that may stand for any binding in reach, with their offsets.
    pub mentions: Vec<(&'a str, u32)>,
    /// The offsets of code that can see every name in reach, as `eval` can.
    pub peepholes: Vec<u32>,
    /// Names that may mean something else anywhere in the file, so that none is given or given up.
    pub reserved: FxHashSet<&'a str>,
    pub package: Option<Package<'a>>,
}

/// What a file shares with the others of its package. These names occur without a binding.
pub struct Package<'a> {
    pub name: &'a str,
    /// Where it declares what only its package can see, and what may be renamed there.
    pub private_names: Vec<Span>,
    /// Words that keep such a name as it is, such as those of its strings.
    pub hearsay: FxHashSet<&'a str>,
    pub initial: Initial,
}

/// Says whether something outside the file's own code forbids a rename. It may read other files.
pub type Veto = fn(&Proposal<'_>) -> bool;

pub struct Proposal<'p> {
    pub input: &'p Input<'p>,
    pub neighbours: &'p Neighbours<'p>,
    pub scope: Span,
    pub old: &'p str,
    pub new: &'p str,
}

pub struct Binding {
    /// Holds all of the code that can see it. Two scopes are nested or apart.
    pub scope: Span,
    /// Whether it must keep its name.
    pub is_pinned: bool,
    /// Whether it may neither shadow another binding nor be shadowed.
    pub is_exclusive: bool,
    pub initial: Initial,
    /// Whether a sign, as in `#name`, keeps it from clashing with names that lack one.
    pub is_apart: bool,
    pub veto: Option<Veto>,
}

/// How a new name must start, where that decides what it means.
#[derive(Clone, Copy)]
pub enum Initial {
    Any,
    Capital,
    NoCapital,
}

#[derive(Clone, Copy)]
pub struct Occurrence {
    pub span: Span,
    /// `None` for a name from outside the scopes that are resolved, such as a built-in.
    pub binding: Option<BindingId>,
    pub form: Form,
}

#[derive(Clone, Copy)]
pub enum Form {
    Plain,
    /// It names a field too, as in `{ name }`. The field's label belongs at `start`.
    Shorthand {
        start: u32,
    },
    /// It follows `label: `, which is to be dropped if it comes to say the same.
    Labelled {
        label: Span,
        value_start: u32,
    },
}

impl Binding {
    pub const fn new(scope: Span) -> Self {
        let (is_pinned, is_exclusive, is_apart) = (false, false, false);
        Self { scope, is_pinned, is_exclusive, is_apart, initial: Initial::Any, veto: None }
    }
}

impl Initial {
    pub fn suits(self, name: &str) -> bool {
        match self {
            Self::Any => true,
            Self::Capital => name.starts_with(char::is_uppercase),
            Self::NoCapital => !name.starts_with(char::is_uppercase),
        }
    }
}

impl Resolution<'_> {
    /// Puts the lists in the order that look-ups rely on.
    pub fn sorted(mut self) -> Self {
        self.occurrences.sort_by_key(|it| it.span);
        self.mentions.sort_unstable();
        self.peepholes.sort_unstable();
        self
    }

    /// The binding of the name that ends where `span` does. A sigil may start either one earlier.
    pub fn binding_at(&self, span: Span) -> Option<BindingId> {
        let index = self.occurrences.binary_search_by_key(&span.end, |it| it.span.end).ok()?;
        self.occurrences[index].binding
    }

    /// The occurrences of each binding, in the order of the file.
    pub fn uses(&self) -> Vec<Vec<Occurrence>> {
        let mut uses = vec![Vec::new(); self.bindings.len()];
        for occurrence in &self.occurrences {
            if let Some(id) = occurrence.binding {
                uses[id].push(*occurrence);
            }
        }
        uses
    }

    /// Whether code in `scope` may get at `name` in a way that was not resolved.
    pub fn may_see(&self, name: &str, scope: Span) -> bool {
        let mention = self.mentions.partition_point(|&it| it < (name, scope.start));
        let peephole = self.peepholes.partition_point(|&at| at < scope.start);
        self.reserved.contains(name)
            || self.mentions.get(mention).is_some_and(|&it| it < (name, scope.end))
            || self.peepholes.get(peephole).is_some_and(|&at| at < scope.end)
    }

    /// Whether the two differ in nothing but spelling.
    pub fn has_structure_of(&self, other: &Resolution<'_>) -> bool {
        let binding = |occurrence: &Occurrence| occurrence.binding;
        self.bindings.len() == other.bindings.len()
            && self.occurrences.iter().map(binding).eq(other.occurrences.iter().map(binding))
    }
}
