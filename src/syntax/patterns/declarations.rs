//! Runs the `[[declaration]]` patterns of a folder.

use std::collections::hash_map::Entry;
use std::time::Instant;

use rustc_hash::FxHashMap;
use serde::Deserialize;
use smallvec::SmallVec;

use super::groups::Groups;
use super::layout::{Extent, Layout, Reach};
use super::masked::Masked;
use crate::facts::{Declaration, Kind, Traits};
use crate::limits::{self, Refusal};
use crate::notation::{Globs, List, Pattern};
use crate::source::Span;

/// Finds declarations in code.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct DeclarationPattern {
    pattern: Pattern,
    /// Without one, the match declares nothing itself.
    kind: Option<Kind>,
    #[serde(default)]
    traits: List<String>,
    /// Traits for all that earlier patterns found within its extent.
    #[serde(default)]
    bestows: List<String>,
    /// Traits for all that is declared under the name that it finds.
    #[serde(default)]
    mentions: List<String>,
    /// Words in the place of the name that void the match.
    #[serde(default)]
    except: Globs,
    #[serde(default)]
    extent: Extent,
    /// With `close`, what delimits a block. The default is any bracket.
    open: Option<Pattern>,
    close: Option<Pattern>,
    /// Whether a block closes only within the brackets that it opened in.
    #[serde(default)]
    same_level: bool,
    /// Patterns to run on a part of each match.
    #[serde(default)]
    each: Vec<Self>,
    /// Which part of the outer match: the name of a group, `brackets`, `extent` or `after`.
    within: Option<String>,
    /// Whether to pass over what is nested in further brackets, or between `open` and `close`.
    #[serde(default)]
    flat: bool,
    /// Whether a match must start in the same column as the first code of the part.
    #[serde(default)]
    aligned: bool,
    /// Whether its groups say more of the outer match's declarations.
    #[serde(default)]
    describes: bool,
    /// Text of which the file must hold some. This spares most files the search.
    #[serde(default)]
    needs: List<String>,
}

impl DeclarationPattern {
    /// A pattern in it that is to find names but has no group for them.
    pub fn nameless(&self) -> Option<&str> {
        let needs_name = self.kind.is_some_and(|kind| kind != Kind::Scope);
        let source = Some(self.pattern.source()).filter(|it| needs_name && !it.contains("<name"));
        source.or_else(|| self.each.iter().find_map(Self::nameless))
    }

    const fn reach(&self) -> Reach<'_> {
        let Self { extent, same_level, .. } = *self;
        Reach { extent, open: self.open.as_ref(), close: self.close.as_ref(), same_level }
    }
}

pub fn find<'a>(
    rules: &'a [DeclarationPattern],
    keywords: &Globs,
    masked: &Masked<'_, 'a>,
) -> Result<Vec<Declaration<'a>>, Refusal> {
    let is_needed = |rule: &&DeclarationPattern| masked.has_any(&rule.needs, masked.source.whole());
    let mut rules = rules.iter().filter(is_needed).peekable();
    if rules.peek().is_none() {
        return Ok(Vec::new());
    }
    let code = masked.code();
    let mut finder = Finder {
        text: masked.source.text(),
        keywords,
        ignore_case: masked.ignore_case,
        code,
        layout: Layout::new(masked.source, code),
        found: Vec::new(),
        index_by_span: FxHashMap::default(),
        gifts: Vec::new(),
        mentioned: FxHashMap::default(),
        deadline: Instant::now() + limits::parse_time(code.len()),
    };
    for rule in rules {
        finder.search(rule, masked.source.whole(), &[])?;
        finder.bestow();
    }
    for declaration in &mut finder.found {
        let traits = finder.mentioned.get(declaration.name);
        declaration.traits.extend(traits.into_iter().flat_map(Traits::iter));
    }
    Ok(finder.found)
}

