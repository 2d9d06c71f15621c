use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context as _, Result};
use serde::Deserialize;
use walkdir::{DirEntry, WalkDir};

use crate::timing::{binary, misnomer};

const TYPICAL_LINES: usize = 2000;

/// A folder of real code in one language.
pub struct Sample {
    pub language: String,
    pub grammar: Option<String>,
    pub folder: PathBuf,
    /// Those that misnomer checks.
    pub files: Vec<PathBuf>,
    /// The one that is nearest to 2,000 lines.
    pub typical: PathBuf,
}

#[derive(Deserialize)]
struct Language {
    id: String,
    grammar: Option<String>,
    extensions: Vec<String>,
}

#[derive(Deserialize)]
struct Report {
    skipped: Vec<Skipped>,
}

#[derive(Deserialize)]
struct Skipped {
    path: PathBuf,
}

impl Sample {
    pub fn new(id: &str, folder: &Path) -> Result<Self> {
        let folder =
            folder.canonicalize().with_context(|| format!("cannot read {}", folder.display()))?;
        let listed =
            Command::new(binary()).args(["languages", "--format", "json"]).output()?.stdout;
        let languages: Vec<Language> = serde_json::from_slice(&listed)?;
        let language = languages
            .into_iter()
            .find(|it| it.id == id)
            .with_context(|| format!("unknown language `{id}`"))?;
        let report: Report =
            serde_json::from_slice(&misnomer(&folder).arg("--no-cache").output()?.stdout)?;

        let is_checked = |path: &PathBuf| {
            language
                .extensions
                .iter()
                .any(|it| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(it)))
                && path.is_file()
                && !report.skipped.iter().any(|it| it.path == *path)
        };
        let walk = WalkDir::new(&folder).into_iter().flatten().map(DirEntry::into_path);
        let files: Vec<_> = walk.filter(is_checked).collect();
        let typical = files.iter().min_by_key(|path| lines(path).abs_diff(TYPICAL_LINES));
        let typical =
            typical.with_context(|| format!("{} holds no {id}", folder.display()))?.clone();
        Ok(Self { language: language.id, grammar: language.grammar, folder, files, typical })
    }

    pub fn copy_to(&self, target: &Path) -> Result<()> {
        for file in &self.files {
            let copy = target.join(file.strip_prefix(&self.folder)?);
            fs::create_dir_all(copy.parent().unwrap_or(target))?;
            fs::copy(file, copy)?;
        }
        Ok(())
    }
}

pub fn lines(path: &Path) -> usize {
    fs::read(path).map_or(0, |bytes| memchr::memchr_iter(b'\n', &bytes).count())
}
