//! The methods of a file's own generics, and the pages of roxygen that several files add to.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::facts::{Facts, Kind, traits};
use crate::neighbours::Neighbours;
use crate::syntax::{Dialect, Input, Surroundings, Tree};

pub struct R;

/// Each page that a file of one folder adds to.
struct Topics(Vec<(PathBuf, String)>);

impl Dialect for R {
    fn surroundings(&self, path: &Path, neighbours: &Neighbours<'_>) -> Surroundings {
        let Some(folder) = path.parent().filter(|it| it.ends_with("R")) else {
            return Surroundings::default();
        };
        let topics = neighbours.remember(folder, |it| topics(folder, it));
        let elsewhere = topics.0.iter().filter(|(file, _)| file != path);
        let traits = elsewhere.map(|(_, topic)| [traits::SHARED_TOPIC, topic].concat()).collect();
        Surroundings { traits, ..Surroundings::default() }
    }

    fn refine<'a>(&self, input: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        let functions = facts.declarations.iter().filter(|it| it.kind == Kind::Function);
        let generics = functions.filter(|it| {
            it.parent.is_none() && it.extent.text(input.text()).contains("UseMethod(")
        });
        let generics: FxHashSet<_> = generics.map(|it| it.name).collect();
        for own in &mut facts.declarations {
            let mut stems = own.name.match_indices('.').map(|(at, _)| &own.name[..at]);
            own.traits.add_if(stems.any(|it| generics.contains(it)), "s3");
        }
    }
}

fn topics(folder: &Path, neighbours: &Neighbours<'_>) -> Topics {
    let mut found = Vec::new();
    let paths = neighbours.contents(folder).paths_in(folder).into_iter();
    for path in paths.filter(|it| it.extension().is_some_and(|it| it.eq_ignore_ascii_case("r"))) {
        let text = neighbours.text(&path).unwrap_or_default();
        let tagged = ["@rdname", "@describeIn"].iter().flat_map(|tag| text.split(tag).skip(1));
        let named = tagged.filter_map(|rest| rest.split_whitespace().next());
        found.extend(named.map(|topic| (path.clone(), topic.to_owned())));
    }
    found.dedup();
    Topics(found)
}
