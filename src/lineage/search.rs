//! Finds the file of a type where imports name namespaces rather than files.

use std::path::{Path, PathBuf};

use super::heading::{Heading, parts};
use super::table::Table;
use crate::neighbours::{EntryKind, Sources};
use crate::paths::is_within;

/// How many files are looked into that only their place speaks for.
const MOST_NEARBY: usize = 128;

pub struct Wanted<'w> {
    pub name: &'w str,
    /// The namespace, or the outer type, that an import or the name itself gives.
    qualifier: Vec<&'w str>,
    /// The namespaces whose names need no qualifier.
    open: Vec<String>,
    /// That of the file that wants it.
    namespace: Vec<&'w str>,
}

/// How far a base is sought.
#[derive(Clone, Copy, Eq, Hash, PartialEq)]
pub enum Reach {
    /// As far as it takes no listing of the whole project.
    Near,
    Far,
}

enum Place {
    OwnFolder,
    FoldersByNamespace,
    OtherRoots,
    FilesOfItsName,
    FoldersOfItsNamespace,
    FilesAround,
}

impl Place {
    const NEAR: [Self; 3] = [Self::OwnFolder, Self::FoldersByNamespace, Self::OtherRoots];
    /// These need a listing of the whole project.
    const FAR: [Self; 3] = [Self::FilesOfItsName, Self::FoldersOfItsNamespace, Self::FilesAround];
}

