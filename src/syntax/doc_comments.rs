//! Which comment documents which declaration.

use super::doc_style::DocStyle;
use crate::facts::{Facts, Kind, traits};
use crate::source::{Source, Span};

/// The most text that may stand between a comment and its declaration.
const LONGEST_GAP: usize = 2048;

pub fn attach(style: &DocStyle, source: &Source, facts: &mut Facts<'_>) {
    attach_following(style, source.text(), facts);
    let blocks = blocks(style, source, &facts.comments);
    if blocks.is_empty() {
        return;
    }
    // The start of the declaration that took each comment; those within it get none.
    let mut owners = vec![None; blocks.len()];
    for declaration in &mut facts.declarations {
        if declaration.doc.is_some() || !takes_comment(declaration.kind) {
            continue;
        }
        let start = declaration.extent.start;
        // Members with comments of their own may precede the name, as in a `typedef struct`.
        let mut nearest = [declaration.span.start, start]
            .into_iter()
            .filter_map(|place| blocks.partition_point(|block| block.end <= place).checked_sub(1));
        let Some(last) = nearest.find(|&it| owners[it].is_none_or(|owner| owner == start)) else {
            continue;
        };
        let block = blocks[last];
        if start <= block.start
            || bridges(style, Span::new(block.end, start.max(block.end)).text(source.text()))
        {
            (declaration.doc, owners[last]) = (Some(block), Some(start));
        }
    }
}

/// Such a comment documents the last declaration above it, with all that start where it does.
fn attach_following(style: &DocStyle, text: &str, facts: &mut Facts<'_>) {
    let Some(following) = &style.following else { return };
    let mut declarations = (facts.declarations.iter_mut())
        .filter(|it| takes_comment(it.kind))
        // The fields of a tuple in a signature are part of that signature.
        .filter(|it| it.kind != Kind::Field || !it.traits.has(traits::LOCAL))
        .peekable();
    for &comment in facts.comments.iter().filter(|it| following.is_match(it.text(text))) {
        let above: Vec<_> =
            std::iter::from_fn(|| declarations.next_if(|it| it.span.end <= comment.start))
                .collect();
        let start = above.last().map(|it| it.extent.start);
        for declaration in above.into_iter().filter(|it| Some(it.extent.start) == start) {
            declaration.doc = Some(comment);
        }
    }
}

/// The doc comments, with each run of line comments as one.
fn blocks(style: &DocStyle, source: &Source, comments: &[Span]) -> Vec<Span> {
    let Some(prefix) = &style.prefix else { return Vec::new() };
    let text = source.text();
    let mut blocks = Vec::<Span>::new();
    let mut previous = "";
    for &comment in comments.iter().filter(|comment| source.starts_line(comment.start)) {
        let own = comment.text(text);
        // Line comments share their first sign, and do not close as a block comment does.
        let is_same_form = || {
            own.bytes().next() == previous.bytes().next()
                && !previous.ends_with("*/")
                && !own.starts_with("/*")
                && !previous.contains('\n')
        };
        let follows = |block: &&mut Span| {
            let gap = &text[block.end as usize..comment.start as usize];
            is_same_form() && gap.trim_matches([' ', '\t']) == "\n"
        };
        if let Some(block) = blocks.last_mut().filter(follows) {
            block.end = comment.end;
        } else if prefix.is_match(own.lines().next().unwrap_or(own)) {
            blocks.push(comment);
        }
        previous = own;
    }
    blocks
}

/// Whether a comment still belongs to a declaration with `gap` between them.
fn bridges(style: &DocStyle, gap: &str) -> bool {
    if gap.len() > LONGEST_GAP || (style.adjacent && has_blank_line(gap)) {
        return false;
    }
    is_blank(gap) || style.between.as_ref().is_some_and(|it| it.split(gap).all(is_blank))
}

/// The gap starts on the line of the comment and ends on that of the declaration.
fn has_blank_line(gap: &str) -> bool {
    let mut lines = gap.split('\n');
    lines.next();
    lines.next_back();
    lines.any(is_blank)
}

fn is_blank(text: &str) -> bool {
    text.trim_start().is_empty()
}

/// Whether a declaration of this kind can have a doc comment of its own.
const fn takes_comment(kind: Kind) -> bool {
    !matches!(kind, Kind::Parameter | Kind::TypeParameter | Kind::Scope)
}
