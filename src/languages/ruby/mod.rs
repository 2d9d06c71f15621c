//! Ruby's scopes, visibility and magic comments.

mod bangs;
mod magic;
mod renaming;
mod visibility;

pub use self::renaming::resolve;
use rustc_hash::FxHashSet;

use crate::facts::{Declaration, Facts, Kind, traits};
use crate::syntax::{Dialect, Input, Tree};

pub struct Ruby;

impl Dialect for Ruby {
    fn refine<'a>(&self, input: &Input<'a>, tree: Option<&Tree>, facts: &mut Facts<'a>) {
        for declaration in &mut facts.declarations {
            if let Some(name) = declaration.name.strip_prefix(':') {
                declaration.name = name;
                declaration.span.start += 1;
            }
        }
        find_owners(facts);
        mark_conversions(&mut facts.declarations);
        if let Some(tree) = tree {
            bangs::mark_lone(facts);
            visibility::mark(tree, input.text(), facts);
        }
        let directives = magic::directives(input, facts);
        facts.directives.extend(directives);
    }
}

/// An instance variable belongs to its class, and a local to the outermost block that knows it.
fn find_owners(facts: &mut Facts<'_>) {
    let mut locals = FxHashSet::default();
    for id in 0..facts.declarations.len() {
        let Declaration { name, kind, parent, value, traits: ref own, .. } = facts.declarations[id];
        let kind_of = |id: usize| facts.declarations[id].kind;
        let holder_of = |local| {
            let mut visible = std::iter::successors(Some(parent), |holder| {
                let block = holder.filter(|&it| kind_of(it) == Kind::Scope)?;
                Some(facts.declarations[block].parent)
            });
            visible.find(|&holder| locals.contains(&(holder, local)))
        };
        let owner = match kind {
            Kind::Field => {
                facts.ancestors(id).find(|&it| matches!(kind_of(it), Kind::Type | Kind::Module))
            }
            Kind::Variable if own.has(traits::REPEATABLE) => holder_of(name).unwrap_or(parent),
            Kind::Variable | Kind::Parameter => parent,
            // The query took the name of a local for a call.
            Kind::Constant if value.and_then(holder_of).is_some() => {
                facts.declarations[id].traits.remove("computed");
                continue;
            }
            _ => continue,
        };
        locals.insert((owner, name));
        let declaration = &mut facts.declarations[id];
        declaration.parent = owner;
        declaration.traits.add_if(kind == Kind::Variable && !name.starts_with('$'), traits::LOCAL);
    }
}

/// A singleton method may be named as a class beside it, whose instances it makes.
fn mark_conversions(declarations: &mut [Declaration<'_>]) {
    let classes = declarations.iter().filter(|it| it.kind == Kind::Type);
    let classes: FxHashSet<_> = classes.map(|it| (it.parent, it.name)).collect();
    for method in declarations.iter_mut().filter(|it| it.traits.has("static")) {
        method.traits.add_if(classes.contains(&(method.parent, method.name)), traits::DICTATED);
    }
}
