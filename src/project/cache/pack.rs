//! The stored form of the results in one folder.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use serde_bytes::{ByteBuf, Bytes};

use crate::check::Checked;
use crate::neighbours::{Answer, Digest};
use crate::sync::Mutex;

/// A result that is larger is quicker to find again than to carry around.
const LARGEST_RESULT: usize = 1 << 20;
/// One that rests on more of its neighbours is as quick to find again as to confirm.
const MOST_ANSWERS: usize = 1024;

/// The last result for each file of one folder. One file on disk for a folder spares most of the
/// system calls that one for each result would take.
pub struct Pack {
    earlier: Results,
    /// Whether each answer among those still holds.
    verdicts: Vec<OnceLock<bool>>,
    new: Mutex<Results>,
}

#[derive(Default, Deserialize, Serialize)]
struct Results {
    by_name: BTreeMap<ByteBuf, Stored>,
    /// What they were told about other files. The files of a folder ask much the same.
    answers: IndexSet<Answer, FxBuildHasher>,
}

#[derive(Deserialize, Serialize)]
struct Stored {
    key: Digest,
    /// The places of those that it rests on.
    answers: Vec<usize>,
    result: ByteBuf,
}

impl Pack {
    /// Empty unless the bytes start with the digest of the rest.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let intact = bytes.split_first_chunk().filter(|(own, rest)| Digest::of(rest).0 == **own);
        let earlier: Results =
            intact.and_then(|(_, rest)| postcard::from_bytes(rest).ok()).unwrap_or_default();
        let verdicts = vec![OnceLock::new(); earlier.answers.len()];
        Self { earlier, verdicts, new: Mutex::default() }
    }

    pub fn is_changed(&self) -> bool {
        !self.new.lock().by_name.is_empty()
    }

    pub fn to_bytes(&self) -> Option<Vec<u8>> {
        let mut all = self.new.lock();
        for (name, Stored { key, answers, result }) in &self.earlier.by_name {
            if !all.by_name.contains_key(name) {
                let answers = answers.iter().map(|&it| self.earlier.answers.get_index(it));
                all.insert(name, *key, answers.collect::<Option<_>>()?, result.to_vec());
            }
        }
        let bytes = postcard::to_allocvec(&*all).ok()?;
        Some([&Digest::of(&bytes).0, &bytes[..]].concat())
    }

    /// The earlier result, if each answer that it rests on still `holds`.
    pub fn get(
        &self,
        name: &[u8],
        key: Digest,
        holds: impl Fn(&Answer) -> bool,
    ) -> Option<Checked> {
        let stored = self.earlier.by_name.get(Bytes::new(name)).filter(|it| it.key == key)?;
        let is_confirmed = |&place: &usize| {
            let answer = self.earlier.answers.get_index(place);
            answer.is_some_and(|it| *self.verdicts[place].get_or_init(|| holds(it)))
        };
        stored
            .answers
            .iter()
            .all(is_confirmed)
            .then(|| postcard::from_bytes(&stored.result).ok())?
    }

    pub fn put(&self, name: &[u8], key: Digest, answers: Vec<&Answer>, checked: &Checked) {
        let result = postcard::to_allocvec(checked).ok().filter(|it| it.len() <= LARGEST_RESULT);
        if let Some(result) = result {
            self.new.lock().insert(name, key, answers, result);
        }
    }
}

impl Results {
    fn insert(&mut self, name: &[u8], key: Digest, answers: Vec<&Answer>, result: Vec<u8>) {
        let known = self.answers.len();
        let place = |it: &Answer| {
            self.answers.get_index_of(it).unwrap_or_else(|| self.answers.insert_full(it.clone()).0)
        };
        let mut answers = Vec::from_iter(answers.into_iter().map(place));
        answers.sort_unstable();
        answers.dedup();
        // Serde writes no path that is not Unicode, and one would spoil the whole pack.
        let is_writable = self.answers[known..].iter().all(|it| it.path.to_str().is_some());
        if is_writable && answers.len() <= MOST_ANSWERS {
            self.by_name
                .insert(name.to_vec().into(), Stored { key, answers, result: result.into() });
        } else {
            self.answers.truncate(known);
        }
    }
}
