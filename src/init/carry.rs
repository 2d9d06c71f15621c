//! Writes down what other linters' settings say, each entry for the files that it holds for.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::draft::{Draft, Section};
use super::folders::Place;
use crate::linters::Entry;
use crate::project::run::OpenFile;

/// What those settings say about one file.
pub struct Governed {
    path: PathBuf,
    language: String,
    permits: Vec<Entry>,
    demands: Vec<Entry>,
    passed_over: Vec<String>,
}

impl Governed {
    pub fn new(file: &OpenFile<'_>, path: &Path) -> Self {
        let (language, terms) = (file.language.id(), file.terms());
        let own = |entry: &Entry| entry.clone().set("language", [language]);
        let adopted = terms.iter().map(|it| it.adopted(&file.neighbours));
        let passed_over: Vec<_> = adopted.flat_map(|it| it.passed_over.clone()).collect();
        // An entry that does not load is among those, under its reason.
        let loads =
            |entry: &&Entry| !passed_over.iter().any(|it| it.starts_with(&entry.failure("")));
        Self {
            path: path.to_owned(),
            language: language.to_owned(),
            permits: terms.iter().flat_map(|it| &it.permits).filter(loads).map(own).collect(),
            demands: terms.iter().flat_map(|it| &it.demands).filter(loads).map(own).collect(),
            passed_over,
        }
    }
}

pub fn over(files: &[&Governed]) -> Draft {
    let (mut draft, mut by_language) = (Draft::default(), BTreeMap::<_, Vec<_>>::new());
    for &file in files {
        by_language.entry(&file.language).or_default().push(file);
        file.passed_over.iter().for_each(|it| draft.pass_over(it));
    }
    for files in by_language.values() {
        let cover = |holds: &dyn Fn(&Governed) -> bool| {
            Place::whole(files.iter().map(|it| (&*it.path, holds(it)))).cover()
        };
        // The order of demands matters, so they stay together.
        for demands in distinct(files.iter().map(|it| &it.demands).filter(|it| !it.is_empty())) {
            draft.add(cover(&|it| it.demands == *demands), Section::Convention, demands.clone());
        }
        for permit in distinct(files.iter().flat_map(|it| &it.permits)) {
            draft.add(cover(&|it| it.permits.contains(permit)), Section::Permit, [permit.clone()]);
        }
    }
    draft
}

fn distinct<Item: PartialEq>(items: impl Iterator<Item = Item>) -> Vec<Item> {
    items.fold(Vec::new(), |mut seen, item| {
        if !seen.contains(&item) {
            seen.push(item);
        }
        seen
    })
}
