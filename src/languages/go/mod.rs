//! What Go's comments mean in their context.

mod constraint;
mod imports;
mod package;
mod renaming;

use rustc_hash::FxHashSet;

use self::constraint::Constraint;
pub use self::imports::locate;
pub use self::renaming::resolve;
use crate::facts::{Directive, Facts, Kind, traits};
use crate::source::Span;
use crate::syntax::{Dialect, Input, Tree};

pub struct Go;

impl Dialect for Go {
    fn refine<'a>(&self, input: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        let text = input.text();
        let comments = &facts.comments;
        facts.directives.retain(|it| {
            !it.traits.has("spaced") || !continues_sentence(it.extent, comments, input)
        });
        facts.directives.sort_by_key(|directive| directive.extent);
        mark_exports(text, facts);
        let package = facts.next_code(text, 0);
        mark_disagreement(text, package, &mut facts.directives);
    }
}

/// Whether the comment on the line above breaks off in the middle of a sentence.
fn continues_sentence(comment: Span, comments: &[Span], input: &Input<'_>) -> bool {
    let above = comments[..comments.partition_point(|it| it.start < comment.start)].last();
    above.is_some_and(|above| {
        let prose = above.text(input.text()).strip_prefix("// ").unwrap_or_default();
        above.end + 1 >= input.source.line_at(comment.start).start
            && !prose.starts_with("go:")
            && prose.ends_with(|it: char| it.is_alphanumeric() || it == ',')
    })
}

/// C, or another package, calls a function under the name in its `//export` or `//go:linkname`.
fn mark_exports(text: &str, facts: &mut Facts<'_>) {
    let exports =
        facts.directives.iter().filter(|it| it.name == "export" || it.name == "go:linkname");
    let names: FxHashSet<_> =
        exports.filter_map(|it| it.arguments.text(text).split(' ').next()).collect();
    for function in facts.declarations.iter_mut().filter(|it| it.kind == Kind::Function) {
        function.traits.add_if(names.contains(function.name), traits::FOREIGN);
    }
}

/// Only the lines above the offset `package` count.
fn mark_disagreement(text: &str, package: u32, directives: &mut [Directive<'_>]) {
    let lines = |name: &'static str| {
        let counts = move |it: &&Directive<'_>| it.name == name && it.span.start < package;
        let named = directives.iter().filter(counts).filter(|it| !it.traits.has("spaced"));
        named.map(|it| it.arguments.text(text))
    };
    let Some(new) = lines("go:build").next().and_then(Constraint::parse) else { return };
    let old = Constraint::of_old_lines(lines("+build"));
    let first = |name| directives.iter().position(|it| it.name == name && it.span.start < package);
    if let Some((new_at, old_at)) = first("go:build").zip(first("+build")) {
        directives[new_at.max(old_at)].traits.add_if(new.differs_from(&old), "disagrees");
    }
}
