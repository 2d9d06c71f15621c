//! What has been asked about other files, and what the answers were.

use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::contents::{Entry, EntryKind};
use super::files::Files;

#[derive(Clone, Eq, Hash, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
pub enum Question {
    Kind(PathBuf),
    Text(PathBuf),
    Entries(PathBuf),
}

/// A question, with a digest of its answer.
#[derive(Clone, Eq, Hash, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
pub struct Answer {
    pub question: Question,
    pub digest: Digest,
}

/// Zero for what is absent.
#[derive(Clone, Copy, Default, Eq, Hash, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
pub struct Digest(u128);

#[derive(Default)]
pub struct Record {
    pub answers: Vec<Answer>,
    /// Those of the remembered values that were used.
    pub parts: Vec<Arc<Self>>,
}

impl Question {
    pub fn ask(&self, files: &dyn Files) -> Digest {
        match self {
            Self::Kind(path) => Digest::of_kind(files.kind(path)),
            Self::Text(path) => Digest::of_text(files.text(path).as_deref()),
            Self::Entries(folder) => Digest::of_entries(&files.contents(folder)),
        }
    }
}

impl Digest {
    pub fn of_kind(kind: Option<EntryKind>) -> Self {
        Self(kind.map_or(0, |kind| kind as u128 + 1))
    }

    pub fn of_text(text: Option<&str>) -> Self {
        text.map_or_else(Self::default, |text| Self::of_hash(blake3::hash(text.as_bytes())))
    }

    pub fn of_entries(entries: &[Entry]) -> Self {
        let mut bytes = Vec::new();
        for Entry { name, kind } in entries {
            bytes.extend_from_slice(name.as_encoded_bytes());
            bytes.extend([0, Self::of_kind(*kind).0 as u8]);
        }
        Self::of_hash(blake3::hash(&bytes))
    }

    fn of_hash(hash: blake3::Hash) -> Self {
        Self(u128::from_le_bytes(std::array::from_fn(|index| hash.as_bytes()[index])))
    }
}

impl Record {
    /// Each of its answers once and in order, unless there are more than `most`.
    pub fn flattened(&self, most: usize) -> Option<Vec<Answer>> {
        let (mut answers, mut seen) = (FxHashSet::default(), FxHashSet::default());
        let mut pending = vec![self];
        while let Some(record) = pending.pop() {
            for answer in &record.answers {
                answers.insert(answer);
                if answers.len() > most {
                    return None;
                }
            }
            let unseen = record.parts.iter().filter(|part| seen.insert(Arc::as_ptr(part)));
            pending.extend(unseen.map(Arc::as_ref));
        }
        let mut answers: Vec<_> = answers.into_iter().cloned().collect();
        answers.sort_unstable();
        Some(answers)
    }
}
