//! Runs one piece of work on every file in scope, in parallel, and orders what comes of it.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use indicatif::ProgressBar;
use rustc_hash::FxHashSet;

use super::guard::guarded;
use super::open::{OpenFile, Passed, open, open_name};
use super::target::Target;
use super::threads;
use super::walk::{Found, new_folders, walk};
use crate::check::RuleSet;
use crate::notation::Mistake;
use crate::project::view::Project;
use crate::rule_folders::Skip;
use crate::source::Uncut;
use crate::sync::Mutex;

type Filter = Box<dyn Fn(&Path) -> bool + Send + Sync>;

/// Which files a run covers, and how.
#[derive(Default)]
pub struct Scope {
    /// Files and folders on disk.
    pub paths: Vec<PathBuf>,
    /// Files that need not be searched for.
    pub targets: Vec<Target>,
    /// Says by its absolute path whether a file is wanted.
    pub filter: Option<Filter>,
    pub language: Option<String>,
    pub force_exclude: bool,
    /// Whether folders, and files that are not read, are visited for the sake of their names.
    pub has_names: bool,
    pub jobs: Option<NonZeroUsize>,
    pub progress: Option<ProgressBar>,
}

/// Every list is ordered by path.
pub struct Survey<Done> {
    pub files: Vec<Visited<Done>>,
    pub skipped: Vec<(PathBuf, Skip)>,
    /// What kept the run from being done in full.
    pub failures: Vec<Mistake>,
    /// Settings that probably do not do what was meant.
    pub warnings: Vec<Mistake>,
    /// What the user should know about a file that they named.
    pub notes: Vec<Mistake>,
}

pub struct Visited<Done> {
    pub path: PathBuf,
    pub absolute: PathBuf,
    /// Whether any settings of ours govern it.
    pub is_configured: bool,
    /// Those that were on.
    pub rules: RuleSet,
    pub language: String,
    pub done: Done,
}

