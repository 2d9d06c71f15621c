//! Tells the author's own attributes from those that are meant for the compiler.

use rustc_hash::FxHashSet;

use crate::facts::Facts;
use crate::syntax::{Dialect, Input, Tree};

/// What the queries call an attribute whose value the file uses.
const READ: &str = "read";

pub struct Elixir;

impl Dialect for Elixir {
    fn refine<'a>(&self, _: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        let read = facts.declarations.iter().filter(|it| it.traits.has(READ));
        let read: FxHashSet<_> = read.map(|it| it.name).collect();
        for directive in &mut facts.directives {
            directive.traits.add_if(read.contains(directive.name), READ);
        }
    }
}
