//! The way up from a file to the root of its crate.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::levels::Level;
use super::manifest::Package;
use super::outline::Outline;
use crate::neighbours::Neighbours;

/// The most modules above a file. This also ends a cycle of `#[path]`s.
const MOST_PARENTS: usize = 32;
/// How many folders up a parent is looked for where no package bounds the search.
const MOST_LOOSE_FOLDERS: usize = 4;
/// A larger folder is not searched file by file, which would take quadratic time.
const MOST_NEIGHBOURS: usize = 256;

type Module = (PathBuf, Arc<Outline>);

/// The lint levels that the modules above `path` set for it, outermost first.
pub fn levels(path: &Path, package: Option<&Package>, neighbours: &Neighbours<'_>) -> Vec<Level> {
    let (mut file, mut innermost_first) = (path.to_owned(), Vec::new());
    for _ in 0..MOST_PARENTS {
        let Some((parent, outline)) = parent(&file, package, neighbours) else { break };
        let on_the_way = outline.children.get(&file).into_iter().flatten();
        innermost_first.extend(outline.levels.iter().chain(on_the_way).rev().cloned());
        file = parent;
    }
    innermost_first.reverse();
    innermost_first
}

fn parent(file: &Path, package: Option<&Package>, neighbours: &Neighbours<'_>) -> Option<Module> {
    if package.is_some_and(|package| package.roots().iter().any(|root| root == file)) {
        return None;
    }
    let folders = file.ancestors().skip(1).enumerate().map_while(|(height, folder)| {
        let is_near = package.map_or(height < MOST_LOOSE_FOLDERS, |it| it.holds(folder));
        is_near.then_some(folder)
    });
    let read = |path: PathBuf| {
        if path == file {
            return None;
        }
        let outline = Outline::of(&path, neighbours)?;
        Some((path, outline))
    };
    let declares = |(_, outline): &Module| outline.children.contains_key(file);
    let own_folders = usize::from(file.ends_with("mod.rs"));
    let usual = folders.clone().skip(own_folders).flat_map(usual_owners).filter_map(read);
    if let Some(found) = usual.clone().find(declares) {
        return Some(found);
    }
    let package = package.filter(|package| !package.may_be_root(file))?;
    let roots = package.roots().iter().cloned();
    let beside = folders.flat_map(|folder| modules_in(folder, neighbours));
    let mut others = roots.clone().chain(beside).filter_map(read);
    // A macro may declare it, in which case the nearest module is the best guess.
    let above = roots.filter(|root| root.parent().is_some_and(|it| file.starts_with(it)));
    others.find(declares).or_else(|| usual.chain(above.filter_map(read)).next())
}

/// The files that declare the modules in `folder`, unless `#[path]` says otherwise.
fn usual_owners(folder: &Path) -> [PathBuf; 4] {
    let [module, library, program] = ["mod.rs", "lib.rs", "main.rs"].map(|it| folder.join(it));
    [module, folder.with_added_extension("rs"), library, program]
}

fn modules_in(folder: &Path, neighbours: &Neighbours<'_>) -> Vec<PathBuf> {
    struct Modules(Vec<PathBuf>);

    let list = |neighbours: &Neighbours<'_>| {
        let contents = Some(neighbours.contents(folder)).filter(|it| it.len() <= MOST_NEIGHBOURS);
        let paths = contents.into_iter().flat_map(|it| it.paths_in(folder));
        Modules(paths.filter(|path| path.extension().is_some_and(|it| it == "rs")).collect())
    };
    neighbours.remember(folder, list).0.clone()
}
