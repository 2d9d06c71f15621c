//! The `[pragma]` tables of a rule folder.

use serde::Deserialize;

use super::branches::Conditionals;
use super::{balance, conflict, flag, missing, unknown};
use crate::check::catalogue::Rule;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tables {
    pub(super) conditionals: Option<Conditionals>,
    pub(super) unknown: Vec<unknown::WordList>,
    malformed: Vec<flag::Flag>,
    misplaced: Vec<flag::Flag>,
    deprecated: Vec<flag::Flag>,
    debug: Vec<flag::Flag>,
    pub(super) conflict: Vec<conflict::Conflict>,
    pub(super) unbalanced: Vec<balance::Pair>,
    pub(super) missing: Vec<missing::Requirement>,
}

impl Tables {
    /// The presets that its entries belong to.
    pub fn presets(&self) -> impl Iterator<Item = &str> {
        let flags = self.flags().into_iter().flat_map(|(_, flags)| flags);
        flags.filter_map(|it| it.preset.as_deref())
    }

    /// The names of the lists that `[known]` in `lint.toml` can add to.
    pub fn lists(&self) -> impl Iterator<Item = &str> {
        let unknown = self.unknown.iter().map(|it| &it.list);
        unknown.chain(self.missing.iter().map(|it| &it.list)).filter_map(Option::as_deref)
    }

    pub(super) fn flags(&self) -> [(Rule, &[flag::Flag]); 4] {
        [
            (flag::MALFORMED, &self.malformed),
            (const { Rule::known("pragma/misplaced") }, &self.misplaced),
            (const { Rule::known("pragma/deprecated") }, &self.deprecated),
            (const { Rule::known("pragma/debug") }, &self.debug),
        ]
    }
}
