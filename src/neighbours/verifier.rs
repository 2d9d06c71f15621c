//! Asks the questions of an earlier run again.

use std::ffi::OsString;
use std::path::Path;

use rustc_hash::FxHashMap;

use super::digest::Digest;
use super::record::{Answer, Question};
use super::snapshot::{Neighbours, Snapshot};
use super::sources::Sources;
use crate::sync::Mutex;

/// It asks each only once, so it is for one snapshot.
#[derive(Default)]
pub struct Verifier(Mutex<FxHashMap<Question, FxHashMap<OsString, Digest>>>);

impl Verifier {
    /// Whether the same answer would be given now.
    pub fn confirms(&self, answer: &Answer, snapshot: &Snapshot) -> bool {
        let Answer { question, path, digest } = answer;
        let known = self.0.lock().entry(*question).or_default().get(path.as_os_str()).copied();
        let current = known.unwrap_or_else(|| {
            let current = ask(*question, path, &snapshot.neighbours());
            self.0.lock().entry(*question).or_default().insert(path.into(), current);
            current
        });
        current == *digest
    }
}

fn ask(question: Question, path: &Path, neighbours: &Neighbours<'_>) -> Digest {
    let files = neighbours.files();
    match question {
        Question::Kind => Digest::of_kind(files.kind(path)),
        Question::Text => Digest::of_text(files.text(path).as_deref()),
        Question::Contents => Digest::of_entries(&files.contents(path)),
        Question::Index => Sources { neighbours, top: path.to_owned() }.index().digest,
    }
}