struct Finder<'f, 'a> {
    text: &'a str,
    keywords: &'f Globs,
    ignore_case: bool,
    code: &'f str,
    layout: Layout<'f>,
    found: Vec<Declaration<'a>>,
    index_by_span: FxHashMap<Span, usize>,
    /// Extents, with the traits that are yet to be bestowed on what they hold.
    gifts: Vec<(Span, &'a [String])>,
    /// The traits that each name has from its mentions.
    mentioned: FxHashMap<&'a str, Traits<'a>>,
    /// Nested parts are read once for each part around them, which deep nesting makes slow.
    deadline: Instant,
}

impl<'f, 'a: 'f> Finder<'f, 'a> {
    /// Runs `rule` on `region`, which is a part of the match that declared `outer`.
    fn search(
        &mut self,
        rule: &'a DeclarationPattern,
        region: Span,
        outer: &[usize],
    ) -> Result<(), Refusal> {
        if Instant::now() > self.deadline {
            return Err(Refusal::TooSlow);
        }
        let level = rule.flat.then(|| self.layout.level(rule.reach(), region.start)).transpose()?;
        let column = rule.aligned.then(|| self.layout.column(region.trimmed(self.code).start));
        let mut matches = Groups::all(&rule.pattern, self.code, region).peekable();
        while let Some(groups) = matches.next() {
            let whole = groups.whole();
            let context_end = groups.span("before").map_or(whole.start, |before| before.end);
            let head = Span::new(context_end, whole.end).trimmed(self.code);
            let first_name = groups.span("name");
            let start = first_name.unwrap_or(head).start;
            if first_name.is_some_and(|name| self.is_void(rule, name))
                || column.is_some_and(|column| column != self.layout.column(head.start))
                || (rule.flat && level != Some(self.layout.level(rule.reach(), start)?))
            {
                continue;
            }
            let next = matches.peek().map_or(region.end, |next| next.whole().start);
            let end = match groups.span("end") {
                Some(_) => head.end,
                None => self.layout.end(rule.reach(), head, next)?,
            };
            let extent = Span::new(head.start, end.min(region.end).max(head.end));
            let own = self.declare_all(rule, &groups, extent);
            let described = if rule.describes { outer } else { &own[..] };
            described.iter().for_each(|&index| self.describe(index, rule, &groups));
            self.gifts.extend((!rule.bestows.is_empty()).then_some((extent, &rule.bestows[..])));
            if let Some(name) = first_name.filter(|_| !rule.mentions.is_empty()) {
                let traits = self.mentioned.entry(name.text(self.text)).or_default();
                traits.extend(rule.mentions.iter().map(String::as_str));
            }
            for inner in &rule.each {
                let part = match inner.within.as_deref() {
                    Some("brackets") => self.layout.brackets_after(head)?,
                    Some("extent") | None => Some(Span::new(head.end, extent.end)),
                    Some("after") => Some(Span::new(extent.end, region.end)),
                    Some(group) => groups.span(group),
                };
                if let Some(part) = part.filter(|part| !part.is_empty()) {
                    self.search(inner, part, described)?;
                }
            }
        }
        Ok(())
    }

    fn is_void(&self, rule: &DeclarationPattern, name: Span) -> bool {
        let name = name.text(self.text);
        [&rule.except, self.keywords].iter().any(|it| it.matches(name, self.ignore_case))
    }

    fn declare_all(
        &mut self,
        rule: &DeclarationPattern,
        groups: &Groups<'_, '_>,
        extent: Span,
    ) -> SmallVec<[usize; 2]> {
        let mut indexes = SmallVec::new();
        match rule.kind {
            Some(Kind::Scope) => {
                indexes.push(self.found.len());
                self.found.push(Declaration::scope(extent));
            }
            Some(kind) => {
                for name in groups.spans("name") {
                    if !name.is_empty() && !self.is_void(rule, name) {
                        indexes.push(self.declare(kind, name, extent));
                    }
                }
            }
            None => {}
        }
        indexes
    }

    /// A later pattern overrules the kind and the extent that an earlier one gave the same name.
    fn declare(&mut self, kind: Kind, name: Span, extent: Span) -> usize {
        let index = match self.index_by_span.entry(name) {
            Entry::Occupied(entry) => *entry.get(),
            Entry::Vacant(entry) => {
                self.found.push(Declaration::new(kind, name, self.text));
                *entry.insert(self.found.len() - 1)
            }
        };
        (self.found[index].kind, self.found[index].extent) = (kind, extent);
        index
    }

    fn describe(&mut self, index: usize, rule: &'a DeclarationPattern, groups: &Groups<'a, '_>) {
        let (declaration, text) = (&mut self.found[index], self.text);
        let texts = |stem| groups.spans(stem).map(|span| span.text(text).trim());
        declaration.traits.extend(rule.traits.iter().map(String::as_str).chain(groups.traits()));
        declaration.annotations.extend(texts("annotation"));
        declaration.bases.extend(texts("base"));
        declaration.value = texts("value").next().or(declaration.value);
    }

    /// Each list of traits goes over the names once, however its extents overlap.
    fn bestow(&mut self) {
        if self.gifts.is_empty() {
            return;
        }
        let mut places: Vec<_> =
            self.index_by_span.iter().map(|(at, &it)| (at.start, it)).collect();
        places.sort_unstable();
        self.gifts.sort_unstable_by_key(|&(extent, _)| extent);
        let mut reached = FxHashMap::<usize, u32>::default();
        for (extent, traits) in self.gifts.drain(..) {
            let reached = reached.entry(traits.as_ptr().addr()).or_default();
            let first = places.partition_point(|it| it.0 < extent.start.max(*reached));
            for &(_, index) in places[first..].iter().take_while(|it| it.0 < extent.end) {
                self.found[index].traits.extend(traits.iter().map(String::as_str));
            }
            *reached = extent.end.max(*reached);
        }
    }
}
