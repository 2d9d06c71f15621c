//! Renames what the files of one folder share, if the run has covered them all.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::check::{Finding, check};
use crate::fix::package::{Member, Wish};
use crate::names::identifiers;
use crate::project::run::{OpenFile, Report, Target, open};
use crate::project::{Project, Rewrite};
use crate::source::Source;
use crate::syntax::Input;

/// The files that have been checked, by their folder.
#[derive(Default)]
pub struct Sharing(BTreeMap<PathBuf, Vec<Covered>>);

pub struct Covered {
    path: PathBuf,
    absolute: PathBuf,
    language: String,
    /// Its text with the fixes so far, where those were not written.
    unsaved: Option<String>,
}

/// What becomes of the findings of one file.
pub struct Renamed {
    /// Its place in the report.
    pub index: usize,
    pub renamed: Vec<(Finding, String)>,
    pub remaining: Vec<Finding>,
}

impl Sharing {
    pub fn add(&mut self, file: &OpenFile<'_>, unsaved: Option<String>) {
        let Target { path, absolute, .. } = file.target;
        let language = file.language.id().to_owned();
        let covered = Covered { path: path.clone(), absolute: absolute.clone(), language, unsaved };
        self.0.entry(absolute.parent().unwrap_or(absolute).to_owned()).or_default().push(covered);
    }

    pub fn folders(self) -> impl Iterator<Item = Vec<Covered>> {
        self.0.into_values()
    }
}

/// `None` where nothing can be renamed.
pub fn rename(
    folder: &[Covered],
    project: &Project,
    report: &Report,
) -> Option<Vec<(Renamed, Rewrite)>> {
    let index = |it: &Covered| {
        report.files.binary_search_by_key(&it.path.as_os_str(), |it| it.path.as_os_str())
    };
    let indexes: Vec<_> = folder.iter().map(|it| index(it).ok()).collect::<Option<_>>()?;
    let findings = |at: usize| &report.files[indexes[at]].done.findings;
    (0..folder.len()).flat_map(findings).find(|it| it.suggestion.is_some())?;

    let target = |it: &Covered| Target::named(&it.path, false, project).ok();
    let targets: Vec<_> = folder.iter().map(target).collect::<Option<_>>()?;
    let opened =
        targets.iter().zip(folder).map(|(it, own)| open(it, Some(&own.language)).ok()?.ok());
    let files: Vec<_> = opened.collect::<Option<_>>()?;
    let unsaved: Vec<_> = folder.iter().map(|it| it.unsaved.clone().map(Source::new)).collect();
    let input = |at: usize| Input {
        source: unsaved[at].as_ref().unwrap_or(&files[at].source),
        ..files[at].input()
    };
    let member = |at: usize| Member::new(&input(at), files[at].language.renaming.as_ref()?);
    let members: Vec<_> = (0..files.len()).map(member).collect::<Option<_>>()?;

    let asked = members
        .iter()
        .enumerate()
        .flat_map(|(at, it)| findings(at).iter().filter_map(|finding| it.wish(finding)));
    let wishes = granted(asked.collect(), &members, &unread_words(folder, project, report)?);
    let mut changed = Vec::new();
    for (at, member) in members.iter().enumerate() {
        let Some(source) = member.renamed(&wishes) else { continue };
        let rewrite = Rewrite::new(&files[at], source.original())
            .ok()
            .filter(|_| member.survives_as(&source))?;
        let is_granted = |it: &Finding| member.wish(it).is_some_and(|wish| wishes.contains(&wish));
        let (done, left): (Vec<_>, Vec<_>) = findings(at).iter().cloned().partition(is_granted);
        // Columns have moved, and only what was to be reported is wanted again.
        let key = |it: &Finding| (it.rule, it.place.start.line, it.name.clone());
        let left: BTreeSet<_> = left.iter().map(key).collect();
        let mut remaining =
            check(&Input { source: &source, ..input(at) }, files[at].criteria()).ok()?.findings;
        remaining.retain(|it| left.contains(&key(it)));
        let renamed = done
            .into_iter()
            .filter_map(|it| Some((it.suggestion.clone()?, it)))
            .map(|(new, it)| (it, new));
        changed
            .push((Renamed { index: indexes[at], renamed: renamed.collect(), remaining }, rewrite));
    }
    Some(changed)
}

/// Of two that want one name, or that disagree about one, the first is granted.
fn granted(asked: BTreeSet<Wish>, members: &[Member<'_>], unread: &BTreeSet<String>) -> Vec<Wish> {
    let (mut wishes, mut taken) = (Vec::new(), BTreeSet::new());
    for wish in asked {
        let names = [&wish.old, &wish.new].map(|it| (wish.package.clone(), it.clone()));
        let is_free = names.iter().all(|it| !unread.contains(&it.1) && !taken.contains(it));
        if is_free && members.iter().all(|it| it.allows(&wish)) {
            taken.extend(names);
            wishes.push(wish);
        }
    }
    wishes
}

/// The words of the folder's assembly, C and generated files. `None` if the run has left out a
/// file of the language.
fn unread_words(
    folder: &[Covered],
    project: &Project,
    report: &Report,
) -> Option<BTreeSet<String>> {
    let (neighbours, own) = (project.snapshot.neighbours(), &folder.first()?.absolute);
    let paths = own.parent().map(|it| neighbours.contents(it).paths_in(it))?.into_iter();
    let is_skipped =
        |path: &Path| report.skipped.iter().any(|it| project.base.absolute(&it.0) == path);
    let is_prose = |path: &Path| path.extension().is_some_and(|it| it == "md");
    let mut words = BTreeSet::new();
    for path in paths.filter(|path| folder.iter().all(|it| it.absolute != *path) && !is_prose(path))
    {
        if path.extension() == own.extension() && !is_skipped(&path) {
            return None;
        }
        words.extend(identifiers(&neighbours.text(&path).unwrap_or_default()).map(str::to_owned));
    }
    Some(words)
}
