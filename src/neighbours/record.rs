//! What has been asked about other files, and what the answers were.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::contents::{Entry, EntryKind};

/// What is asked of a path.
#[derive(Clone, Copy, Eq, Hash, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
pub enum Question {
    Kind,
    Text,
    Contents,
    /// Which files a project has. This stands for the contents of all its folders.
    Index,
}

#[derive(Clone, Deserialize, Serialize)]
pub struct Answer {
    pub question: Question,
    pub path: PathBuf,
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

impl Answer {
    /// A path would be compared part by part, which takes much longer.
    fn key(&self) -> (Question, &OsStr, Digest) {
        (self.question, self.path.as_os_str(), self.digest)
    }
}

impl Digest {
    pub fn of_kind(kind: Option<EntryKind>) -> Self {
        Self(kind.map_or(0, |kind| kind as u128 + 1))
    }

    pub fn of_text(text: Option<&str>) -> Self {
        text.map_or_else(Self::default, |text| Self::of(text.as_bytes()))
    }

    pub fn of_entries(entries: &[Entry]) -> Self {
        let mut bytes = Vec::new();
        for Entry { name, kind } in entries {
            bytes.extend_from_slice(name.as_encoded_bytes());
            bytes.extend([0, Self::of_kind(*kind).0 as u8]);
        }
        Self::of(&bytes)
    }

    pub fn of_paths(paths: &[PathBuf]) -> Self {
        let each = Vec::from_iter(paths.iter().map(|it| it.as_os_str().as_encoded_bytes()));
        Self::of(&each.join(&0))
    }

    fn of(bytes: &[u8]) -> Self {
        let hash = blake3::hash(bytes);
        Self(u128::from_le_bytes(std::array::from_fn(|index| hash.as_bytes()[index])))
    }
}

impl Record {
    /// Each of its answers once and in order, unless there are more than `most`.
    pub fn flattened(&self, most: usize) -> Option<Vec<Answer>> {
        let (mut all, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![self]);
        while let Some(record) = pending.pop() {
            all.extend(&record.answers);
            let unseen = record.parts.iter().filter(|part| seen.insert(Arc::as_ptr(part)));
            pending.extend(unseen.map(Arc::as_ref));
        }
        all.sort_unstable_by_key(|it| it.key());
        all.dedup_by_key(|it| it.key());
        (all.len() <= most).then(|| all.into_iter().cloned().collect())
    }
}
