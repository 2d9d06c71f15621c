//! The patterns of a query, as the matcher reads them.

use std::num::NonZeroU16;

use super::sieve::Sieve;
use crate::facts::Kind;
use crate::notation::Pattern;

/// No sensible pattern nests deeper, and reading one recurses.
pub const DEEPEST: usize = 64;

#[derive(Default)]
pub struct Query {
    pub patterns: Vec<Shape>,
    /// For each kind of node, the patterns that can start there.
    pub patterns_by_kind: Vec<Vec<usize>>,
    /// The bodies of `$name = ...`.
    pub definitions: Vec<Shape>,
}

/// A pattern for one node.
#[derive(Default)]
pub struct Shape {
    pub form: Form,
    pub sieve: Sieve,
    pub tests: Vec<Test>,
    pub captures: Vec<(String, Role)>,
}

#[derive(Default)]
pub enum Form {
    /// `_`
    #[default]
    Anything,
    /// `(kind ...)` or `"token"`, and `(_ ...)` without a kind.
    Node { kind: Option<u16>, chains: Vec<Chain>, absent: Vec<Step> },
    /// `[a b]`
    OneOf(Vec<Shape>),
    /// `$name`
    Defined(usize),
}

/// Child patterns that anchors (`.`) tie to consecutive siblings.
#[derive(Default)]
pub struct Chain {
    pub steps: Vec<Step>,
    pub is_first: bool,
    pub is_last: bool,
}

pub struct Step {
    pub field: Option<NonZeroU16>,
    pub shape: Shape,
    pub is_optional: bool,
    pub repeats: bool,
}

#[derive(Clone)]
pub struct Test {
    pub condition: Condition,
    pub is_negated: bool,
}

#[derive(Clone)]
pub enum Condition {
    AnyOf(Vec<String>),
    /// The same, with ASCII letters in either case.
    AnyCaseOf(Vec<String>),
    Matches(Pattern),
    HasParent(Vec<u16>),
    HasAncestor(Vec<u16>),
}

/// What a capture makes of its node.
#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    Declares(Kind),
    Name,
    Extent,
    /// `@is.static`
    Is(String),
    /// The node's own text is a trait.
    Trait,
    Annotation,
    Base,
    Value,
    Doc,
    /// A use of a name, as in a list of exports, that passes traits on to its declarations.
    Mention,
    /// No pattern starts below it.
    Opaque,
    Attached,
    Directive,
    Argument,
    Governs,
    Comment,
    String,
    Word,
    /// In a definition, the node that takes the captures of each use.
    It,
    /// `@_name`, which only a predicate refers to.
    Unused,
}

impl Query {
    /// Whether a pattern as a whole has this role.
    pub fn captures(&self, role: &Role) -> bool {
        self.patterns.iter().flat_map(|it| &it.captures).any(|(_, own)| own == role)
    }

    /// The kinds that a plain `(kind) @comment` captures.
    pub fn comment_kinds(&self) -> Vec<u16> {
        let kind = |pattern: &Shape| match &pattern.form {
            Form::Node { kind, chains, .. } if chains.is_empty() && pattern.tests.is_empty() => {
                *kind
            }
            _ => None,
        };
        let is_comment = |it: &&Shape| it.captures.iter().any(|(_, role)| *role == Role::Comment);
        self.patterns.iter().filter(is_comment).filter_map(kind).collect()
    }
}

impl Role {
    pub const NAMED: [(&str, Self); 17] = [
        ("name", Self::Name),
        ("extent", Self::Extent),
        ("trait", Self::Trait),
        ("annotation", Self::Annotation),
        ("base", Self::Base),
        ("value", Self::Value),
        ("doc", Self::Doc),
        ("mention", Self::Mention),
        ("opaque", Self::Opaque),
        ("attached", Self::Attached),
        ("directive", Self::Directive),
        ("argument", Self::Argument),
        ("governs", Self::Governs),
        ("comment", Self::Comment),
        ("string", Self::String),
        ("word", Self::Word),
        ("it", Self::It),
    ];

    pub fn named(name: &str) -> Option<Self> {
        if name.starts_with('_') {
            return Some(Self::Unused);
        }
        (name.strip_prefix("is.").map(|name| Self::Is(name.to_owned())))
            .or_else(|| Kind::from_id(name).map(Self::Declares))
            .or_else(|| {
                Self::NAMED.into_iter().find_map(|(known, role)| (known == name).then_some(role))
            })
    }
}

impl Chain {
    /// Whether it is matched anywhere among the children, rather than after the chain before it.
    pub fn is_unordered(&self) -> bool {
        matches!(&self.steps[..], [only] if only.field.is_some() || only.is_optional)
    }
}

impl Shape {
    /// Calls `visit` on this shape and on each one within it.
    pub fn walk(&mut self, visit: &mut impl FnMut(&mut Self)) {
        visit(self);
        match &mut self.form {
            Form::Node { chains, absent, .. } => {
                let steps = chains.iter_mut().flat_map(|chain| &mut chain.steps).chain(absent);
                steps.for_each(|step| step.shape.walk(visit));
            }
            Form::OneOf(options) => options.iter_mut().for_each(|option| option.walk(visit)),
            Form::Anything | Form::Defined(_) => {}
        }
    }
}
