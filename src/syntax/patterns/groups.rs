//! The named groups of a match, as spans of the file.

use regex::Captures;

use crate::notation::Pattern;
use crate::source::Span;

/// A match, whose groups say what was found.
pub struct Groups<'p, 'h> {
    pattern: &'p Pattern,
    captures: Captures<'h>,
    /// Where the searched text starts in the file.
    offset: u32,
}

impl<'p, 'h> Groups<'p, 'h> {
    /// A match in which the group `skip` takes part only hides its text, in place of a look-around.
    pub fn all(pattern: &'p Pattern, text: &'h str, region: Span) -> impl Iterator<Item = Self> {
        let matches = pattern.captures_iter(region.text(text));
        matches
            .map(move |captures| Self { pattern, captures, offset: region.start })
            .filter(|groups| groups.span("skip").is_none())
    }

    pub fn whole(&self) -> Span {
        Span::from(self.captures.get_match().range()).shifted(self.offset)
    }

    /// The first group that matched, or else the whole match.
    pub fn first(&self) -> Span {
        let group = self.captures.iter().skip(1).flatten().next();
        group.map_or_else(|| self.whole(), |it| Span::from(it.range()).shifted(self.offset))
    }

    /// The groups called `stem`, or `stem` and a number, that matched.
    pub fn spans(&self, stem: &str) -> impl Iterator<Item = Span> {
        let fits = move |name: &str| name.trim_end_matches(|it: char| it.is_ascii_digit()) == stem;
        self.matched().filter(move |(name, _)| fits(name)).map(|(_, span)| span)
    }

    pub fn span(&self, stem: &str) -> Option<Span> {
        self.spans(stem).next()
    }

    /// A trait for each group called `is_...` that matched some text.
    pub fn traits(&self) -> impl Iterator<Item = &'p str> {
        let filled = self.matched().filter(|(_, span)| !span.is_empty());
        filled.filter_map(|(name, _)| name.strip_prefix("is_"))
    }

    fn matched(&self) -> impl Iterator<Item = (&'p str, Span)> {
        let groups = self.pattern.capture_names().zip(self.captures.iter());
        groups.filter_map(|(name, group)| {
            Some((name?, Span::from(group?.range()).shifted(self.offset)))
        })
    }
}
