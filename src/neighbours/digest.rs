//! A few bytes that tell whether something has changed.

use std::fmt;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_128;

use super::contents::{Entry, EntryKind};

/// Zeros for what is absent. It is quick rather than proof against forgery, which would win no
/// more than a suppression comment does.
#[derive(Clone, Copy, Default, Eq, Hash, PartialEq, Deserialize, Serialize)]
pub struct Digest(#[serde(with = "serde_bytes")] pub [u8; 16]);

impl Digest {
    pub fn of(bytes: &[u8]) -> Self {
        Self(xxh3_128(bytes).to_le_bytes())
    }

    pub(super) fn of_kind(kind: Option<EntryKind>) -> Self {
        Self([code(kind); 16])
    }

    pub(super) fn of_text(text: Option<&str>) -> Self {
        text.map_or_else(Self::default, |text| Self::of(text.as_bytes()))
    }

    pub(super) fn of_entries(entries: &[Entry]) -> Self {
        let mut bytes = Vec::new();
        for Entry { name, kind } in entries {
            bytes.extend_from_slice(name.as_encoded_bytes());
            bytes.extend([0, code(*kind)]);
        }
        Self::of(&bytes)
    }

    pub(super) fn of_paths(paths: &[PathBuf]) -> Self {
        let each = Vec::from_iter(paths.iter().map(|it| it.as_os_str().as_encoded_bytes()));
        Self::of(&each.join(&0))
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:032x}", u128::from_le_bytes(self.0))
    }
}

fn code(kind: Option<EntryKind>) -> u8 {
    kind.map_or(0, |kind| kind as u8 + 1)
}
