//! From the name of a base to its declaration, and on to the bases of that.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::heading::{DEFAULT, Heading, parts};
use super::outline::{Outline, Shape};
use super::search::{Reach, Wanted};
use super::table::{Lineage, Request};
use crate::facts::DeclarationId;
use crate::neighbours::{Sources, distance};
use crate::source::Source;
use crate::syntax::{self, Input, Surroundings};

/// How many times one walk may look for a name in a file. This ends circles and endless chains.
const MOST_STEPS: usize = 2048;
const DEEPEST_IMPORT: usize = 32;

#[derive(Clone)]
pub struct File {
    pub path: PathBuf,
    pub heading: Arc<Heading>,
}

#[derive(Clone)]
pub struct Type {
    pub file: File,
    pub outline: Arc<Outline>,
    pub id: DeclarationId,
}

/// The files of a project as one of them sees them, whose own text may not be saved.
pub struct View<'v> {
    pub lineage: &'v Lineage,
    pub language: &'v str,
    pub input: Input<'v>,
    pub sources: Sources<'v>,
    pub own: (File, Arc<Outline>),
}

struct Walk<'w> {
    view: &'w View<'w>,
    reach: Reach,
    asked: FxHashSet<(OsString, String, Option<DeclarationId>)>,
}

impl Type {
    pub fn shape(&self) -> &Shape {
        &self.outline.types[&self.id]
    }
}

impl View<'_> {
    /// The type `id` of the file itself, followed by all that it descends from.
    pub fn line_of(&self, id: DeclarationId, reach: Reach) -> Vec<Type> {
        let (file, outline) = self.own.clone();
        let own = outline.types.contains_key(&id).then_some(Type { file, outline, id });
        let (mut line, mut walk) =
            (Vec::from_iter(own), Walk { view: self, reach, asked: FxHashSet::default() });
        let mut done = 0;
        while let Some(heir) = line.get(done).cloned() {
            let Shape { name, bases, is_reopened, .. } = heir.shape();
            for written in bases.iter().chain(is_reopened.then_some(name)) {
                for base in walk.resolve(&heir.file, &parts(written), Some(heir.id), 0) {
                    let is_new =
                        line.iter().all(|it| (it.id, &it.file.path) != (base.id, &base.file.path));
                    line.extend(is_new.then_some(base));
                }
            }
            done += 1;
        }
        line
    }

    /// Where a type need not name its interfaces: one of this package, or of one that the file
    /// imports, which has the method.
    pub fn interface_with(&self, method: &str) -> Option<Type> {
        let own = &self.own.0;
        let modules = ["."].into_iter().chain(own.heading.imports.iter().map(|it| &*it.from));
        let files = modules.flat_map(|module| self.locate(module, own));
        files.filter(|it| it.heading.declared.contains(method)).find_map(|file| {
            let outline = self.outline(&file);
            let has =
                |it: &Shape| it.is_interface && it.member(&self.lineage.table, method).is_some();
            let id = outline.types.iter().filter(|it| has(it.1)).map(|it| *it.0).min()?;
            Some(Type { file, outline, id })
        })
    }

    pub fn locate(&self, module: &str, importer: &File) -> Vec<File> {
        struct Located(Vec<PathBuf>);
        let Some((locator, folder)) = self.lineage.locator.zip(importer.path.parent()) else {
            return Vec::new();
        };
        let key = self.key(&folder.join(format!("\0{module}")));
        let located = self.sources.neighbours.remember(&key, |neighbours| {
            let sources = &Sources { neighbours, top: self.sources.top.clone() };
            let is_in_library = self.lineage.table.is_in_library(module);
            Located(locator(&Request { module, folder, sources, is_in_library }))
        });
        located.0.iter().filter_map(|path| self.file(path)).collect()
    }

    fn file(&self, path: &Path) -> Option<File> {
        if path == self.own.0.path {
            return Some(self.own.0.clone());
        }
        let heading = self.sources.neighbours.remember(&self.key(path), |neighbours| {
            let is_own = Sources { neighbours, top: self.sources.top.clone() }.has(path);
            let text = is_own.then(|| neighbours.text(path)).flatten()?;
            Some(Arc::new(Heading::new(&self.lineage.table, &text)))
        });
        Some(File { path: path.to_owned(), heading: Option::clone(&heading)? })
    }

    pub fn outline(&self, File { path, .. }: &File) -> Arc<Outline> {
        if *path == self.own.0.path {
            return Arc::clone(&self.own.1);
        }
        self.sources.neighbours.remember(&self.key(path), |neighbours| {
            let source = &Source::new(neighbours.text(path).unwrap_or_default());
            let surroundings = &Surroundings { is_outlined: true, ..Surroundings::default() };
            let input = Input { path, source, surroundings, ..self.input };
            let Ok(facts) = syntax::extract_to(syntax::Depth::Names, &input) else {
                return Outline::default();
            };
            let table = &self.lineage.table;
            let outline =
                Outline::new(table, &facts, source.text()).with_functions(table, &facts, source);
            facts.recycle();
            outline
        })
    }

    /// What is remembered of a path depends on the language that reads it, and on the project.
    fn key(&self, path: &Path) -> PathBuf {
        let parts = [OsStr::new(self.language), self.sources.top.as_os_str(), path.as_os_str()];
        parts.join(OsStr::new("\0")).into()
    }
}

