//! `--watch`

use std::collections::BTreeSet;
use std::io::{self, IsTerminal, Write};
use std::ops::Bound;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use anyhow::{Context as _, ensure};
use notify::{ErrorKind, Event, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};

use super::check::{self, Arguments};
use super::outcome::Status;
use crate::project::config::Options;
use crate::project::run::{Content, Passed, Target, folders, is_excluded, open};
use crate::project::{Followed, Project};
use crate::report::terminal::{self, Colors};

/// A save or a checkout is a burst of events. It is over after this much quiet, or counts as
/// over after the longer time.
const QUIET: Duration = Duration::from_millis(50);
const LONGEST_BURST: Duration = Duration::from_secs(1);

/// Erases the screen and what has scrolled off it, and moves to its top.
const CLEAR: &str = "\x1b[2J\x1b[3J\x1b[H";

/// Checks now and after every change, until nobody reads the output any more.
pub fn run(arguments: &Arguments, colors: Colors) -> anyhow::Result<Status> {
    ensure!(!arguments.files.reads_standard_input(), "`--watch` cannot watch standard input");
    loop {
        // Watching starts first, so that no change during the run is missed.
        let watch = Watch::new(arguments)?;
        if io::stderr().is_terminal() && !terminal::is_dumb() {
            write!(io::stderr(), "{CLEAR}")?;
        }
        let outcome = Project::following(&arguments.options(), &watch.neighbours)
            .and_then(|project| check::run_in(project, arguments, colors));
        let mut out = colors.stderr();
        if let Err(error) = &outcome {
            terminal::error(&mut out, &format!("{error:#}"))?;
        }
        if !arguments.quiet {
            terminal::note(&mut out, "watching for changes")?;
        }
        if out.flush().is_err() {
            return outcome;
        }
        watch.wait()?;
    }
}

/// The watch for one round. It is on folders, since a watch on a file is lost when an editor
/// saves by renaming, and only on those that a run walks, which spares the likes of `target/`.
struct Watch {
    watcher: RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    project: Arc<Project>,
    language: Option<String>,
    /// The folders whose files are checked.
    walked: BTreeSet<PathBuf>,
    /// What was in those folders before the run.
    listed: BTreeSet<PathBuf>,
    /// The paths that were named, and those that settings come from. They need not exist.
    named: BTreeSet<PathBuf>,
    /// Knows which other files the run has asked about.
    neighbours: Arc<Followed>,
}

impl Watch {
    fn new(Arguments { files, baseline, .. }: &Arguments) -> anyhow::Result<Self> {
        let (sender, events) = mpsc::channel();
        // Reading a file is an event too, with which each run would set off the next.
        let config = notify::Config::default().with_event_kinds(EventKindMask::CORE);
        let watcher =
            RecommendedWatcher::new(sender, config).context("cannot watch for changes")?;
        // The run reports a mistake in the settings. The watch goes on, to see it repaired.
        let project = files.project().or_else(|_| Project::new(&Options::default()))?;
        let mut watch = Self {
            watcher,
            events,
            project,
            language: files.language.clone(),
            walked: BTreeSet::new(),
            listed: BTreeSet::new(),
            named: BTreeSet::new(),
            neighbours: Arc::default(),
        };

        let here = files.paths.is_empty().then(|| PathBuf::from("."));
        for path in files.paths.iter().chain(&here) {
            watch.add_root(&watch.project.base.absolute(path))?;
        }
        for path in files.options.config.iter().chain(&files.options.rule_folders).chain(baseline) {
            watch.named.insert(watch.project.base.absolute(path));
        }
        // A link changes with what it leads to, and a rule folder with the folders in it.
        let real = watch.named.iter().filter_map(|it| it.canonicalize().ok());
        let inner = watch.named.iter().flat_map(|it| listing(it));
        watch.named.extend(Vec::from_iter(real.chain(inner)));
        let around = watch.named.iter().flat_map(|it| it.ancestors()).filter(|it| it.is_dir());
        for folder in around.collect::<BTreeSet<_>>() {
            subscribe(&mut watch.watcher, folder)?;
        }
        Ok(watch)
    }

