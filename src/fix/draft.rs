//! One version of a file's text, and the renames that can be made in it.

use rustc_hash::FxHashSet;

use super::edit::{self, Edit};
use super::plan::{Batch, Rename, plan};
use super::renaming::Renaming;
use super::resolution::{Binding, BindingId, Occurrence, Proposal, Resolution};
use super::tags::{self, Tags};
use crate::check::Finding;
use crate::names::mentions;
use crate::neighbours::Neighbours;
use crate::syntax::{self, Input};

/// How often a text may be parsed in search of the renames that spoil it.
const MOST_TRIALS: usize = 32;

pub struct Draft<'a> {
    input: Input<'a>,
    renaming: &'a Renaming,
    neighbours: &'a Neighbours<'a>,
    resolution: Resolution<'a>,
    uses: Vec<Vec<Occurrence>>,
    tags: Tags,
}

impl<'a> Draft<'a> {
    /// `None` for a text with syntax errors.
    pub fn new(
        input: &Input<'a>,
        renaming: &'a Renaming,
        neighbours: &'a Neighbours<'a>,
    ) -> Option<Self> {
        let resolution = renaming.resolve(input)?;
        let tags = tags::find(input, renaming, &syntax::extract(input).ok()?, &resolution);
        Some(Self {
            input: *input,
            renaming,
            neighbours,
            uses: resolution.uses(),
            resolution,
            tags,
        })
    }

    /// The binding whose name `finding` objects to.
    pub fn subject(&self, finding: &Finding) -> Option<BindingId> {
        self.resolution.binding_at(finding.place.span).filter(|_| is_about_a_name(finding))
    }

    /// The renames that `findings` suggest and that are safe, with the edits that make them.
    pub fn renames<'f>(
        &self,
        findings: impl IntoIterator<Item = &'f Finding>,
    ) -> (Vec<Rename<'f>>, Vec<Edit>) {
        let mut seen = FxHashSet::default();
        let wishes = findings.into_iter().filter_map(|finding| self.wish(finding));
        let wishes: Vec<_> = wishes.filter(|wish| seen.insert(wish.binding)).collect();
        let batches = plan(self.input.source, &self.resolution, &self.uses, &wishes);
        let renames = self.verified(&batches);
        let edits = self.edits(&renames);
        (renames, edits)
    }

    fn wish<'f>(&self, finding: &'f Finding) -> Option<Rename<'f>> {
        let binding = self.subject(finding)?;
        let spelling = self.uses[binding].first()?.span.text(self.input.text());
        let sigil = finding.name.strip_suffix(spelling)?;
        let new = finding.suggestion.as_deref()?.strip_prefix(sigil)?;
        let old = &finding.name[sigil.len()..];
        let Binding { scope, is_pinned, veto, .. } = self.resolution.bindings[binding];
        let proposal =
            Proposal { input: &self.input, neighbours: self.neighbours, scope, old, new };
        let is_open = self.renaming.may_give(new, self.input.syntax) && new != old && !is_pinned;
        let is_hidden = |name| mentions(name, self.input.source.hidden()).next().is_some();
        (is_open && !is_hidden(old) && !is_hidden(new) && !veto.is_some_and(|it| it(&proposal)))
            .then_some(Rename { binding, old, new })
    }

    /// The renames after which the text still parses, and resolves as it did. Where that fails,
    /// each half of the batches gets a trial of its own.
    fn verified<'f>(&self, batches: &[Batch<'f>]) -> Vec<Rename<'f>> {
        let (mut accepted, mut pending) = (Vec::new(), vec![batches]);
        for _ in 0..MOST_TRIALS {
            let Some(part) = pending.pop().filter(|part| !part.is_empty()) else { break };
            let trial: Vec<_> = accepted.iter().chain(part.iter().flatten()).copied().collect();
            if self.survives(&trial) {
                accepted = trial;
            } else if part.len() > 1 {
                let (first, second) = part.split_at(part.len() / 2);
                pending.extend([second, first]);
            }
        }
        accepted
    }

    fn survives(&self, renames: &[Rename<'_>]) -> bool {
        let edited = edit::apply(self.input.source, &self.edits(renames));
        self.input.source.revised(edited).is_some_and(|source| {
            let after = self.renaming.resolve(&Input { source: &source, ..self.input });
            after.is_some_and(|after| after.has_structure_of(&self.resolution))
        })
    }

    fn edits(&self, renames: &[Rename<'_>]) -> Vec<Edit> {
        let mut edits = Vec::new();
        for &rename in renames {
            let uses = self.uses[rename.binding].iter();
            edits.extend(uses.flat_map(|it| edit::respell(self.input.source, it, rename)));
            let tags = self.tags.get(&rename.binding).into_iter().flatten();
            edits.extend(tags.map(|&span| Edit { span, text: rename.new.to_owned() }));
        }
        edits.sort_unstable();
        edits.dedup();
        edits
    }
}

/// What other findings suggest is no new name. To correct a pragma changes what the code does.
pub fn is_about_a_name(finding: &Finding) -> bool {
    finding.rule.is_naming()
}
