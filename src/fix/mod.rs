//! Safe renames, without IO. A language's resolver says which name stands for which binding;
//! everything else is the same for all languages. `docs/fixing.md` says what is refused.

mod draft;
mod edit;
pub mod hearsay;
pub mod locals;
pub mod package;
mod plan;
pub mod privates;
mod renaming;
pub mod resolution;
pub mod scopes;
mod tags;
pub mod walker;

use rustc_hash::{FxHashMap, FxHashSet};

use self::draft::{Draft, is_about_a_name};
pub use self::edit::{Edit, apply};
pub use self::renaming::{Renaming, Resolver};
use self::resolution::BindingId;
use crate::check::{Criteria, Finding, Rule, check};
use crate::neighbours::Neighbours;
use crate::source::Source;
use crate::syntax::Input;

/// One rename can make way for another. Conventions that are still at it after this many rounds
/// are undoing each other's work.
const MOST_ROUNDS: usize = 8;

/// A file after its renames.
pub struct Fixed {
    pub source: Source,
    /// The findings that were fixed, each with the name that was given.
    pub renamed: Vec<(Finding, String)>,
    /// The findings in the new text, but for those that were to be left alone.
    pub remaining: Vec<Finding>,
}

/// The edits that fix one finding, in order, or `None` if that is not safe.
pub fn edits_for(
    input: &Input<'_>,
    renaming: &Renaming,
    neighbours: &Neighbours<'_>,
    finding: &Finding,
) -> Option<Vec<Edit>> {
    if !is_candidate(finding) {
        return None;
    }
    let (_, edits) = Draft::new(input, renaming, neighbours)?.renames([finding]);
    (!edits.is_empty()).then_some(edits)
}

/// Renames until nothing more can be renamed, or returns `None` if nothing can.
///
/// `findings` are those to fix. Any others that the text has are left alone.
pub fn fix(
    input: &Input<'_>,
    renaming: &Renaming,
    criteria: Criteria<'_>,
    findings: &[Finding],
) -> Option<Fixed> {
    if !findings.iter().any(is_candidate) {
        return None;
    }
    let mut progress = Progress::default();
    let mut latest: Option<Source> = None;
    for _ in 0..MOST_ROUNDS {
        let current = Input { source: latest.as_ref().unwrap_or(input.source), ..*input };
        let draft = Draft::new(&current, renaming, criteria.witness.neighbours())?;
        let found = check(&current, criteria).ok()?.findings;
        if latest.is_none() {
            progress.spare(&draft, &found, findings);
        }
        let edits = progress.advance(&draft, &found);
        if edits.is_empty() {
            return latest.map(|source| progress.finish(source, found));
        }
        latest = Some(current.source.revised(edit::apply(current.source, &edits))?);
    }
    None
}

fn is_candidate(finding: &Finding) -> bool {
    is_about_a_name(finding) && finding.suggestion.is_some()
}

/// What is known across rounds. A binding keeps its id, since a round keeps the structure.
#[derive(Default)]
struct Progress {
    spared: FxHashSet<BindingId>,
    /// How many findings are not wanted, by what a rename does not change about them.
    hidden: FxHashMap<(Rule, String, u32), usize>,
    renamed: FxHashMap<BindingId, (Finding, String)>,
}

impl Progress {
    /// Spares the subjects of the findings that are not `wanted`.
    fn spare(&mut self, draft: &Draft<'_>, found: &[Finding], wanted: &[Finding]) {
        let wanted: FxHashSet<_> = wanted.iter().map(|it| (it.rule, it.place.span)).collect();
        let others = found.iter().filter(|it| !wanted.contains(&(it.rule, it.place.span)));
        for finding in others {
            self.spared.extend(draft.subject(finding));
            *self.hidden.entry(identity(finding)).or_default() += 1;
        }
    }

    /// Plans one round, and returns its edits.
    fn advance(&mut self, draft: &Draft<'_>, found: &[Finding]) -> Vec<Edit> {
        let open = found.iter().filter_map(|finding| {
            Some((draft.subject(finding).filter(|it| !self.spared.contains(it))?, finding))
        });
        let open: Vec<_> = open.collect();
        let (renames, edits) = draft.renames(open.iter().map(|&(_, finding)| finding));
        let firsts: FxHashMap<_, _> = open.into_iter().rev().collect();
        for rename in renames {
            let finding = firsts[&rename.binding];
            let entry = self.renamed.entry(rename.binding);
            let (_, name) = entry.or_insert_with(|| (finding.clone(), String::new()));
            *name = finding.suggestion.clone().unwrap_or_default();
        }
        edits
    }

    fn finish(mut self, source: Source, mut remaining: Vec<Finding>) -> Fixed {
        remaining.retain(|finding| {
            let count = self.hidden.get_mut(&identity(finding)).filter(|count| **count > 0);
            count.map(|count| *count -= 1).is_none()
        });
        let mut renamed: Vec<_> = self.renamed.into_values().collect();
        renamed.sort_unstable_by_key(|(finding, _)| finding.place.start);
        Fixed { source, renamed, remaining }
    }
}

fn identity(finding: &Finding) -> (Rule, String, u32) {
    (finding.rule, finding.name.clone(), finding.place.start.line)
}