impl Walk<'_> {
    /// The types that `name` means in `file`. No type is its own base, so `heir` is none of them.
    fn resolve(
        &mut self,
        file: &File,
        name: &[&str],
        heir: Option<DeclarationId>,
        depth: usize,
    ) -> Vec<Type> {
        let is_spent = self.asked.len() >= MOST_STEPS || depth > DEEPEST_IMPORT;
        let question = (file.path.clone().into(), name.join("."), heir);
        let Some((first, last)) = name.first().zip(name.last()) else { return Vec::new() };
        if is_spent || !self.asked.insert(question) {
            return Vec::new();
        }
        let mut found = Vec::new();
        if file.heading.declared.contains(*first) {
            found = self.declared(file, last);
            found.retain(|it| Some(it.id) != heir);
        }
        if found.iter().all(|it| it.shape().is_reopened) {
            found.extend(match self.view.lineage.locator {
                Some(_) => self.imported(file, name, depth + 1),
                None => self.searched(file, name),
            });
        }
        found
    }

    fn declared(&self, file: &File, name: &str) -> Vec<Type> {
        const MOST_NAMESAKES: usize = 16;
        let outline = self.view.outline(file);
        let ids = outline.called(name).iter().take(MOST_NAMESAKES);
        ids.map(|&id| Type { file: file.clone(), outline: Arc::clone(&outline), id }).collect()
    }

    fn imported(&mut self, file: &File, name: &[&str], depth: usize) -> Vec<Type> {
        let imports = file.heading.imports.iter();
        let by_name = imports.clone().filter_map(|import| {
            let is_other =
                |it: &str| it.starts_with(char::is_alphabetic) && !it.starts_with(name[0]);
            let alias = import.alias.as_ref().filter(|it| !is_other(it))?;
            let rest = name.strip_prefix(&parts(alias)[..])?;
            Some((import, import.name.as_deref().into_iter().chain(rest.iter().copied()).collect()))
        });
        let wildcards = imports.filter(|it| it.alias.is_none()).map(|it| (it, name.to_vec()));
        let ways: Vec<(_, Vec<&str>)> = by_name.chain(wildcards).collect();
        for (import, rest) in ways {
            let rest = if rest.is_empty() { vec![DEFAULT] } else { rest };
            let inner_modules = if self.view.lineage.table.submodules { rest.len() } else { 1 };
            for (modules, name) in (0..inner_modules).map(|count| rest.split_at(count)) {
                let module = modules.iter().fold(import.from.clone(), |outer, inner| {
                    [&*outer, if outer.ends_with('.') { "" } else { "." }, inner].concat()
                });
                let files = if module.is_empty() {
                    vec![file.clone()]
                } else {
                    self.view.locate(&module, file)
                };
                let mut found = files.iter().map(|it| self.resolve(it, name, None, depth));
                if let Some(found) = found.find(|it| !it.is_empty()) {
                    return found;
                }
            }
        }
        Vec::new()
    }

    /// Of several files that declare it, the nearest.
    fn searched(&self, file: &File, name: &[&str]) -> Vec<Type> {
        let View { lineage, sources, .. } = self.view;
        let Some(wanted) = Wanted::new(&file.heading, name) else { return Vec::new() };
        for paths in wanted.places(sources, &file.path, &lineage.table, self.reach) {
            let others =
                paths.iter().filter(|it| **it != file.path).filter_map(|it| self.view.file(it));
            let fitting: Vec<_> = others.filter(|it| wanted.is_in(&it.heading)).collect();
            let least = fitting.iter().map(|it| distance(&it.path, &file.path)).min();
            let nearest = fitting.iter().filter(|it| Some(distance(&it.path, &file.path)) == least);
            let found: Vec<_> = nearest.flat_map(|it| self.declared(it, wanted.name)).collect();
            if !found.is_empty() {
                return found;
            }
        }
        Vec::new()
    }
}
