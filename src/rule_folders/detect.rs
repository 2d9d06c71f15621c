//! Which language a file is in.

use std::path::Path;
use std::sync::Arc;

use super::claims::Claim;
use super::language::Language;
use super::registry::Registry;
use super::yielding;
use crate::embedded::Container;
use crate::notation::Mistake;

/// What the name of a file says about its language.
#[derive(Debug, PartialEq)]
pub enum Detection<'r> {
    /// One of these, subject to [`Registry::confirm`].
    Candidates(Vec<&'r str>),
    /// Its extension has several owners, these among them, and is never guessed.
    Shared(Vec<&'r str>),
    /// It has no extension that names a language, so a shebang may tell.
    Script,
    Unknown,
}

impl Registry {
    pub fn detect(&self, path: &Path) -> Detection<'_> {
        let file_name = path.file_name().unwrap_or_default().to_string_lossy();
        let named = self.claimants(Claim::Filename, &file_name);
        if !named.is_empty() {
            return Detection::Candidates(named);
        }
        let Some(extension) = extension(path) else { return Detection::Script };
        let owners = self.claimants(Claim::Extension, &extension);
        if !owners.is_empty() {
            return Detection::Candidates(owners);
        }
        let sharers = self.claimants(Claim::SharedExtension, &extension);
        if !sharers.is_empty() {
            return Detection::Shared(sharers);
        }
        let is_version = extension.bytes().all(|it| it.is_ascii_digit());
        if is_version || extension.ends_with("cgi") {
            Detection::Script
        } else {
            Detection::Unknown
        }
    }

    /// Picks among `candidates` by content: the first that the text confirms, or else the first
    /// that asks for no confirmation.
    pub fn confirm(
        &self,
        candidates: &[&str],
        path: &Path,
        text: &str,
    ) -> Result<Option<&Language>, Mistake> {
        let extension = extension(path).unwrap_or_default();
        let mut unconditional = None;
        for language in candidates.iter().filter_map(|id| self.language(id)) {
            let language = language?;
            let mut tests = language
                .confirmations
                .iter()
                .filter(|it| it.extensions.contains(&extension))
                .peekable();
            if tests.peek().is_none() {
                unconditional = unconditional.or(Some(language));
            } else if tests.any(|test| test.holds(text)) {
                return Ok(Some(language));
            }
        }
        Ok(unconditional)
    }

    /// What cuts the code out of the file at `path`, if not all of it is in `language`.
    pub fn container(&self, language: &Language, path: &Path) -> Option<Arc<Container>> {
        let extension = extension(path)?;
        let among = |all: &[Arc<Container>]| {
            all.iter().rfind(|it| it.extensions.contains(&extension)).cloned()
        };
        let is_ours = yielding::extensions().any(|it| it == extension && !self.ceded.contains(&it));
        among(&language.own_containers)
            .or_else(|| is_ours.then(|| among(&language.built_in_containers))?)
    }

    /// The language whose interpreter the shebang at the start of `text` names.
    pub fn by_shebang(&self, text: &str) -> Option<&str> {
        let line = text.strip_prefix("#!")?.split(['\n', '\r']).next()?;
        let mut programs = (line.split_whitespace())
            .filter(|word| !word.starts_with('-') && !word.contains('='))
            .filter_map(|word| word.rsplit('/').next());
        let program = programs.find(|&program| program != "env")?;
        let unversioned =
            program.trim_end_matches(|it: char| it.is_ascii_digit() || it == '.' || it == '-');
        [program, unversioned]
            .iter()
            .find_map(|name| self.claimants(Claim::Interpreter, name).first().copied())
    }

    fn claimants(&self, claim: Claim, word: &str) -> Vec<&str> {
        let places = self.claims.places(claim, word);
        places.map(|place| self.folders[place].id.as_str()).collect()
    }
}

fn extension(path: &Path) -> Option<String> {
    Some(path.extension()?.to_string_lossy().to_lowercase())
}
