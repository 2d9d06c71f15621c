//! All of a project's files in one family of languages, and where the names in question stand.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::bail;
use rustc_hash::{FxHashMap, FxHashSet};

use super::document::{Document, Name};
use crate::names::identifiers;
use crate::neighbours::Sources;
use crate::paths::portable;
use crate::project::Project;
use crate::project::paths::real;
use crate::project::run::{Content, Scope, Target, survey};
use crate::rule_folders::{Detection, Skip};
use crate::source::Span;

/// A span of one document.
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct Place {
    pub document: usize,
    pub span: Span,
}

pub struct Workspace {
    pub top: PathBuf,
    pub documents: Vec<Document>,
    /// By their paths with links resolved, which is how some servers give them.
    by_path: FxHashMap<PathBuf, usize>,
    /// Each place outside comments.
    places: FxHashMap<String, Vec<Place>>,
}

impl Workspace {
    /// `named` are files that count even where a search of the project would not come to them.
    pub fn load(
        project: &Arc<Project>,
        family: &[String],
        named: &BTreeSet<&Path>,
    ) -> anyhow::Result<Self> {
        let neighbours = &project.snapshot.neighbours();
        let top =
            named.first().map_or(project.base.folder().to_owned(), |it| neighbours.project_top(it));
        let index = Sources { neighbours, top: top.clone() }.index();
        let paths: BTreeSet<_> =
            index.files.iter().map(PathBuf::as_path).chain(named.iter().copied()).collect();
        let mut targets = Vec::new();
        for path in paths {
            let target = Target::new(project.base.shown(path), Content::OnDisk, project)?;
            let is_wanted = named.contains(path) || language_of(&target, family).is_some();
            targets.extend(is_wanted.then_some(target));
        }
        let languages: FxHashMap<_, _> = targets
            .iter()
            .filter_map(|it| Some((it.path.clone(), language_of(it, family)?)))
            .collect();
        let read = survey(project, Scope { targets, ..Scope::default() }, Document::new)?;
        if let Some(failure) = read.failures.first() {
            bail!("{failure}; a file that cannot be read may use any name");
        }
        let mut documents: Vec<_> = read.files.into_iter().map(|it| it.done).collect();
        for (path, _) in read.skipped.into_iter().filter(|it| it.1 == Skip::Generated) {
            let absolute = project.base.absolute(&path);
            let known = languages.get(&path).zip(neighbours.text(&absolute));
            documents.extend(known.map(|(id, text)| Document::generated(path, absolute, id, text)));
        }
        let by_path = documents.iter().map(|it| real(&it.absolute)).zip(0..).collect();
        Ok(Self { top, documents, by_path, places: FxHashMap::default() })
    }

    pub fn search(&mut self, words: &FxHashSet<&str>) {
        for (document, own) in self.documents.iter().enumerate() {
            for word in identifiers(&own.text).filter(|it| words.contains(it)) {
                let span = Span::of(word, &own.text);
                let place = (!own.is_prose(span.start) || own.is_example(span.start))
                    .then_some(Place { document, span });
                self.places.entry(word.to_owned()).or_default().extend(place);
            }
        }
    }

    pub fn places(&self, word: &str) -> &[Place] {
        self.places.get(word).map_or(&[], Vec::as_slice)
    }

    pub fn document_at(&self, path: &Path) -> Option<usize> {
        self.by_path.get(&real(path)).copied()
    }

    pub fn name_at(&self, place: Place) -> Option<&Name> {
        self.documents[place.document].name_at(place.span)
    }

    /// The names of a type, of those that descend from it, and of all that any of them descend from.
    pub fn kin<'w>(&'w self, owner: &'w str) -> FxHashSet<&'w str> {
        let names = self.documents.iter().flat_map(|own| own.names.iter().map(move |it| (own, it)));
        let links = names.flat_map(|(own, it)| {
            it.bases.iter().map(|base| (it.span.text(&own.text), base.as_str()))
        });
        let (links, mut kin) = (Vec::from_iter(links), FxHashSet::from_iter([owner]));
        for is_upwards in [false, true] {
            let steps = links
                .iter()
                .map(|&(heir, base)| if is_upwards { (heir, base) } else { (base, heir) });
            while steps.clone().filter(|(from, to)| kin.contains(from) && kin.insert(to)).count()
                > 0
            {}
        }
        kin
    }

    /// As `path:line`.
    pub fn describe(&self, place: Place) -> String {
        let document = &self.documents[place.document];
        format!("{}:{}", portable(&document.path), document.line_of(place.span.start) + 1)
    }
}

impl Place {
    pub fn touches(self, other: Self) -> bool {
        self.document == other.document
            && self.span.start < other.span.end
            && other.span.start < self.span.end
    }
}

fn language_of<'f>(target: &Target, family: &'f [String]) -> Option<&'f str> {
    let mapped = target.config.language_of(&target.absolute);
    let ids = match mapped.map_or_else(
        || target.config.registry.detect(&target.absolute),
        |id| Detection::Candidates(vec![id]),
    ) {
        Detection::Candidates(ids) => ids,
        _ => Vec::new(),
    };
    family.iter().map(String::as_str).find(|id| ids.contains(id))
}
