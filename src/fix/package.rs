//! Names that the files of a package share, and that nothing outside it can see.

use rustc_hash::FxHashMap;

use super::draft::is_about_a_name;
use super::edit::{self, Edit};
use super::renaming::Renaming;
use super::resolution::{Package, Resolution};
use crate::check::Finding;
use crate::source::{Source, Span};
use crate::syntax::Input;

/// A rename in all files of the package of that name.
#[derive(Clone, Eq, Ord, PartialEq, PartialOrd)]
pub struct Wish {
    pub package: String,
    pub old: String,
    pub new: String,
}

/// One file of a package.
pub struct Member<'a> {
    input: Input<'a>,
    renaming: &'a Renaming,
    resolution: Resolution<'a>,
    package: Package<'a>,
    /// Where each name stands that no local binds.
    free: FxHashMap<&'a str, Vec<Span>>,
    /// The scopes of the locals of each name.
    locals: FxHashMap<&'a str, Vec<Span>>,
}

impl<'a> Member<'a> {
    /// `None` for a text with syntax errors.
    pub fn new(input: &Input<'a>, renaming: &'a Renaming) -> Option<Self> {
        let mut resolution = renaming.resolve(input)?;
        let (mut free, mut locals) = <(FxHashMap<_, Vec<_>>, FxHashMap<_, Vec<_>>)>::default();
        for it in &resolution.occurrences {
            let name = it.span.text(input.text());
            match it.binding {
                Some(id) => locals.entry(name).or_default().push(resolution.bindings[id].scope),
                None => free.entry(name).or_default().push(it.span),
            }
        }
        locals.values_mut().for_each(Vec::dedup);
        let package = resolution.package.take()?;
        Some(Self { input: *input, renaming, resolution, package, free, locals })
    }

    pub fn wish(&self, finding: &Finding) -> Option<Wish> {
        let new = finding.suggestion.as_deref().filter(|_| is_about_a_name(finding))?;
        let is_open = self.package.private_names.contains(&finding.place.span)
            && self.package.initial.suits(new)
            && self.renaming.may_give(new, self.input.syntax);
        let [package, old, new] = [self.package.name, &finding.name, new].map(str::to_owned);
        is_open.then_some(Wish { package, old, new })
    }

    pub fn allows(&self, Wish { package, old, new }: &Wish) -> bool {
        let (source, uses) =
            (self.input.source, self.free.get(&**old).map_or(&[][..], Vec::as_slice));
        let is_captured = |at: &Span| {
            self.locals.get(&**new).is_some_and(|it| it.iter().any(|it| it.contains(*at)))
        };
        let is_respelt = |at: &Span| source.original_span(*at).text(source.original()) != old;
        let is_in_doubt = |name: &&String| {
            self.resolution.may_see(name, source.whole())
                || self.package.hearsay.contains(name.as_str())
        };
        self.package.name != package
            || !(self.free.contains_key(&**new)
                || is_in_doubt(&old)
                || self.resolution.may_see(new, source.whole())
                || uses.iter().any(|at| is_captured(at) || is_respelt(at)))
    }

    /// The text with the wishes granted, unless it has none of their names.
    pub fn renamed(&self, wishes: &[Wish]) -> Option<Source> {
        let own = wishes.iter().filter(|it| it.package == self.package.name);
        let edits = own.flat_map(|Wish { old, new, .. }| {
            let uses = self.free.get(&**old).into_iter().flatten();
            uses.map(|&span| Edit { span, text: new.clone() })
        });
        let mut edits: Vec<_> = edits.collect();
        edits.sort_unstable();
        (!edits.is_empty()).then(|| Source::new(edit::apply(self.input.source, &edits)))
    }

    /// Whether `source` still parses, and resolves as this text does.
    pub fn survives_as(&self, source: &Source) -> bool {
        let after = self.renaming.resolve(&Input { source, ..self.input });
        after.is_some_and(|after| after.has_structure_of(&self.resolution))
    }
}
