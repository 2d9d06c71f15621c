//! The languages that a configuration knows, by id.

use std::sync::OnceLock;

use super::claims::Claims;
use super::folder::{Folder, Identity};
use super::language::Language;
use super::yielding;
use crate::check::naming::PATH_LANGUAGE;
use crate::names::unknown_word;
use crate::notation::Mistake;

/// The built-in languages and a user's own. Each is loaded when a run first meets it.
pub struct Registry {
    /// A user's folders come last, and win where two claim a file.
    pub(super) folders: Vec<Folder>,
    pub(super) claims: Claims,
    loaded: Vec<OnceLock<Result<Language, Mistake>>>,
    /// Changes with the content of a user's folders.
    digest: blake3::Hash,
    /// The extensions for which built-in folders have given way to a user's.
    pub(super) ceded: Vec<&'static str>,
}

impl Registry {
    /// A user's languages are loaded at once, so that a mistake in one shows in every run.
    pub fn new(own: Vec<Folder>) -> Result<Self, Mistake> {
        let mut folders: Vec<_> = Folder::built_in().collect();
        let claims = own.iter().map(|it| &it.identity);
        let claims = claims.flat_map(|it| it.extensions.iter().chain(&it.shared_extensions));
        let ceded: Vec<_> =
            yielding::extensions().filter(|it| claims.clone().any(|own| own == it)).collect();
        for folder in &mut folders {
            folder.identity.extensions.retain(|it| !ceded.contains(&&**it));
        }
        let mut own_ids = Vec::new();
        let mut digest = blake3::Hasher::new();
        for mut folder in own {
            digest.update(folder.id.as_bytes());
            for document in folder.documents() {
                digest.update(blake3::hash(document.text.as_bytes()).as_bytes());
            }
            if let Some(earlier) = folders.iter().position(|other| other.id == folder.id) {
                folder = folder.over(folders.remove(earlier))?;
            }
            own_ids.push(folder.id.clone());
            folders.push(folder);
        }
        let loaded = folders.iter().map(|_| OnceLock::new()).collect();
        let claims = Claims::of(&folders);
        let registry = Self { folders, claims, loaded, digest: digest.finalize(), ceded };
        for id in own_ids {
            registry.language(&id).transpose()?;
        }
        Ok(registry)
    }

    /// The id and the identity of each language, those that win a dispute first.
    pub fn identities(&self) -> impl Iterator<Item = (&str, &Identity)> {
        let languages = self.folders.iter().rev().filter(|folder| folder.is_language());
        languages.map(|folder| (folder.id.as_str(), &folder.identity))
    }

    pub fn language(&self, id: &str) -> Option<Result<&Language, Mistake>> {
        let is_usable = |folder: &Folder| folder.is_language() || id == PATH_LANGUAGE;
        let index = self.folders.iter().position(|folder| folder.id == id && is_usable(folder))?;
        let loaded =
            self.loaded[index].get_or_init(|| Language::load(&self.folders[index], &self.folders));
        Some(loaded.as_ref().map_err(Mistake::clone))
    }

    /// The language of that id, or a message that says why there is none.
    pub fn require(&self, id: &str) -> Result<&Language, String> {
        self.language(id).ok_or_else(|| self.unknown(id))?.map_err(|mistake| mistake.to_string())
    }

    /// Checks an id without loading its language.
    pub fn check_id(&self, id: &str) -> Result<(), String> {
        if self.identities().any(|(known, _)| known == id) { Ok(()) } else { Err(self.unknown(id)) }
    }

    fn unknown(&self, id: &str) -> String {
        let is_called = |it: &Identity| {
            let mut names = it.extensions.iter().chain(&it.interpreters).chain([&it.name]);
            names.any(|name| name.eq_ignore_ascii_case(id))
        };
        match self.identities().find(|(_, identity)| is_called(identity)) {
            Some((meant, _)) => format!("unknown language `{id}`; did you mean `{meant}`?"),
            None => unknown_word("language", id, self.identities().map(|(id, _)| id)),
        }
    }

    /// Those that the built-in languages give to declarations.
    pub fn traits() -> impl Iterator<Item = &'static str> {
        include_str!("../../rules/traits.txt").split_whitespace()
    }

    /// A rule folder may invent any word, so one that it holds anywhere will do.
    pub fn knows_trait(&self, word: &str) -> bool {
        let is_sign = |it: char| !it.is_alphanumeric() && it != '-';
        let holds = |text: &str| text.contains(word) && text.split(is_sign).any(|it| it == word);
        Self::traits().any(|it| it == word)
            || self.folders.iter().flat_map(Folder::documents).any(|it| holds(&it.text))
    }

    pub fn digest(&self) -> blake3::Hash {
        self.digest
    }
}
