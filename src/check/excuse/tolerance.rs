//! The `[[tolerated]]` tables of a rule folder: departures from its defaults that are meant.

use std::cell::{OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::naming::{Convention, Sample, Sampler, Tally, case_rule};
use crate::facts::{DeclarationId, Selection, Selector};
use crate::neighbours::{Neighbours, Sources};
use crate::notation::List;
use crate::syntax::{self, Input, Surroundings};

/// The search for a house style goes up from folder to folder until it has seen this many names,
/// and leaves a folder alone that holds more than this many files of the sort.
const ENOUGH_NAMES: usize = 100;
const MOST_FILES: usize = 300;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Tolerance {
    #[serde(rename = "as")]
    what: String,
    #[serde(default)]
    when: List<Selector>,
    shared_in: Option<Reach>,
    pub unless_preset: Option<String>,
}

/// Where other names must have the same style.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Reach {
    Parent,
    Project,
}

/// The tolerances of one file, with what has been counted for them.
pub struct Leniency<'l> {
    tolerances: &'l [Tolerance],
    sampler: Sampler<'l>,
    in_parents: RefCell<FxHashMap<DeclarationId, Tally>>,
    in_file: OnceCell<Tally>,
    in_folders: RefCell<FxHashMap<PathBuf, Arc<FolderTally>>>,
}

/// `None` where there are too many files.
struct FolderTally(Option<Tally>);

impl<'l> Leniency<'l> {
    pub fn new(
        tolerances: &'l [Tolerance],
        conventions: &'l [Convention],
        input: &Input<'l>,
    ) -> Self {
        Self {
            tolerances,
            sampler: Sampler { conventions, syntax: input.syntax },
            in_parents: RefCell::default(),
            in_file: OnceCell::new(),
            in_folders: RefCell::default(),
        }
    }

    /// What the name is tolerated as.
    pub fn reason(
        &self,
        context: &Context<'_, '_>,
        neighbours: &Neighbours<'_>,
        rule: Rule,
        id: DeclarationId,
    ) -> Option<String> {
        let is_chosen = |preset: &str| context.is_chosen(Some(preset), None);
        let applies = |it: &&Tolerance| {
            !it.unless_preset.as_deref().is_some_and(is_chosen)
                && (it.when.is_empty() || context.selection.any(&it.when, id))
        };
        self.tolerances.iter().filter(applies).find_map(|tolerance| match tolerance.shared_in {
            None => Some(tolerance.what.clone()),
            Some(reach) if rule == case_rule(context.facts.declarations[id].kind) => {
                let style = self.shared_style(context, neighbours, reach, id)?;
                Some(format!("{}, {style}", tolerance.what))
            }
            Some(_) => None,
        })
    }

    fn shared_style(
        &self,
        context: &Context<'_, '_>,
        neighbours: &Neighbours<'_>,
        reach: Reach,
        id: DeclarationId,
    ) -> Option<&'static str> {
        let (selection, sampler) = (&context.selection, self.sampler);
        let sample = sampler.sample(selection, id)?;
        match reach {
            Reach::Parent => {
                let parent = context.facts.declarations[id].parent?;
                let count = || sampler.tally(selection, selection.children(parent).iter().copied());
                let mut known = self.in_parents.borrow_mut();
                known.entry(parent).or_insert_with(count).like(sample).sole_style(sample)
            }
            Reach::Project => {
                let tally = self.in_file.get_or_init(|| whole(sampler, selection));
                let in_file = sampler.house_style(tally, sample);
                in_file.or_else(|| self.in_project(context, neighbours, sample))
            }
        }
    }

    fn in_project(
        &self,
        context: &Context<'_, '_>,
        neighbours: &Neighbours<'_>,
        sample: Sample,
    ) -> Option<&'static str> {
        let sources = Sources { neighbours, top: neighbours.project_top(context.input.path) };
        let mut known = self.in_folders.borrow_mut();
        for folder in sources.upwards(context.input.path.parent()?) {
            let tally = known
                .entry(folder.to_owned())
                .or_insert_with(|| self.below(context, &sources, folder));
            let tally = tally.0.as_ref()?;
            let style = self.sampler.house_style(tally, sample);
            if style.is_some() || tally.like(sample).names >= ENOUGH_NAMES {
                return style;
            }
        }
        None
    }

    /// Counts the files below `folder` that have the extension of this one.
    fn below(
        &self,
        context: &Context<'_, '_>,
        sources: &Sources<'_>,
        folder: &Path,
    ) -> Arc<FolderTally> {
        let (input, top) = (context.input, &sources.top);
        let extension = input.path.extension();
        let key =
            |path: &Path| PathBuf::from(format!("{:?}", (context.language, extension, top, path)));
        let read = |path: &Path, neighbours: &Neighbours<'_>| {
            let source = &input.source.revised(neighbours.text(path)?)?;
            let input = Input { path, source, surroundings: &Surroundings::default(), ..*input };
            let facts = &syntax::extract_to(syntax::Depth::Names, &input).ok()?;
            Some(whole(
                self.sampler,
                &Selection::new(facts, input.text(), input.syntax.ignore_case),
            ))
        };
        sources.neighbours.remember(&key(folder), |neighbours| {
            let index = Sources { neighbours, top: top.clone() }.index();
            let files = index.files.iter().filter(|it| it.extension() == extension);
            let files: Vec<_> = files.filter(|it| it.starts_with(folder)).collect();
            FolderTally((files.len() <= MOST_FILES).then(|| {
                let mut sum = Tally::default();
                for path in files {
                    sum.add(
                        &neighbours.remember(&key(path), |it| read(path, it).unwrap_or_default()),
                    );
                }
                sum
            }))
        })
    }
}

fn whole(sampler: Sampler<'_>, selection: &Selection<'_, '_>) -> Tally {
    sampler.tally(selection, 0..selection.facts.file())
}