    fn add_root(&mut self, root: &Path) -> anyhow::Result<()> {
        if !root.is_dir() {
            self.named.insert(root.to_owned());
            self.named.extend(self.project.configs.sources(root.parent().unwrap_or(root)));
            return Ok(());
        }
        for folder in folders(root, &self.project) {
            subscribe(&mut self.watcher, &folder)?;
            self.named.extend(self.project.configs.sources(&folder));
            self.listed.extend(listing(&folder));
            self.walked.insert(folder);
        }
        Ok(())
    }

    /// Returns once something has changed that a run would see.
    fn wait(mut self) -> anyhow::Result<()> {
        self.follow_neighbours()?;
        // One of them may have changed before its folder was watched.
        if self.neighbours.is_stale() {
            return Ok(());
        }
        let matters = |event: notify::Result<Event>| {
            event.map_or(true, |it| it.need_rescan() || it.paths.iter().any(|it| self.matters(it)))
        };
        while !matters(self.events.recv().context("the watch has ended")?) {}
        let start = Instant::now();
        while start.elapsed() < LONGEST_BURST && self.events.recv_timeout(QUIET).is_ok() {}
        Ok(())
    }

    fn follow_neighbours(&mut self) -> anyhow::Result<()> {
        let followed = self.neighbours.paths();
        let places: BTreeSet<_> = followed.iter().flat_map(|it| it.ancestors().take(2)).collect();
        let folders = places.into_iter().filter_map(|it| it.ancestors().find(|it| it.is_dir()));
        let mut unwatched = folders.filter(|&folder| !self.walked.contains(folder));
        unwatched.try_for_each(|folder| subscribe(&mut self.watcher, folder))
    }

    fn matters(&self, path: &Path) -> bool {
        let Some((folder, name)) = path.parent().zip(path.file_name()) else { return false };
        let holds_named = || {
            let next =
                self.named.range::<Path, _>((Bound::Included(path), Bound::Unbounded)).next();
            next.is_some_and(|named| named.starts_with(path))
        };
        if holds_named() || self.named.contains(folder) || self.walked.contains(path) {
            return true;
        }
        // A new folder may have come with a file in it that was looked for.
        if [path, folder].iter().any(|it| self.neighbours.has_changed(it))
            || (path.is_dir() && self.neighbours.is_stale())
        {
            return true;
        }
        if name == ".gitignore" || name == ".gitattributes" {
            return true;
        }
        self.walked.contains(folder)
            && !name.as_encoded_bytes().starts_with(b".")
            && !is_excluded(path, &self.project)
            && (path.is_dir() || self.is_checked(path))
    }

    /// What is in other files must not count, since the output may be going to one of them. One
    /// whose name is judged counts when it comes or goes.
    fn is_checked(&self, path: &Path) -> bool {
        let Ok(target) = Target::new(path, Content::OnDisk, &self.project) else { return false };
        let has_judged_name = || target.config.judges(path, false) || self.has_twin(path);
        if self.listed.contains(path) != path.exists() && has_judged_name() {
            return true;
        }
        if path.is_file() {
            let opened = open(&target, self.language.as_deref());
            return !matches!(opened, Ok(Err(Passed::Unknown | Passed::Shared(_))));
        }
        // Of one that is gone, there is only the name to go by.
        self.language.is_some() || target.config.may_know(path)
    }

    /// Whether a name beside it differs only in case, now or before the run.
    fn has_twin(&self, path: &Path) -> bool {
        let folded = |it: &Path| it.to_string_lossy().to_lowercase();
        let (own, folder) = (folded(path), path.parent().unwrap_or(path));
        let before = self.listed.iter().filter(|it| it.parent() == Some(folder)).cloned();
        before.chain(listing(folder)).any(|it| it != path && folded(&it) == own)
    }
}

fn listing(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    folder.read_dir().into_iter().flatten().flatten().map(|it| it.path())
}

/// A folder that is gone or cannot be read is for the run to report.
fn subscribe(watcher: &mut RecommendedWatcher, folder: &Path) -> anyhow::Result<()> {
    match watcher.watch(folder, RecursiveMode::NonRecursive) {
        Err(error) if matches!(error.kind, ErrorKind::MaxFilesWatch) => {
            Err(error).context("cannot watch so many folders")
        }
        _ => Ok(()),
    }
}
