//! `suspicious/import-case`: an import that finds its file only where case is ignored.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::neighbours::Neighbours;
use crate::notation::{Globs, List, Pattern};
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

/// The names in a folder, by their lower case. Asking for a file by its name would not do, since
/// the file system may ignore case too.
struct Names(FxHashMap<String, Vec<String>>);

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
        let mut folders = importer.ancestors().skip(1);
        let own = folders.next();
        let above = folders.take_while(|it| top.as_ref().is_some_and(|top| it.starts_with(top)));
        let stem = importer.file_stem().unwrap_or_default().to_string_lossy();
        let within = |folder: &Path| {
            let further = self.roots.iter().map(|it| folder.join(it.replace("{stem}", &stem)));
            Vec::from_iter([folder.to_owned()].into_iter().chain(further))
        };
        own.into_iter().chain(above).flat_map(within).collect()
    }

    /// The path as the disk spells it, if it leads to something.
    fn find(&self, root: &Path, written: &str, neighbours: &Neighbours<'_>) -> Option<String> {
        let separator = self.separator.unwrap_or('/');
        let (mut folder, mut spelt) = (root.to_owned(), String::with_capacity(written.len()));
        let mut parts = written.split(separator).peekable();
        while let Some(part) = parts.next() {
            let is_last = parts.peek().is_none();
            match part {
                ".." => spelt.push_str(folder.pop().then_some(part)?),
                "" if self.separator.is_some() => folder.pop().then_some(())?,
                "" | "." => spelt.push_str(part),
                _ => {
                    let found = self.entry(&Names::of(&folder, neighbours), part, is_last)?;
                    folder.push(&found);
                    spelt.push_str(&found);
                }
            }
            spelt.extend((!is_last).then_some(separator));
        }
        Some(spelt)
    }

    fn entry(&self, names: &Names, part: &str, is_last: bool) -> Option<String> {
        let is_known =
            |(_, own): &(&str, &str)| is_last && self.extensions.iter().any(|it| it == own);
        let stem = part.rsplit_once('.').filter(is_known).map_or(part, |(stem, _)| stem);
        let extended = self.extensions.iter().filter(|_| is_last).map(|it| format!("{stem}.{it}"));
        let forms = [part.to_owned()].into_iter().chain(extended);
        let mut near = None;
        for (form, index) in forms.zip(0..) {
            let Some(found) = names.0.get(&form.to_ascii_lowercase()) else { continue };
            if found.contains(&form) {
                return Some(part.to_owned());
            }
            let kept = if index == 0 { part.len() } else { stem.len() };
            near.get_or_insert_with(|| [&found[0][..kept], &part[kept..]].concat());
        }
        near
    }
}

impl Names {
    fn of(folder: &Path, neighbours: &Neighbours<'_>) -> Arc<Self> {
        neighbours.remember(folder, |neighbours| {
            let mut names = FxHashMap::<_, Vec<_>>::default();
            for name in
                neighbours.entries(folder).into_iter().filter_map(|it| it.name.into_string().ok())
            {
                names.entry(name.to_ascii_lowercase()).or_default().push(name);
            }
            Self(names)
        })
    }
}
