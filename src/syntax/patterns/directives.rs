//! Runs the `[[directive]]` patterns of a folder.

use std::cell::{LazyCell, OnceCell};

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::groups::Groups;
use super::masked::Masked;
use super::needs::Needs;
use crate::facts::{Declaration, Directive, Extents, Facts};
use crate::notation::{List, Pattern};
use crate::source::Span;

/// Finds directives in code, comments or strings.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DirectivePattern {
    pattern: Pattern,
    /// Where the group `items` lists several directives between commas, finds each of them.
    item: Option<Pattern>,
    #[serde(default, rename = "in")]
    place: Place,
    /// Stands in for the text of the group `name`, or for a missing group.
    name: Option<String>,
    #[serde(default)]
    traits: List<String>,
    #[serde(default)]
    governs: Governs,
    /// Text of which the file must hold some. This spares most files the search.
    #[serde(default)]
    needs: List<String>,
}

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Place {
    #[default]
    Code,
    /// Each comment on its own, with its delimiters.
    Comment,
    /// Each string on its own, with its delimiters.
    String,
    /// The file as it is.
    Text,
    /// Where a shebang counts.
    FirstLine,
    /// Each comment above all code, and then the first line of code.
    Opening,
}

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Governs {
    #[default]
    Itself,
    NextLine,
    NextDeclaration,
    /// The rest of the file.
    Rest,
    File,
}

pub fn find<'a>(
    rules: &'a [DirectivePattern],
    needs: &Needs,
    masked: &Masked<'_, 'a>,
    more: &[Declaration<'a>],
) -> Vec<Directive<'a>> {
    let (text, whole) = (masked.source.text(), [masked.source.whole()]);
    let (extents, opening) = (OnceCell::new(), OnceCell::new());
    let first_line = [Span::from(0..text.find('\n').unwrap_or(text.len()))];
    let opening = || &opening.get_or_init(|| opening_of(text, masked.facts))[..];
    let mut by_start = FxHashMap::<u32, Directive<'a>>::default();
    // The others look at little of the file.
    let is_far_reaching = |it: &&DirectivePattern| {
        !it.needs.is_empty() && !matches!(it.place, Place::FirstLine | Place::Opening)
    };
    let all_needs = rules.iter().filter(is_far_reaching).flat_map(|it| it.needs.iter());
    let far_reach =
        LazyCell::new(|| if masked.ignore_case { whole[0] } else { needs.reach(all_needs, text) });
    for rule in rules {
        let reach = match rule.place {
            Place::FirstLine => first_line[0],
            Place::Opening => opening().iter().copied().fold(Span::default(), Span::cover),
            Place::Comment if masked.facts.comments.is_empty() => continue,
            _ if is_far_reaching(&rule) => *far_reach,
            _ => whole[0],
        };
        if !masked.has_any(&rule.needs, reach) {
            continue;
        }
        let (searched, regions) = match rule.place {
            Place::Code => (masked.code(), &whole[..]),
            Place::Text => (text, &whole[..]),
            Place::FirstLine => (text, &first_line[..]),
            Place::Opening => (text, opening()),
            Place::Comment => (text, &masked.facts.comments[..]),
            Place::String => (text, &masked.facts.strings[..]),
        };
        let regions = regions.iter().filter(|region| rule.pattern.is_match(region.text(searched)));
        let matches = regions.flat_map(|&region| Groups::all(&rule.pattern, searched, region));
        for groups in matches.flat_map(|groups| rule.items(groups, searched)) {
            let extent = groups.span("at").unwrap_or(groups.whole()).trimmed(searched);
            let mut directive = Directive::new(groups.span("name").unwrap_or(extent), extent, text);
            directive.name = rule.name.as_deref().unwrap_or(directive.name);
            directive.arguments =
                groups.span("arguments").map_or(directive.arguments, |it| it.trimmed(searched));
            directive.traits.extend(rule.traits.iter().map(String::as_str).chain(groups.traits()));
            let next_line = || masked.source.line_at(masked.facts.next_code(text, extent.end));
            directive.governs = match rule.governs {
                Governs::Itself => extent,
                Governs::NextLine => next_line(),
                Governs::NextDeclaration => {
                    let all = || masked.facts.declarations.iter().chain(more);
                    extents.get_or_init(|| Extents::new(all())).starting_on(next_line())
                }
                Governs::Rest => Span::new(extent.start, whole[0].end),
                Governs::File => whole[0],
            };
            // A later pattern overrules an earlier one.
            by_start.insert(directive.span.start, directive);
        }
    }
    by_start.into_values().collect()
}

impl DirectivePattern {
    /// The match of `item` in each part of the list, or else the match itself.
    fn items<'p, 'h>(&'p self, groups: Groups<'p, 'h>, text: &'h str) -> Vec<Groups<'p, 'h>> {
        let Some((item, list)) = self.item.as_ref().zip(groups.span("items")) else {
            return vec![groups];
        };
        let mut depth = 0_usize;
        let parts = list.text(text).split(|character| {
            depth += usize::from(matches!(character, '(' | '[' | '{'));
            depth = depth.saturating_sub(usize::from(matches!(character, ')' | ']' | '}')));
            character == ',' && depth == 0
        });
        parts.filter_map(|part| Groups::all(item, text, Span::of(part, text)).next()).collect()
    }
}

fn opening_of(text: &str, facts: &Facts<'_>) -> Vec<Span> {
    let code = facts.next_code(text, 0);
    let comments = facts.comments.iter().copied().take_while(|comment| comment.start < code);
    let line = text[code as usize..].split('\n').next().unwrap_or_default();
    comments.chain([Span::of(line, text)]).collect()
}