pub fn survey<Done: Send>(
    project: &Arc<Project>,
    scope: Scope,
    work: impl Fn(&OpenFile<'_>) -> anyhow::Result<Done> + Sync,
) -> anyhow::Result<Survey<Done>> {
    let pool = threads::pool(scope.threads())?;
    let Scope { paths, targets, filter, language, force_exclude, has_names, progress, .. } = scope;
    let survey = Mutex::new(Survey::default());
    let visit = |target: Target| {
        let outcome = guarded(|| {
            let opened = if target.is_folder {
                Err(Passed::Unknown)
            } else {
                open(&target, language.as_deref())?
            };
            let file = match opened {
                Err(passed @ Passed::Skipped(Skip::Generated | Skip::Vendored)) => Err(passed),
                Err(passed) if has_names => open_name(&target)?.ok_or(passed),
                opened => opened,
            };
            match file {
                Ok(file) => Ok(Ok((file.language.id().to_owned(), work(&file)?))),
                Err(passed) => Ok(Err(passed)),
            }
        });
        survey.lock().record(target, outcome, force_exclude);
        progress.iter().for_each(|bar| bar.inc(1));
    };
    // Files are checked while the walk goes on.
    pool.scope_fifo(|tasks| {
        let (mut seen, mut entered) = (FxHashSet::default(), FxHashSet::default());
        let mut start = |found: Found| match found {
            Found::File(target)
                if filter.as_ref().is_some_and(|wants| !wants(&target.absolute)) => {}
            Found::File(target) if paths.len() > 1 && !seen.insert(target.absolute.clone()) => {}
            Found::File(target) => {
                let folders = has_names.then(|| new_folders(&target, project, &mut entered));
                for target in folders.into_iter().flatten().chain([target]) {
                    progress.iter().for_each(|bar| bar.inc_length(1));
                    tasks.spawn_fifo(|_| visit(target));
                }
            }
            Found::Special(note) => survey.lock().notes.push(note),
            Found::Failure(failure) => survey.lock().failures.push(failure),
        };
        targets.into_iter().map(Found::File).for_each(&mut start);
        paths.iter().for_each(|path| walk(path, project, force_exclude, &mut start));
    });
    progress.iter().for_each(ProgressBar::finish_and_clear);
    let mut survey = survey.into_inner();
    let (warnings, notes) = project.configs.remarks();
    survey.warnings = warnings;
    survey.notes.extend(notes);
    Ok(survey.sorted())
}

impl Scope {
    pub fn threads(&self) -> usize {
        const MOST: usize = 256;
        if self.paths.len() + self.targets.len() == 1
            && !self.paths.iter().any(|path| path.is_dir())
        {
            return 1;
        }
        self.jobs
            .or_else(|| std::thread::available_parallelism().ok())
            .map_or(1, |jobs| jobs.get().min(MOST))
    }
}

impl<Done> Default for Survey<Done> {
    fn default() -> Self {
        let [failures, warnings, notes] = Default::default();
        Self { files: Vec::new(), skipped: Vec::new(), failures, warnings, notes }
    }
}

impl<Done> Visited<Done> {
    pub fn map<Other>(self, change: impl FnOnce(Done) -> Other) -> Visited<Other> {
        let Self { path, absolute, is_configured, rules, language, done } = self;
        Visited { path, absolute, is_configured, rules, language, done: change(done) }
    }
}

impl<Done> Survey<Done> {
    pub fn map<Other>(self, change: impl Fn(Done) -> Other) -> Survey<Other> {
        let Self { files, skipped, failures, warnings, notes } = self;
        let files = files.into_iter().map(|file| file.map(&change)).collect();
        Survey { files, skipped, failures, warnings, notes }
    }

    fn record(
        &mut self,
        target: Target,
        outcome: anyhow::Result<Result<(String, Done), Passed>>,
        is_for_hook: bool,
    ) {
        let Target { path, absolute, is_named, is_folder, config, .. } = target;
        let is_configured = !config.sources.is_empty();
        match outcome {
            Ok(Ok((language, done))) => {
                let rules = config.settings(&absolute, is_folder).choices.levels.on();
                self.files.push(Visited { path, absolute, is_configured, rules, language, done });
            }
            Ok(Err(Passed::Skipped(skip))) => self.skipped.push((path, skip)),
            Ok(Err(Passed::Shared(mut owners))) if is_named => {
                owners.sort_unstable();
                let extension = path.extension().unwrap_or_default().display();
                let advice = format!(
                    "not checked, since several languages use `.{extension}`; pass `--language ID`, \
                     or add `\"*.{extension}\" = \"ID\"` under `[languages]` in lint.toml \
                     (known here: {})",
                    owners.join(", ")
                );
                self.notes.push(Mistake::in_file(&path, advice));
            }
            // A hook names every file of a commit.
            Ok(Err(Passed::Unknown)) if is_named && !is_for_hook => {
                let advice = "not checked, since it is in no language that misnomer knows; \
                              `misnomer languages` lists them, and `--language ID` picks one";
                self.notes.push(Mistake::in_file(&path, advice));
            }
            Ok(Err(Passed::Foreign)) if is_named && !is_for_hook => {
                self.notes.push(Mistake::in_file(
                    &path,
                    format!("not checked, since {}", Uncut::Foreign),
                ));
            }
            Ok(Err(Passed::Shared(_) | Passed::Unknown | Passed::Foreign)) => {}
            // A mistake in another file, such as a baseline, is not this one's.
            Err(error) => self.failures.push(
                error
                    .downcast()
                    .unwrap_or_else(|error| Mistake::in_file(&path, format!("{error:#}"))),
            ),
        }
    }

    fn sorted(mut self) -> Self {
        self.files.sort_unstable_by(|a, b| a.path.as_os_str().cmp(b.path.as_os_str()));
        self.skipped.sort_unstable_by(|a, b| a.0.as_os_str().cmp(b.0.as_os_str()));
        for list in [&mut self.failures, &mut self.warnings, &mut self.notes] {
            list.sort_unstable();
            // A broken `lint.toml` fails each file below it in the same way.
            list.dedup();
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::config::Options;
    use crate::project::run::target::Content;

    #[test]
    fn a_panic_fails_only_its_own_file() {
        let project = Project::new(&Options { isolated: true, ..Options::default() }).unwrap();
        let target =
            |name| Target::new(Path::new(name), Content::Given(Vec::new()), &project).unwrap();
        let scope = Scope { targets: ["a.go", "b.go"].map(target).into(), ..Scope::default() };
        let work = |file: &OpenFile<'_>| {
            if file.target.path == Path::new("a.go") { panic!("oops") } else { Ok(()) }
        };
        let Survey { files, failures, .. } = survey(&project, scope, work).unwrap();
        assert_eq!(files[0].path, Path::new("b.go"));
        let failure = failures[0].to_string();
        assert!(
            failure.starts_with("a.go: this is a bug") && failure.ends_with("oops"),
            "{failure}"
        );
    }
}
