//! Writes down what other linters' settings say, each entry for the files that it holds for.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use toml::Value;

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

    /// Whether `demands` are its own, with others among them that its permits lift. One file with
    /// a rule off then does not make us list all the others.
    fn can_take(&self, demands: &[Entry]) -> bool {
        let mut own = self.demands.iter().peekable();
        let is_lifted = |demand| self.permits.iter().any(|permit| lifts(permit, demand));
        demands.iter().all(|it| own.next_if_eq(&it).is_some() || is_lifted(it))
            && own.next().is_none()
    }
}

pub fn over(files: &[&Governed]) -> Draft {
    let (mut draft, mut by_language) = (Draft::default(), BTreeMap::<_, Vec<_>>::new());
    for &file in files {
        by_language.entry(&file.language).or_default().push(file);
        file.passed_over.iter().for_each(|it| draft.pass_over(it));
    }
    for files in by_language.values() {
        let cover = |holds: &dyn Fn(usize) -> bool| {
            Place::whole(files.iter().enumerate().map(|(at, it)| (&*it.path, holds(at)))).cover()
        };
        // The order of demands matters, so they stay together.
        let lists = distinct(files.iter().map(|it| &it.demands).filter(|it| !it.is_empty()));
        let fullest = |file: &&Governed| {
            lists.iter().copied().filter(|it| file.can_take(it)).max_by_key(|it| it.len())
        };
        let taken: Vec<_> = files.iter().map(fullest).collect();
        for demands in distinct(taken.iter().copied().flatten()) {
            draft.add(
                cover(&|at| taken[at] == Some(demands)),
                Section::Convention,
                demands.clone(),
            );
        }
        for permit in distinct(files.iter().flat_map(|it| &it.permits)) {
            draft.add(
                cover(&|at| files[at].permits.contains(permit)),
                Section::Permit,
                [permit.clone()],
            );
        }
    }
    draft
}

/// Whether `permit` surely excuses every name that `demand` could find fault with.
fn lifts(permit: &Entry, demand: &Entry) -> bool {
    let picks_all = match (permit.get("when"), demand.get("when")) {
        (None, _) => true,
        (Some(Value::Table(wide)), Some(Value::Table(narrow))) => {
            wide.iter().all(|(key, value)| narrow.get(key) == Some(value))
        }
        (wide, narrow) => wide == narrow,
    };
    picks_all && permit.get("rules").is_none()
}

fn distinct<Item: PartialEq>(items: impl Iterator<Item = Item>) -> Vec<Item> {
    items.fold(Vec::new(), |mut seen, item| {
        if !seen.contains(&item) {
            seen.push(item);
        }
        seen
    })
}
