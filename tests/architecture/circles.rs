//! Finds the files and folders that import each other.

use std::collections::{BTreeMap, BTreeSet};

use crate::imports::{Module, ModulePath};

/// What lies directly in a folder: a file or a folder. The folder's `mod.rs` has its own path.
#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
struct Member<'m> {
    folder: &'m [String],
    path: &'m [String],
}

type Graph<'m> = BTreeMap<Member<'m>, BTreeSet<Member<'m>>>;

/// The circles that hold a folder, or more than two files.
pub fn forbidden(modules: &[Module]) -> BTreeSet<Vec<String>> {
    let graph = graph(modules);
    let reach: Graph<'_> = graph.keys().map(|&start| (start, reachable(&graph, start))).collect();
    let is_folder = |it: &Member<'_>| {
        it.path != it.folder && modules.iter().any(|own| own.path == it.path && own.is_folder)
    };
    let circles = reach.iter().map(|(start, reached)| {
        let leads_back = |it: &&Member<'_>| reach.get(it).is_some_and(|it| it.contains(start));
        reached.iter().filter(leads_back).copied().collect::<Vec<_>>()
    });
    let circles = circles.filter(|circle| circle.len() > 2 || circle.iter().any(is_folder));
    circles.map(|circle| circle.iter().map(|it| it.path.join("::")).collect()).collect()
}

/// An import counts between the two members of the innermost folder that holds both of its ends.
fn graph(modules: &[Module]) -> Graph<'_> {
    let file_of = |mention: &ModulePath| {
        let paths = modules.iter().map(|module| &module.path);
        paths.filter(|path| mention.starts_with(path)).max_by_key(|path| path.len())
    };
    let mut graph = Graph::new();
    for Module { path: from, mentions, .. } in modules {
        for to in mentions.iter().filter_map(file_of).filter(|&to| to != from) {
            let depth = from.iter().zip(to).take_while(|(a, b)| a == b).count();
            let [from, to] = [from, to].map(|path| Member {
                folder: &path[..depth],
                path: &path[..path.len().min(depth + 1)],
            });
            graph.entry(from).or_default().insert(to);
        }
    }
    graph
}

fn reachable<'m>(graph: &Graph<'m>, start: Member<'m>) -> BTreeSet<Member<'m>> {
    let (mut reached, mut pending) = (BTreeSet::new(), vec![start]);
    while let Some(member) = pending.pop() {
        pending.extend(graph.get(&member).into_iter().flatten().filter(|&&it| reached.insert(it)));
    }
    reached
}

#[test]
fn two_files_may_import_each_other_but_not_three_or_a_folder() {
    let count = |files: &[(&str, &str)]| {
        forbidden(&Vec::from_iter(files.iter().map(|(name, text)| Module::new(name, text)))).len()
    };
    let (a, b) = (("x/a", "use super::b::B;"), ("x/b", "use super::{a::A, c};"));
    assert_eq!(count(&[a, b, ("x/c", "")]), 0);
    assert_eq!(count(&[a, b, ("x/c", "fn f() { crate::x::a::g() }")]), 1);
    assert_eq!(count(&[a, ("x/b/mod", "mod c;"), ("x/b/c", "use crate::x::a::A;")]), 1);
}