impl<'w> Wanted<'w> {
    /// `None` for a name without parts.
    pub fn new(heading: &'w Heading, written: &[&'w str]) -> Option<Self> {
        let (first, rest) = written.split_first()?;
        let import = heading.imports.iter().find(|it| it.alias.as_deref() == Some(first));
        let mut whole = match import {
            Some(it) => parts(&it.from).into_iter().chain(it.name.as_deref()).collect(),
            None => vec![*first],
        };
        whole.extend(rest);
        let wildcards = heading.imports.iter().filter(|it| it.alias.is_none());
        let own = parts(&heading.namespace);
        let enclosing = (0..=own.len()).rev().map(|length| own[..length].join("."));
        let open = enclosing.chain(wildcards.map(|it| parts(&it.from).join("."))).collect();
        Some(Self { name: whole.pop()?, qualifier: whole, open, namespace: own })
    }

    pub fn is_in(&self, other: &Heading) -> bool {
        let is_outer_type = |part: &&&str| other.declared.contains(**part);
        let outer_types = self.qualifier.iter().rev().take_while(is_outer_type).count();
        let is_seen_as = |length: usize| {
            let namespace = self.qualifier[..length].join(".");
            let below = |open: &String| parts(&format!("{open}.{namespace}")).join(".");
            self.open.iter().any(|open| below(open) == other.namespace)
        };
        let length = self.qualifier.len();
        other.declared.contains(self.name) && (length - outer_types..=length).any(is_seen_as)
    }

    /// Groups of files to look into, the likeliest first. Each is worked out only when asked for.
    pub fn places(
        &self,
        sources: &Sources<'_>,
        from: &Path,
        table: &Table,
        reach: Reach,
    ) -> impl Iterator<Item = Vec<PathBuf>> {
        let is_source = |path: &&PathBuf| {
            path.extension().is_some_and(|own| table.searched.iter().any(|it| own == it.as_str()))
        };
        let files_in = |folder: &Path| {
            let stem = folder.join(self.name);
            Vec::from_iter(table.searched.iter().map(|it| stem.with_extension(it)))
        };
        let folder = from.parent().unwrap_or(from);
        let is_in_library =
            table.is_in_library(&[&self.qualifier[..], &[self.name]].concat().join("."));
        let far = if is_in_library || reach == Reach::Near { &[][..] } else { &Place::FAR };
        Place::NEAR.iter().chain(far).map(move |place| match place {
            Place::OwnFolder => files_in(folder),
            Place::FoldersByNamespace => {
                let others =
                    self.folders_by_namespace(folder).into_iter().filter(|it| it != folder);
                others.flat_map(|it| files_in(&it)).collect()
            }
            Place::OtherRoots if is_in_library || self.namespace.is_empty() => Vec::new(),
            Place::OtherRoots => {
                self.in_other_roots(sources, folder).iter().flat_map(|it| files_in(it)).collect()
            }
            Place::FilesOfItsName => {
                let index = sources.index();
                let stems = [self.name].into_iter().chain(self.qualifier.last().copied());
                stems.flat_map(|it| index.with_stem(it)).filter(is_source).cloned().collect()
            }
            Place::FoldersOfItsNamespace => {
                let index = sources.index();
                let open = self.open.iter().filter_map(|it| it.rsplit('.').next());
                let folders = self.qualifier.last().copied().into_iter().chain(open);
                let files = folders.flat_map(|it| index.in_folders_called(it)).filter(is_source);
                files.take(MOST_NEARBY).cloned().collect()
            }
            Place::FilesAround => {
                let index = sources.index();
                let at = index.files.partition_point(|it| it.as_os_str() < from.as_os_str());
                let (before, after) = index.files.split_at(at);
                let before = before.iter().rev().filter(is_source).take(MOST_NEARBY / 2);
                before
                    .chain(after.iter().filter(is_source).take(MOST_NEARBY / 2))
                    .cloned()
                    .collect()
            }
        })
    }

    /// Where it would lie if folders mirror namespaces, as far as they do for the `own` folder.
    fn folders_by_namespace(&self, own: &Path) -> Vec<PathBuf> {
        let Some((root, outer)) = self.root(own) else { return Vec::new() };
        let folder_of = |namespace: &Vec<&str>| {
            Some(root.join(PathBuf::from_iter(namespace.strip_prefix(outer)?)))
        };
        self.namespaces().iter().filter_map(folder_of).collect()
    }

    /// The same for the roots beside its own. Those mirror all of a namespace, as `src/main/java`
    /// does beside `src/test/java`, or are called after the start of one, as `Shop.Core` is.
    fn in_other_roots(&self, sources: &Sources<'_>, own: &Path) -> Vec<PathBuf> {
        let Some((root, outer)) = self.root(own) else { return Vec::new() };
        let (sets, last) = match root.parent().zip(root.file_name()) {
            Some((set, last)) if outer.is_empty() => (set.parent(), Path::new(last)),
            _ => (root.parent(), Path::new("")),
        };
        let Some(sets) = sets.filter(|it| is_within(it, &sources.top)) else { return Vec::new() };
        let (namespaces, contents) = (self.namespaces(), sources.neighbours.contents(sets));
        let names = contents.iter().filter(|it| it.kind == Some(EntryKind::Folder));
        let names = names.filter_map(|it| it.name.to_str()).filter(|it| !it.starts_with('.'));
        let folders = names.take(MOST_NEARBY).flat_map(|name| {
            let start = if outer.is_empty() { Vec::new() } else { parts(name) };
            let rests = namespaces.iter().filter_map(move |it| it.strip_prefix(&start[..]));
            rests.map(move |rest| sets.join(name).join(last).join(PathBuf::from_iter(rest)))
        });
        folders.take(MOST_NEARBY).collect()
    }

    /// The folder below which `own` mirrors its namespace, and the parts that it does not mirror.
    fn root<'p>(&self, own: &'p Path) -> Option<(&'p Path, &[&'w str])> {
        let pairs = own.iter().rev().zip(self.namespace.iter().rev());
        let mirrored = pairs.take_while(|(folder, part)| folder == *part).count();
        Some((own.ancestors().nth(mirrored)?, &self.namespace[..self.namespace.len() - mirrored]))
    }

    /// Those that it may be in.
    fn namespaces(&self) -> Vec<Vec<&str>> {
        match self.qualifier[..] {
            [] => self.open.iter().map(|it| parts(it)).collect(),
            _ => vec![self.qualifier.clone()],
        }
    }
}
