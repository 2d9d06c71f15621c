//! What `.gitattributes` says about generated files.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use rustc_hash::FxHashMap;

use super::paths::is_repository_root;
use crate::sync::Mutex;

const ATTRIBUTE: &str = "linguist-generated";

/// The patterns of the files at and above a folder, innermost first.
type Chain = Vec<Arc<Gitignore>>;

#[derive(Default)]
pub struct Attributes(Mutex<FxHashMap<PathBuf, Chain>>);

impl Attributes {
    /// Whether the file at the absolute `path` is marked as generated, or as not generated.
    pub fn is_generated(&self, path: &Path) -> Option<bool> {
        let chain = chain(path.parent()?, &mut self.0.lock());
        let mut verdicts = chain.iter().map(|patterns| patterns.matched(path, false));
        verdicts.find(|verdict| !verdict.is_none()).map(|verdict| verdict.is_ignore())
    }
}

fn chain(folder: &Path, known: &mut FxHashMap<PathBuf, Chain>) -> Chain {
    if let Some(chain) = known.get(folder) {
        return chain.clone();
    }
    let above =
        folder.parent().filter(|_| !is_repository_root(folder)).map(|parent| chain(parent, known));
    let chain: Chain =
        patterns(folder).map(Arc::new).into_iter().chain(above.unwrap_or_default()).collect();
    known.insert(folder.to_owned(), chain.clone());
    chain
}

/// The patterns match as those of `.gitignore` do, so marking is "ignoring" and unmarking is `!`.
fn patterns(folder: &Path) -> Option<Gitignore> {
    let path = Some(folder.join(".gitattributes")).filter(|path| path.is_file())?;
    let text = String::from_utf8_lossy(&fs::read(path).ok()?).into_owned();
    let mut builder = GitignoreBuilder::new(folder);
    for line in text.trim_start_matches('\u{feff}').lines().filter(|line| line.contains(ATTRIBUTE))
    {
        let mut words = line.split_whitespace();
        let pattern = words.next().filter(|pattern| !pattern.starts_with(['#', '!']));
        let sign = words.rev().find_map(|word| match word.split_once(ATTRIBUTE)? {
            ("-", "") | ("", "=false") => Some("!"),
            ("", value) if value.is_empty() || value.starts_with('=') => Some(""),
            _ => None,
        });
        if let Some((sign, pattern)) = sign.zip(pattern) {
            // Git passes over a bad pattern too.
            let _ = builder.add_line(None, &[sign, pattern].concat());
        }
    }
    builder.build().ok()
}
