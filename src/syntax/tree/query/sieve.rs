//! What a node must be and hold to fit a pattern. Most nodes fail that at a glance.

use super::shapes::{Form, Query, Shape};
use crate::syntax::tree::flat::Node;
use crate::syntax::tree::kinds::Kinds;

#[derive(Clone, Copy, PartialEq)]
pub struct Sieve {
    /// The node is of one of these.
    own: Kinds,
    /// Each of these is that of the node or of one below it.
    held: Kinds,
}

impl Default for Sieve {
    /// Nothing passes it.
    fn default() -> Self {
        Self { own: Kinds::NONE, held: Kinds::ALL }
    }
}

impl Sieve {
    pub fn passes(self, node: Node<'_>) -> bool {
        self.own.covers(Kinds::of(node.kind_id())) && node.kinds().covers(self.held)
    }
}

/// Gives each shape its sieve. Definitions use each other, so theirs widen until all have settled.
pub fn fit_all(query: &mut Query) {
    let mut defined = vec![Sieve::default(); query.definitions.len()];
    loop {
        let wider: Vec<_> = query.definitions.iter_mut().map(|it| fit(it, &defined)).collect();
        if std::mem::replace(&mut defined, wider) == defined {
            break;
        }
    }
    for pattern in &mut query.patterns {
        fit(pattern, &defined);
    }
}

fn fit(shape: &mut Shape, defined: &[Sieve]) -> Sieve {
    shape.sieve = match &mut shape.form {
        Form::Anything => Sieve { own: Kinds::ALL, held: Kinds::NONE },
        Form::Defined(index) => defined[*index],
        Form::OneOf(options) => {
            let either = |a: Sieve, b: Sieve| Sieve { own: a.own | b.own, held: a.held & b.held };
            options.iter_mut().map(|it| fit(it, defined)).fold(Sieve::default(), either)
        }
        Form::Node { kind, chains, absent } => {
            let mut held = kind.map_or(Kinds::NONE, Kinds::of);
            for step in chains.iter_mut().flat_map(|chain| &mut chain.steps) {
                let inner = fit(&mut step.shape, defined);
                held = if step.is_optional { held } else { held | inner.held };
            }
            for step in absent {
                fit(&mut step.shape, defined);
            }
            Sieve { own: kind.map_or(Kinds::ALL, Kinds::of), held }
        }
    };
    shape.sieve
}
