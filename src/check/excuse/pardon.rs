//! The `[[dictated]]` and `[[permit]]` tables.

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use crate::check::catalogue::{Rule, RuleSet};
use crate::facts::{DeclarationId, Selection, Selector};
use crate::notation::List;

/// Excuses the names that it picks.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Pardon {
    /// What dictates or permits the names, as `--excused` shows it.
    pub by: String,
    /// The languages that it is for. Left out, all of them.
    #[schemars(with = "Option<List<String>>")]
    pub language: Option<Spanned<List<String>>>,
    /// The rules and groups that it lifts. Left out, `naming`.
    #[schemars(with = "Option<List<String>>")]
    rules: Option<RuleSet>,
    /// Selectors of which the declaration matches one. Left out, it is for everything.
    #[serde(default)]
    when: List<Selector>,
}

impl Pardon {
    pub fn lifts(&self, rule: Rule, language: &str) -> bool {
        self.rules.map_or_else(|| rule.is_naming(), |rules| rules.has(rule))
            && self
                .language
                .as_ref()
                .is_none_or(|ids| ids.get_ref().iter().any(|it| it == language))
    }

    /// What is wrong with a directive, or with no one declaration, is picked as its file is.
    pub fn picks(&self, selection: &Selection<'_, '_>, id: DeclarationId) -> bool {
        self.when.is_empty() || selection.any(&self.when, id)
    }
}
