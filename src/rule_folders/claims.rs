//! The words by which languages claim files, in an order that can be searched.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::folder::Folder;

#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
pub enum Claim {
    Filename,
    Extension,
    SharedExtension,
    Interpreter,
}

/// Each with the place of its folder.
pub struct Claims(Vec<(Claim, Cow<'static, str>, Reverse<usize>)>);

impl Claims {
    pub fn of(folders: &[Folder]) -> Self {
        let mut all = Vec::new();
        for (place, folder) in folders.iter().enumerate().filter(|(_, it)| it.is_language()) {
            let identity = &folder.identity;
            for (claim, words) in [
                (Claim::Filename, &identity.filenames),
                (Claim::Extension, &identity.extensions),
                (Claim::SharedExtension, &identity.shared_extensions),
                (Claim::Interpreter, &identity.interpreters),
            ] {
                all.extend(words.iter().map(|word| (claim, word.clone(), Reverse(place))));
            }
        }
        all.sort_unstable();
        all.dedup();
        Self(all)
    }

    /// Those of the folders that make the claim, the last first.
    pub fn places(&self, claim: Claim, word: &str) -> impl Iterator<Item = usize> {
        let first = self.0.partition_point(|it| (it.0, &*it.1) < (claim, word));
        self.0[first..].iter().take_while(move |it| it.0 == claim && it.1 == word).map(|it| it.2.0)
    }
}
