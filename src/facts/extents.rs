//! From a place in a file to the declarations at or around it.

use super::declaration::Declaration;
use super::kind::Kind;
use crate::limits::NESTING;
use crate::source::Span;

/// Finds declarations by their place.
pub struct Extents {
    /// For each place where a declaration or its name starts, where that declaration ends.
    ends_by_start: Vec<(u32, u32)>,
    /// The extents of the containers, by their start.
    containers: Vec<Span>,
}

impl Extents {
    pub fn new<'d, 'a: 'd>(
        declarations: impl Iterator<Item = &'d Declaration<'a>> + Clone,
    ) -> Self {
        let containers = declarations.clone().filter(|it| it.kind.is_container());
        let mut containers: Vec<_> = containers.map(|it| it.extent).collect();
        containers.sort_unstable();
        let places = declarations
            .filter(|it| it.kind != Kind::File)
            .flat_map(|it| [(it.extent.start, it.extent.end), (it.span.start, it.extent.end)]);
        let mut ends_by_start: Vec<_> = places.collect();
        ends_by_start.sort_unstable();
        Self { ends_by_start, containers }
    }

    /// Where the innermost container around `offset` ends.
    pub fn end_around(&self, offset: u32) -> Option<u32> {
        let before = &self.containers[..self.containers.partition_point(|it| it.start <= offset)];
        before.iter().rev().take(NESTING).map(|it| it.end).find(|&end| end > offset)
    }

    /// `line`, extended to the end of whatever is declared on it.
    pub fn starting_on(&self, line: Span) -> Span {
        /// Keeps the work linear where everything is on one line.
        const MOST: usize = 64;
        let onward =
            &self.ends_by_start[self.ends_by_start.partition_point(|it| it.0 < line.start)..];
        let ends = onward.iter().take(MOST).take_while(|it| it.0 < line.end).map(|it| it.1);
        Span::new(line.start, ends.fold(line.end, u32::max))
    }
}
