//! What every resolver that walks a tree needs, whatever its language.

use super::resolution::Resolution;
use super::scopes::Scopes;
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::{Input, Node, Tree};

/// A walk over one file. `State` is what its language keeps track of besides the scopes.
pub struct Walker<'a, 'g, State> {
    pub text: &'a str,
    /// The annotations that do not read the names in what they annotate.
    pub inert: &'g Globs,
    pub scopes: Scopes<'a>,
    /// Where the current tree starts in the file, since a part of it may get a tree of its own.
    pub shift: u32,
    pub state: State,
}

/// What a language does at each node of tree-sitter's tree.
pub trait Visit {
    fn visit(&mut self, node: Node<'_>);
}

/// The tree of a file just as it is, if its language has a grammar and all of it parses.
pub fn strict_tree(input: &Input<'_>) -> Option<Tree> {
    input.syntax.grammar()?.parse_strictly(input.text())
}

impl<'a, 'g, State> Walker<'a, 'g, State> {
    pub fn resolve(
        input: &Input<'a>,
        inert: &'g Globs,
        state: State,
        walk: impl FnOnce(&mut Self),
    ) -> Resolution<'a> {
        let mut walker =
            Self { text: input.text(), inert, scopes: Scopes::default(), shift: 0, state };
        walk(&mut walker);
        walker.scopes.finish()
    }
}

impl<State> Walker<'_, '_, State>
where
    Self: Visit,
{
    /// Where `node` stands in the file.
    pub fn span(&self, node: Node<'_>) -> Span {
        node.span().shifted(self.shift)
    }

    pub fn visit_children(&mut self, node: Node<'_>) {
        self.visit_except(node, &[]);
    }

    pub fn visit_field(&mut self, node: Node<'_>, field: &str) {
        node.children_in(field).for_each(|child| self.visit(child));
    }

    pub fn visit_except(&mut self, node: Node<'_>, fields: &[&str]) {
        let is_wanted = |it: &Node<'_>| !it.field().is_some_and(|field| fields.contains(&field));
        node.parts().filter(is_wanted).for_each(|child| self.visit(child));
    }

    /// Runs `walk` in a scope as wide as `node`.
    pub fn scoped<Out>(&mut self, node: Node<'_>, walk: impl FnOnce(&mut Self) -> Out) -> Out {
        self.scopes.open(self.span(node));
        let out = walk(self);
        self.scopes.close();
        out
    }
}
