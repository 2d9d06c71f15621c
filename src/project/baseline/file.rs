//! The stored form of a baseline: a header, and one sorted line of JSON for each finding, so that
//! two branches that each fix a finding merge cleanly.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::check::Finding;
use crate::escape::write_json;
use crate::notation::Mistake;
use crate::project::disk::read_document;
use crate::source::Span;

const FORMAT: &str = "misnomer baseline";
const VERSION: u32 = 1;

#[derive(Deserialize, Serialize)]
struct Header {
    format: String,
    version: u32,
}

/// It holds no line number, so it survives edits above it.
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
pub struct Entry {
    /// Relative to the baseline's folder.
    pub path: String,
    pub rule: String,
    pub name: String,
    /// A digest of its line, which only tells apart findings that are otherwise the same.
    #[serde(default)]
    pub context: String,
}

pub fn context(finding: &Finding) -> String {
    const DIGITS: usize = 8;
    let line: String = finding.place.excerpt.text.split_whitespace().collect();
    blake3::hash(line.as_bytes()).to_hex()[..DIGITS].to_owned()
}

pub fn read(path: &Path) -> Result<Vec<Entry>, Mistake> {
    let document = read_document(path)?;
    let mut lines = document.text.lines().filter(|line| !line.trim().is_empty());
    match lines.next().and_then(version) {
        Some(VERSION) => {}
        Some(other) => return Err(document.mistake(0..0, unknown_version(other))),
        None => {
            return Err(
                document.mistake(0..0, "this is no baseline; write one with `--write-baseline`")
            );
        }
    }
    let entry = |line: &str| {
        serde_json::from_str(line).map_err(|_| {
            let is_conflict =
                ["<<<<<<<", "=======", ">>>>>>>"].iter().any(|mark| line.starts_with(mark));
            let message = if is_conflict {
                "a merge conflict is left in the baseline"
            } else {
                "this line is no baseline entry"
            };
            document.mistake(Span::of(line, &document.text).range(), message)
        })
    };
    lines.map(entry).collect()
}

/// What can be saved of a baseline before it is replaced. One from a later release must stay, and
/// so must a file that is no baseline.
pub fn salvage(path: &Path) -> Result<Vec<Entry>, Mistake> {
    if !path.metadata().is_ok_and(|it| it.is_file() && it.len() > 0) {
        return Ok(Vec::new());
    }
    let document = read_document(path)?;
    // A merge conflict may stand above the header.
    match document.text.lines().take(2).find_map(version) {
        Some(VERSION) => {
            Ok(document.text.lines().filter_map(|it| serde_json::from_str(it).ok()).collect())
        }
        Some(other) => Err(document.mistake(0..0, unknown_version(other))),
        None if document.text.trim().is_empty() => Ok(Vec::new()),
        None => Err(Mistake::in_file(
            path,
            "this is no baseline, so `--write-baseline` does not replace it",
        )),
    }
}

pub fn render(mut entries: Vec<Entry>) -> std::io::Result<Vec<u8>> {
    entries.sort_unstable();
    let mut out = Vec::new();
    write_json(&Header { format: FORMAT.to_owned(), version: VERSION }, &mut out)?;
    entries.iter().try_for_each(|entry| write_json(entry, &mut out))?;
    Ok(out)
}

fn version(line: &str) -> Option<u32> {
    serde_json::from_str::<Header>(line)
        .ok()
        .filter(|header| header.format == FORMAT)
        .map(|header| header.version)
}

fn unknown_version(version: u32) -> String {
    format!(
        "this baseline has version {version}, but this misnomer reads version {VERSION}; \
         upgrade misnomer"
    )
}
