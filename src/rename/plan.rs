//! Asks a server for each rename, and keeps those that hold up.
//!
//! All are asked of the files as they are, so nothing is written while a server can still fail.

use std::collections::BTreeMap;
use std::time::Duration;

use indicatif::ProgressBar;
use rustc_hash::FxHashMap;

use super::attempt::{Attempt, Wish};
use super::collisions;
use super::launch::Launch;
use super::leftovers::{self, Leftovers};
use super::session::Session;
use super::workspace::{Place, Workspace};
use crate::source::Span;

#[derive(Default)]
pub struct Plan {
    /// For each wish by its place in the list, the number of files that it changes, or why it is
    /// refused.
    pub verdicts: BTreeMap<usize, Result<usize, String>>,
    /// By the place that each replaces.
    edits: BTreeMap<Place, String>,
}

struct Planner<'p> {
    wishes: &'p [Wish],
    workspace: &'p Workspace,
    launch: &'p Launch,
    session: Session<'p>,
    plan: Plan,
    /// Where the renames so far put each new name.
    given: FxHashMap<&'p str, Vec<Place>>,
}

pub fn plan(
    wishes: &[Wish],
    workspace: &mut Workspace,
    launch: &Launch,
    timeout: Duration,
    progress: &ProgressBar,
) -> anyhow::Result<Plan> {
    workspace.search(&wishes.iter().flat_map(Wish::words).collect());
    let mut by_spelling = BTreeMap::<_, Vec<_>>::new();
    for (index, wish) in wishes.iter().enumerate() {
        by_spelling.entry(wish.words()[0]).or_default().push(index);
    }
    let (session, (plan, given)) =
        (Session::start(launch, workspace, timeout)?, Default::default());
    let mut planner = Planner { wishes, workspace, launch, session, plan, given };
    for (old, group) in by_spelling {
        planner.decide(old, &group)?;
        progress.inc(group.len() as u64);
    }
    Ok(planner.plan)
}

impl Plan {
    /// The new text of each document that changes.
    pub fn texts(&self, workspace: &Workspace) -> Vec<(usize, String)> {
        let edits: Vec<_> = self.edits.iter().collect();
        let edited = edits.chunk_by(|a, b| a.0.document == b.0.document).map(|own| {
            let (document, mut after, mut copied) = (own[0].0.document, String::new(), 0);
            let text = &workspace.documents[document].text;
            for (place, new) in own {
                after.extend([Span::new(copied, place.span.start).text(text), new]);
                copied = place.span.end;
            }
            (document, after + &text[copied as usize..])
        });
        edited.collect()
    }

    fn has_edit_at(&self, place: Place) -> bool {
        let end = Place { span: Span::new(place.span.end, 0), ..place };
        self.edits.range(..end).next_back().is_some_and(|(it, _)| it.touches(place))
    }
}

impl<'p> Planner<'p> {
    /// Namesakes are judged together, since each accounts for some uses of their spelling.
    fn decide(&mut self, old: &str, group: &[usize]) -> anyhow::Result<()> {
        let places = self.workspace.places(old);
        self.session.open(places.iter().map(|it| it.document))?;
        let (mut attempts, mut refused) = (Vec::<Attempt>::new(), Vec::new());
        for &index in group {
            let wish = &self.wishes[index];
            let Some(document) = self.workspace.document_at(&wish.absolute) else {
                self.plan.verdicts.insert(index, Err("its file is vendored".into()));
                continue;
            };
            let place = Place { document, span: wish.span };
            if let Some(earlier) = attempts.iter_mut().find(|it| it.covers(place)) {
                earlier.wishes.push(index);
                continue;
            }
            match self.attempt(index, place, &attempts)? {
                Ok(attempt) => attempts.push(attempt),
                Err(reason) => {
                    self.plan.verdicts.insert(index, Err(reason));
                    refused.push(place);
                }
            }
        }
        // Each refusal leaves more of the old spelling.
        while let Some((at, reason)) = self.objection(old, &attempts, &refused)? {
            let attempt = attempts.remove(at);
            self.plan.verdicts.extend(attempt.wishes.iter().map(|&it| (it, Err(reason.clone()))));
            refused.push(attempt.declaration);
        }
        attempts.into_iter().for_each(|it| self.grant(it));
        Ok(())
    }

    fn attempt(
        &mut self,
        index: usize,
        place: Place,
        earlier: &[Attempt],
    ) -> anyhow::Result<Result<Attempt, String>> {
        let (wish, workspace) = (&self.wishes[index], self.workspace);
        let answer = self.session.rename(place, &wish.new)?;
        let answer = answer.map_err(|cause| {
            format!("the server declined: {}", cause.lines().next().unwrap_or_default())
        });
        let mut attempt = answer.and_then(|it| Attempt::new(&it, index, wish, place, workspace));
        if let Ok(attempt) = &mut attempt {
            leftovers::follow_up(attempt, wish, workspace, &self.launch.server, &mut self.session)?;
        }
        Ok(attempt.and_then(|attempt| {
            let new = wish.words()[1];
            let namesakes =
                workspace.places(new).iter().chain(self.given.get(new).into_iter().flatten());
            if let Some(other) = collisions::find(
                &attempt,
                namesakes.copied(),
                workspace,
                self.launch.server.globals,
            ) {
                return Err(format!("`{}` is taken at {}", wish.new, workspace.describe(other)));
            }
            let is_changed = |(place, text): &&(Place, String)| {
                let is_other =
                    |it: &Attempt| it.covers(*place) && !it.edits.contains(&(*place, text.clone()));
                self.plan.has_edit_at(*place) || earlier.iter().any(is_other)
            };
            match attempt.edits.iter().find(is_changed) {
                Some(&(at, _)) => {
                    Err(format!("another rename changes {} too; run again", workspace.describe(at)))
                }
                None => Ok(attempt),
            }
        }))
    }

    fn objection(
        &mut self,
        old: &str,
        attempts: &[Attempt],
        refused: &[Place],
    ) -> anyhow::Result<Option<(usize, String)>> {
        let (workspace, server) = (self.workspace, &self.launch.server);
        let left = workspace
            .places(old)
            .iter()
            .filter(|&&place| !attempts.iter().any(|it| it.covers(place)));
        let leftovers = Leftovers { workspace, server, places: left.copied().collect(), refused };
        for (at, attempt) in attempts.iter().enumerate() {
            if let Some(place) = leftovers.unaccounted(attempt, &mut self.session)? {
                let is_string = workspace.documents[place.document].is_string(place.span.start);
                let lead = if is_string { "in a string " } else { "" };
                return Ok(Some((
                    at,
                    format!("`{old}` would be left {lead}at {}", workspace.describe(place)),
                )));
            }
        }
        Ok(None)
    }

    fn grant(&mut self, Attempt { wishes, edits, .. }: Attempt) {
        let files = edits.chunk_by(|a, b| a.0.document == b.0.document).count();
        let new = self.wishes[wishes[0]].words()[1];
        let is_code = |it: &Place| !self.workspace.documents[it.document].is_prose(it.span.start);
        self.given.entry(new).or_default().extend(edits.iter().map(|it| it.0).filter(is_code));
        self.plan.verdicts.extend(wishes.into_iter().map(|it| (it, Ok(files))));
        self.plan.edits.extend(edits);
    }
}
