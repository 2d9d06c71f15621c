//! What has been asked about other files, and what the answers were.

use std::ffi::OsStr;
use std::hash::{Hash, Hasher};
use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::digest::Digest;

/// What is asked of a path.
#[derive(Clone, Copy, Eq, Hash, PartialEq, Deserialize, Serialize)]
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

impl PartialEq for Answer {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Answer {}

impl Hash for Answer {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.key().hash(hasher);
    }
}

impl Record {
    /// Its answers and those of its parts. Some may be the same.
    pub fn flattened(&self) -> Vec<&Answer> {
        let (mut all, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![self]);
        while let Some(record) = pending.pop() {
            all.extend(&record.answers);
            let unseen = record.parts.iter().filter(|part| seen.insert(Arc::as_ptr(part)));
            pending.extend(unseen.map(Arc::as_ref));
        }
        all
    }
}
