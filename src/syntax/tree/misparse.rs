//! Keeps a syntax error from inventing names.

use super::flat::{Node, Tree};
use crate::facts::{Facts, traits};
use crate::source::Span;

/// How far from a fault, at most, a name is distrusted. This keeps very long lines linear.
const REACH: usize = 256;

/// Drops the names beside a fault, and marks those whose surroundings a fault has hidden.
pub fn discount(tree: &Tree, text: &str, facts: &mut Facts<'_>) {
    if !tree.has_errors {
        return;
    }
    facts.misparsed = true;
    let (mut tainted, mut adrift) = (Vec::new(), Vec::new());
    for node in tree.nodes() {
        if node.is_missing() || (node.is_error() && node.first_child().is_none()) {
            tainted.push(surroundings(node.span(), text));
        } else if node.is_error() {
            let is_loose = |child: &Node<'_>| child.first_child().is_none() && !child.is_extra();
            let is_one_line = !node.text(text).contains('\n');
            let loose = node.children().filter(|child| is_one_line || is_loose(child));
            tainted.extend(loose.map(|child| surroundings(child.span(), text)));
            // Whole constructs after a loose token may be the body of something that did not parse.
            adrift.extend(
                node.children()
                    .find(is_loose)
                    .map(|first| Span::new(first.span().end, node.span().end)),
            );
        }
    }
    let (tainted, adrift) = (merged(tainted), merged(adrift));
    facts.first_fault = first_fault(tree);
    facts.declarations.retain_mut(|declaration| {
        declaration.traits.add_if(covers(&adrift, declaration.span), traits::RECOVERED);
        if declaration.name.is_empty() || !covers(&tainted, declaration.span) {
            return true;
        }
        // A container stays without its name, so that what it holds keeps its place.
        declaration.drop_name();
        declaration.traits.add(traits::UNNAMED_PARAMETERS);
        declaration.kind.is_container()
    });
    for declaration in &mut facts.declarations {
        let next = tainted.partition_point(|span| span.end <= declaration.span.end);
        let may_lack_some =
            tainted.get(next).is_some_and(|span| span.start < declaration.extent.end);
        declaration
            .traits
            .add_if(may_lack_some && declaration.kind.is_container(), traits::UNNAMED_PARAMETERS);
    }
}

/// An error node may start far above its cause, so the innermost of the first one counts.
fn first_fault(tree: &Tree) -> Option<u32> {
    let mut faults = tree.nodes().filter(|node| node.is_error() || node.is_missing());
    let outermost = faults.next()?;
    let innermost =
        faults.try_fold(outermost, |outer, it| if outer.holds(it) { Ok(it) } else { Err(outer) });
    Some(innermost.unwrap_or_else(|it| it).span().start)
}

/// The line of a fault, but not what precedes the block that it is in.
fn surroundings(fault: Span, text: &str) -> Span {
    let bytes = text.as_bytes();
    let (start, end) = (fault.start as usize, (fault.end as usize).min(bytes.len()));
    let (from, to) = (start.saturating_sub(REACH), (end + REACH).min(bytes.len()));
    let before =
        memchr::memrchr2(b'\n', b'{', &bytes[from..start]).map_or(from, |at| from + at + 1);
    Span::from(before..memchr::memchr(b'\n', &bytes[end..to]).map_or(to, |at| end + at))
}

fn merged(mut spans: Vec<Span>) -> Vec<Span> {
    spans.sort_unstable();
    spans.dedup_by(|later, earlier| {
        let overlaps = later.start <= earlier.end;
        earlier.end = if overlaps { earlier.end.max(later.end) } else { earlier.end };
        overlaps
    });
    spans
}

fn covers(spans: &[Span], name: Span) -> bool {
    spans
        .get(spans.partition_point(|span| span.end <= name.start))
        .is_some_and(|span| span.start <= name.start)
}
