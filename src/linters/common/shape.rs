//! Styles that replace each other whole.

use crate::linters::entry::Entry;
use crate::names::Case;

/// A whole style, as .NET and clang-tidy give one.
#[derive(Clone)]
pub struct Shape {
    pub case: Case,
    pub prefix: String,
    pub suffix: String,
}

impl Shape {
    pub const FREE: Self = Self { case: Case::Any, prefix: String::new(), suffix: String::new() };

    /// There the most specific style replaces all others, while here each demand has its own
    /// winner. So an affix that an `earlier` style has for these names must be lifted.
    pub fn demanded_by<'s>(
        &self,
        entry: Entry,
        earlier: impl Iterator<Item = &'s Self> + Clone,
    ) -> Entry {
        let affix = |of: fn(&Self) -> &String| {
            let is_needed = !of(self).is_empty() || earlier.clone().any(|it| !of(it).is_empty());
            is_needed.then(|| of(self).clone())
        };
        let ends = [
            (!self.prefix.is_empty()).then(|| format!("^{}", regex::escape(&self.prefix))),
            (!self.suffix.is_empty()).then(|| format!("{}$", regex::escape(&self.suffix))),
        ];
        let strip = ends.into_iter().flatten().reduce(|start, end| format!("{start}|{end}"));
        let has_case = self.case != Case::Any;
        entry
            .cases([self.case])
            .set("prefix", affix(|shape| &shape.prefix))
            .set("suffix", affix(|shape| &shape.suffix))
            .set("strip", strip.filter(|_| has_case))
            .set("trim", has_case.then_some(""))
    }
}
