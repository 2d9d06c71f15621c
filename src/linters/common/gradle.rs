//! What is literal in Gradle's build scripts.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::places::first_file;
use crate::linters::formats::quoted;
use crate::linters::inquiry::Inquiry;

pub struct Script {
    pub path: PathBuf,
    /// Those that are no comments, trimmed.
    pub lines: Vec<String>,
}

pub fn script(inquiry: &Inquiry<'_>, folder: &Path) -> Option<Arc<Script>> {
    let path = first_file(inquiry, folder, &["build.gradle.kts", "build.gradle"])?;
    inquiry.neighbours.parsed(&path, |text| Script { path: path.clone(), lines: code(text) })
}

impl Script {
    pub fn mentions(&self, word: &str) -> bool {
        self.lines.iter().any(|line| line.contains(word))
    }

    /// The strings on the lines that hold `word`.
    pub fn strings_beside<'s>(&'s self, word: &'s str) -> impl Iterator<Item = &'s str> {
        self.lines.iter().filter(move |line| line.contains(word)).flat_map(|line| quoted(line))
    }
}

fn code(text: &str) -> Vec<String> {
    let mut is_in_comment = false;
    let is_code = |line: &&str| {
        let is_comment = is_in_comment || line.starts_with("/*");
        is_in_comment = is_comment && !line.contains("*/");
        !is_comment && !line.starts_with("//")
    };
    text.lines().map(str::trim).filter(is_code).map(str::to_owned).collect()
}
