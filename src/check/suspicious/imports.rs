//! `suspicious/import-case`: an import that finds its file only where case is ignored.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;

use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::neighbours::{Contents, Neighbours};
use crate::notation::{Globs, List, Pattern};
use crate::paths::{folder_and_name, folders_around, is_within};
use crate::source::Span;

pub const RULE: Rule = Rule::known("suspicious/import-case");

/// One form of import that names a file by its path.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Import {
    /// Its first group is the path.
    pattern: Pattern,
    #[serde(default)]
    needs: List<String>,
    /// What parts the folders in place of `/`. An empty part then leads up.
    separator: Option<char>,
    /// Those that the path may leave out, or write one for another.
    #[serde(default)]
    extensions: List<String>,
    /// Further folders that the path may start in. `{stem}` is that of the importing file.
    #[serde(default)]
    roots: List<String>,
    /// Whether the same goes for each folder above, as far as the top of the project.
    #[serde(default)]
    upwards: bool,
    /// Paths that the system has files for.
    #[serde(default)]
    except: Globs,
}

/// The folder that a path leads to. Asking for a file by its name would not do, since the file
/// system may ignore case too.
struct Reached {
    /// The way there, as the disk spells it.
    spelt: String,
    contents: Arc<Contents>,
}

impl Import {
    pub fn check(&self, scene: &Scene<'_, '_>) -> Vec<Violation> {
        let has =
            |it: &String| memchr::memmem::find(scene.text.as_bytes(), it.as_bytes()).is_some();
        if !self.needs.is_empty() && !self.needs.iter().any(has) {
            return Vec::new();
        }
        let neighbours = scene.pleading.witness.neighbours();
        let roots = std::cell::LazyCell::new(|| self.roots(scene.context.input.path, neighbours));
        let violation = |written: &str| {
            let mut near = None;
            for found in roots.iter().filter_map(|root| self.find(root, written, neighbours)) {
                (found != written).then_some(())?;
                near.get_or_insert(found);
            }
            let (meant, span) = (near?, Span::of(written, scene.text));
            // The path itself is a string, so look at what stands before it.
            let line = scene.context.input.source.line_at(span.start).trimmed(scene.text);
            let is_live = scene.facts.comment_at(span.start).is_none() && scene.is_code(line.start);
            let lead =
                scene.text[..span.start as usize].trim_end_matches(['"', '\'', '/', '.', '<']);
            if !is_live
                || !scene.is_code(lead.len().saturating_sub(1) as u32)
                || self.except.matches(written, false)
            {
                return None;
            }
            let message =
                format!("`{written}` is spelt `{meant}` on disk, so this fails where case counts");
            Some(Violation {
                suggestion: Some(meant),
                ..Violation::new(RULE, span, written, message)
            })
        };
        self.pattern.words(scene.text).filter_map(violation).collect()
    }

    fn roots(&self, importer: &Path, neighbours: &Neighbours<'_>) -> Vec<PathBuf> {
        let top = self.upwards.then(|| neighbours.project_top(importer));
        let mut folders = folders_around(importer);
        let own = folders.next();
        let above = folders.take_while(|it| top.as_ref().is_some_and(|top| is_within(it, top)));
        let stem = importer.file_stem().unwrap_or_default().to_string_lossy();
        let within = |folder: &Path| {
            let further = self.roots.iter().map(|it| folder.join(it.replace("{stem}", &stem)));
            Vec::from_iter([folder.to_owned()].into_iter().chain(further))
        };
        own.into_iter().chain(above).flat_map(within).collect()
    }

    /// The path as the disk spells it, if it leads to something.
    fn find(&self, root: &Path, written: &str, neighbours: &Neighbours<'_>) -> Option<String> {
        let (mut start, mut rest) = (root, written);
        while let Some((part, after)) = rest.split_once(self.separator()).filter(|it| is_dots(it.0))
        {
            (start, rest) =
                (if self.leads_up(part) { folder_and_name(start)?.0 } else { start }, after);
        }
        let name = rest.rsplit(self.separator()).next()?;
        let way = &rest[..rest.len() - name.len()];
        // Many files import from the same few folders.
        let key = [start.as_os_str(), way.as_ref()].join(OsStr::new("\0"));
        let reached = neighbours.remember(key.as_ref(), |it| self.follow(start, way, it));
        let Reached { spelt, contents } = Option::as_ref(&reached)?;
        let stem = if is_dots(name) { name } else { self.entry(contents, name)? };
        Some([&written[..written.len() - rest.len()], spelt, stem, &name[stem.len()..]].concat())
    }

    /// Each part of `way` ends in a separator.
    fn follow(&self, start: &Path, way: &str, neighbours: &Neighbours<'_>) -> Option<Reached> {
        let (mut folder, mut spelt) = (start.to_owned(), String::with_capacity(way.len()));
        for part in way.split_terminator(self.separator()) {
            if is_dots(part) {
                (!self.leads_up(part) || folder.pop()).then_some(())?;
                spelt.push_str(part);
            } else {
                let contents = neighbours.contents(&folder);
                let found =
                    closest(contents.called_like(part).filter_map(|it| it.name.to_str()), part)?;
                folder.push(found);
                spelt.push_str(found);
            }
            spelt.push(self.separator());
        }
        Some(Reached { spelt, contents: neighbours.contents(&folder) })
    }

    /// How the disk spells `name`, or its stem where the extension is another.
    fn entry<'c>(&self, contents: &'c Contents, name: &str) -> Option<&'c str> {
        let is_known = |own: &str| self.extensions.iter().any(|it| it.eq_ignore_ascii_case(own));
        let has_extension = |(_, own): &(&str, &str)| self.extensions.iter().any(|it| it == own);
        let stem = name.rsplit_once('.').filter(has_extension).map_or(name, |(stem, _)| stem);
        let alike = contents.starting_like(stem).filter_map(|it| it.name.to_str());
        let spellings = alike.filter_map(|own| {
            if own.eq_ignore_ascii_case(name) {
                return Some(own);
            }
            let (own, extension) = own.split_at(stem.len());
            is_known(extension.strip_prefix('.')?).then_some(own)
        });
        closest(spellings, name)
    }

    fn separator(&self) -> char {
        self.separator.unwrap_or('/')
    }

    fn leads_up(&self, part: &str) -> bool {
        part == ".." || (part.is_empty() && self.separator.is_some())
    }
}

/// Whether a part of a path names nothing in its folder.
fn is_dots(part: &str) -> bool {
    matches!(part, "" | "." | "..")
}

/// One that `written` starts with, or else the first.
fn closest<'s>(spellings: impl Iterator<Item = &'s str>, written: &str) -> Option<&'s str> {
    spellings.min_by_key(|it| !written.starts_with(it))
}
