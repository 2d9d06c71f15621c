//! Vetoes for names that reflection, a build file or native code may know by their spelling.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::resolution::Proposal;
use crate::names::{identifiers, mentions};
use crate::neighbours::{Neighbours, Sources};

/// A larger file is data.
const LARGEST_FILE: usize = 2 << 20;
const PROSE: [&str; 5] = ["md", "markdown", "rst", "adoc", "patch"];

/// The words of a project, by their hashes, as the files of one extension see them.
#[derive(Default)]
struct Words {
    /// Those in strings, and all those of files in other languages.
    quoted: FxHashSet<u64>,
    /// The others, each with the place in `files` of the only file that has it.
    in_code: FxHashMap<u64, Option<usize>>,
    files: Vec<PathBuf>,
}

/// For a member that only its own file can reach by name.
pub fn of_member(proposal: &Proposal<'_>) -> bool {
    is_quoted_here(proposal)
        || mentions(proposal.new, proposal.input.text()).next().is_some()
        || Words::around(proposal).quoted.contains(&hash(proposal.old))
}

/// In a class with bases, either name may be that of an inherited member too.
pub fn of_heirs_member(proposal: &Proposal<'_>) -> bool {
    let is_elsewhere = |name: &&str| {
        let words = Words::around(proposal);
        let only = words.in_code.get(&hash(name));
        only.is_some_and(|only| only.is_none_or(|file| words.files[file] != proposal.input.path))
    };
    of_member(proposal) || [proposal.old, proposal.new].iter().any(is_elsewhere)
}

pub fn is_quoted_here(proposal: &Proposal<'_>) -> bool {
    let mut strings = between_quotes(proposal.input.text());
    strings.any(|it| mentions(proposal.old, it).next().is_some())
}

/// More than the strings, whatever the language: comments may quote too.
fn between_quotes(text: &str) -> impl Iterator<Item = &str> {
    let blocks = ["\"\"\"", "`"].into_iter().flat_map(|it| text.split(it).skip(1).step_by(2));
    let in_lines = text.lines().flat_map(|line| {
        // An escaped quote would put the count out.
        let step =
            if line.contains('\\') || line.contains('\'') && line.contains('"') { 1 } else { 2 };
        let last = line.rfind(['"', '\'']).unwrap_or(0);
        line[..last].split(['"', '\'']).skip(1).step_by(step)
    });
    blocks.chain(in_lines)
}

fn hash(word: &str) -> u64 {
    std::hash::BuildHasher::hash_one(&FxBuildHasher, word)
}

impl Words {
    fn around(Proposal { input, neighbours, .. }: &Proposal<'_>) -> Arc<Self> {
        let (top, extension) = (neighbours.project_top(input.path), input.path.extension());
        let key = top.join("*").with_extension(extension.unwrap_or_default());
        neighbours.remember(&key, |neighbours| Self::read(neighbours, top, input.path))
    }

    fn read(neighbours: &Neighbours<'_>, top: PathBuf, like: &Path) -> Self {
        let files = Sources { neighbours, top }.index().files.clone();
        let mut words = Self::default();
        for (index, path) in files.iter().enumerate() {
            if path.extension().is_some_and(|own| PROSE.iter().any(|it| own == *it)) {
                continue;
            }
            let Some(text) = neighbours.text(path).filter(|it| it.len() <= LARGEST_FILE) else {
                continue;
            };
            if path.extension() != like.extension() {
                words.quoted.extend(identifiers(&text).map(hash));
                continue;
            }
            words.quoted.extend(between_quotes(&text).flat_map(identifiers).map(hash));
            for word in identifiers(&text) {
                let only = words.in_code.entry(hash(word)).or_insert(Some(index));
                *only = only.filter(|&it| it == index);
            }
        }
        Self { files, ..words }
    }
}
