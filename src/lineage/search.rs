//! Finds the file of a type where imports name namespaces rather than files.

use std::path::{Path, PathBuf};

use super::heading::{Heading, parts};
use crate::neighbours::Sources;

/// How many files are looked into that only their place speaks for.
const MOST_NEARBY: usize = 128;

pub struct Wanted<'w> {
    pub name: &'w str,
    /// The namespace, or the outer type, that an import or the name itself gives.
    qualifier: Vec<&'w str>,
    /// The namespaces whose names need no qualifier.
    open: Vec<String>,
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
        Some(Self { name: whole.pop()?, qualifier: whole, open })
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
        extensions: &[String],
    ) -> impl Iterator<Item = Vec<PathBuf>> {
        let is_source = |path: &&PathBuf| {
            path.extension().is_some_and(|own| extensions.iter().any(|it| own == it.as_str()))
        };
        (0..4).map(move |step| match step {
            0 => extensions
                .iter()
                .map(|it| from.with_file_name(self.name).with_extension(it))
                .collect(),
            1 => {
                let index = sources.index();
                let stems = [self.name].into_iter().chain(self.qualifier.last().copied());
                stems.flat_map(|it| index.with_stem(it)).filter(is_source).cloned().collect()
            }
            2 => {
                let index = sources.index();
                let open = self.open.iter().filter_map(|it| it.rsplit('.').next());
                let folders = self.qualifier.last().copied().into_iter().chain(open);
                let files = folders.flat_map(|it| index.in_folders_called(it)).filter(is_source);
                files.take(MOST_NEARBY).cloned().collect()
            }
            _ => {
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
}
