//! Which patterns can start at which kind of node, so that a node is tried against few.

use super::shapes::{DEEPEST, Form, Query, Shape};

/// A definition starts with itself, so that matching it would never end.
pub struct LeftRecursion;

pub fn patterns_by_kind(
    query: &Query,
    kind_count: usize,
) -> Result<Vec<Vec<usize>>, LeftRecursion> {
    for definition in &query.definitions {
        starting_kinds(definition, query, 0, &mut Vec::new())?;
    }
    let mut by_kind = vec![Vec::new(); kind_count];
    for (index, pattern) in query.patterns.iter().enumerate() {
        let mut kinds = Vec::new();
        starting_kinds(pattern, query, 0, &mut kinds)?;
        for (kind, patterns) in by_kind.iter_mut().enumerate() {
            if kinds.iter().any(|start| start.is_none_or(|start| usize::from(start) == kind)) {
                patterns.push(index);
            }
        }
    }
    Ok(by_kind)
}

/// Collects the kinds that `shape` can match, `None` standing for all.
fn starting_kinds(
    shape: &Shape,
    query: &Query,
    depth: usize,
    kinds: &mut Vec<Option<u16>>,
) -> Result<(), LeftRecursion> {
    match &shape.form {
        Form::Anything => kinds.push(None),
        Form::Node { kind, .. } => kinds.push(*kind),
        Form::OneOf(options) => {
            for option in options {
                starting_kinds(option, query, depth, kinds)?;
            }
        }
        Form::Defined(_) if depth == DEEPEST => return Err(LeftRecursion),
        Form::Defined(index) => {
            starting_kinds(&query.definitions[*index], query, depth + 1, kinds)?
        }
    }
    Ok(())
}
