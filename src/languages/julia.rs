//! Which of Julia's functions assign into their arguments.

use rustc_hash::FxHashMap;

use crate::facts::{DeclarationId, Facts, Kind};
use crate::syntax::{Dialect, Input, Node, Tree};

pub struct Julia;

impl Dialect for Julia {
    fn refine<'a>(&self, input: &Input<'a>, tree: Option<&Tree>, facts: &mut Facts<'a>) {
        let Some(tree) = tree else { return };
        let text = input.text();
        // For each name, the places where it is bound, in the order of the file.
        let mut bindings = FxHashMap::<&str, Vec<DeclarationId>>::default();
        for (id, declaration) in facts.declarations.iter().enumerate() {
            if matches!(declaration.kind, Kind::Parameter | Kind::Variable) {
                bindings.entry(declaration.name).or_default().push(id);
            }
        }
        let assignments = ["assignment", "compound_assignment_expression"]
            .into_iter()
            .flat_map(|kind| tree.nodes_of_kind(kind));
        for changed in assignments.flat_map(|assignment| changed_by(assignment, text)) {
            let Some(ids) = bindings.get(changed.text(text)) else { continue };
            let earlier = ids.partition_point(|&id| facts.declarations[id].span < changed.span());
            // A name that was bound again, as by `xs = copy(xs)`, is no longer the argument.
            let latest = ids[..earlier].last().map(|&id| &facts.declarations[id]);
            let owner = latest.filter(|it| it.kind == Kind::Parameter).and_then(|it| it.parent);
            if let Some(owner) = owner.map(|id| &mut facts.declarations[id]) {
                owner.traits.add_if(owner.extent.contains(changed.span()), "mutator");
            }
        }
    }
}

/// The variables whose content an assignment changes: `a` in `a[i] = 0`, `a.x += 1` and `a .= 0`.
fn changed_by<'t>(assignment: Node<'t>, text: &str) -> Vec<Node<'t>> {
    let Some(left) = assignment.first_child() else { return Vec::new() };
    let broadcasts = left.next_sibling().is_some_and(|sign| sign.text(text).starts_with('.'));
    let is_part = |node: &Node<'_>| matches!(node.kind(), "index_expression" | "field_expression");
    let targets = if left.kind() == "open_tuple" { left.children().collect() } else { vec![left] };
    let whole = |target| {
        std::iter::successors(Some(target), |node: &Node<'t>| node.first_child())
            .find(|node| !is_part(node))
    };
    targets.into_iter().filter(|it| broadcasts || is_part(it)).filter_map(whole).collect()
}
