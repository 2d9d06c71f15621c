//! The stored form of the results in one folder.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::check::Checked;
use crate::neighbours::Answer;

pub type Key = [u8; blake3::OUT_LEN];

/// A result that is larger is quicker to find again than to carry around.
const LARGEST_RESULT: usize = 1 << 20;

/// The last result for each file of one folder. One file on disk for a folder spares most of the
/// system calls that one for each result would take.
#[derive(Default)]
pub struct Pack {
    content: Content,
    is_changed: bool,
}

#[derive(Default, Deserialize, Serialize)]
struct Content {
    by_name: BTreeMap<Vec<u8>, Stored>,
    /// What the results were told about other files, by its digest. Most of a folder shares one.
    records: BTreeMap<Key, Arc<[Answer]>>,
}

#[derive(Deserialize, Serialize)]
struct Stored {
    key: Key,
    record: Key,
    result: Vec<u8>,
}

impl Pack {
    /// Empty unless the bytes start with the digest of the rest.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let intact =
            bytes.split_first_chunk().filter(|(digest, rest)| blake3::hash(rest) == **digest);
        let content = intact.and_then(|(_, rest)| postcard::from_bytes(rest).ok());
        Self { content: content.unwrap_or_default(), is_changed: false }
    }

    pub fn changed_bytes(&mut self) -> Option<Vec<u8>> {
        if !self.is_changed {
            return None;
        }
        let used: FxHashSet<_> = self.content.by_name.values().map(|it| it.record).collect();
        self.content.records.retain(|digest, _| used.contains(digest));
        let bytes = postcard::to_allocvec(&self.content).ok()?;
        Some([blake3::hash(&bytes).as_bytes(), &bytes[..]].concat())
    }

    /// A result, and the answers about other files that it rests on.
    pub fn get(&self, name: &[u8], key: Key) -> Option<(Checked, Arc<[Answer]>)> {
        let stored = self.content.by_name.get(name).filter(|it| it.key == key)?;
        let answers = self.content.records.get(&stored.record)?;
        Some((postcard::from_bytes(&stored.result).ok()?, Arc::clone(answers)))
    }

    pub fn put(&mut self, name: &[u8], key: Key, checked: &Checked, answers: Vec<Answer>) {
        let result = postcard::to_allocvec(checked).ok().filter(|it| it.len() <= LARGEST_RESULT);
        if let Some((result, record)) = result.zip(postcard::to_allocvec(&answers).ok()) {
            let record = blake3::hash(&record).into();
            self.content.records.entry(record).or_insert_with(|| answers.into());
            self.content.by_name.insert(name.to_owned(), Stored { key, record, result });
            self.is_changed = true;
        }
    }
}
