//! The form of `lint.toml`. The comments on its keys become the descriptions in the JSON Schema.

use std::collections::BTreeMap;
use std::path::PathBuf;

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use semver::VersionReq;
use serde::Deserialize;
use toml::Spanned;

use super::layer::{Layer, Wording};
use super::path_globs::PathGlob;
use crate::check::Level;
use crate::check::excuse::Pardon;
use crate::check::naming::Convention;
use crate::check::pragma::Policy;
use crate::notation::List;

/// Declares a table that has the keys of a [`Layer`] besides its own. Serde's `flatten` would do
/// this, but loses the places of mistakes and lets unknown keys through.
macro_rules! with_layer {
    ($(#[$about:meta])* $name:ident { $($own:tt)* }) => {
        #[derive(Default, Deserialize, JsonSchema)]
        $(#[$about])*
        #[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
        pub struct $name {
            $($own)*
            /// Names that are never flagged. `*` stands for any text.
            allow: List<String>,
            /// Words that are kept whole when a name is split or suggested.
            acronyms: List<String>,
            /// Optional conventions to switch on, each as `language/preset`.
            #[schemars(with = "List<String>")]
            presets: Option<Spanned<List<String>>>,
            /// The level of each rule or group of rules.
            #[schemars(with = "BTreeMap<String, Level>")]
            rules: BTreeMap<Spanned<String>, Level>,
            /// Words and phrases that names must not hold, each with its replacement or `false`.
            words: BTreeMap<String, Wording>,
            /// Further valid words in directives, by `language` or by `language/list`.
            #[schemars(with = "BTreeMap<String, List<String>>")]
            known: BTreeMap<Spanned<String>, List<String>>,
            /// Conventions of one's own. For each rule, the last that matches wins.
            #[schemars(with = "Vec<Convention>")]
            convention: Vec<Spanned<Convention>>,
            /// Names that something other than their author chose, such as a framework.
            dictated: Vec<Pardon>,
            /// Findings that the project accepts.
            permit: Vec<Pardon>,
            /// Whether the settings of each language's own linter are honoured. The default is `true`.
            other_linters: Option<bool>,
            /// Directives that are required or forbidden.
            #[schemars(with = "Vec<Policy>")]
            pragma: Vec<Spanned<Policy>>,
        }

        impl $name {
            pub fn take_layer(&mut self) -> Layer {
                use std::mem::take;
                Layer {
                    allow: take(&mut self.allow).0,
                    acronyms: take(&mut self.acronyms).0,
                    presets: take(&mut self.presets),
                    rules: take(&mut self.rules),
                    words: take(&mut self.words),
                    known: take(&mut self.known),
                    conventions: take(&mut self.convention),
                    policies: take(&mut self.pragma),
                    dictated: take(&mut self.dictated),
                    permits: take(&mut self.permit),
                    other_linters: self.other_linters,
                }
            }
        }
    };
}

with_layer! {
    /// Settings for misnomer, a linter for names and pragmas.
    #[schemars(title = "lint.toml")]
    File {
        /// The versions of misnomer that may use this file, such as `>=0.1`.
        #[schemars(with = "Option<String>")]
        pub required_version: Option<Spanned<VersionReq>>,
        /// Another file that this one builds on.
        #[schemars(with = "Option<String>")]
        pub extend: Option<Spanned<PathBuf>>,
        /// Files and folders that are not checked.
        pub exclude: List<PathGlob>,
        /// Folders that add languages or change built-in ones.
        #[schemars(with = "List<String>")]
        pub rule_folders: Option<Spanned<List<PathBuf>>>,
        /// A file of known findings, which are not reported.
        pub baseline: Option<PathBuf>,
        /// The language of the files that match each glob.
        #[schemars(with = "BTreeMap<String, String>")]
        pub languages: BTreeMap<PathGlob, Spanned<String>>,
        /// Settings for some of the files.
        #[serde(rename = "override")]
        #[schemars(with = "Vec<Override>")]
        pub overrides: Vec<Spanned<Override>>,
    }
}

with_layer! {
    /// Settings for the files that match `paths`.
    Override {
        /// The files that it is for.
        pub paths: List<PathGlob>,
    }
}

/// Those at the top of a file.
pub const KEYS: [&str; 18] = [
    "acronyms",
    "allow",
    "baseline",
    "convention",
    "dictated",
    "exclude",
    "extend",
    "known",
    "languages",
    "other-linters",
    "override",
    "permit",
    "pragma",
    "presets",
    "required-version",
    "rule-folders",
    "rules",
    "words",
];

pub fn schema() -> String {
    let schema = SchemaSettings::draft07().into_generator().into_root_schema_for::<File>();
    format!("{:#}\n", schema.as_value())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_keys_are_those_of_the_schema() {
        let schema: serde_json::Value = serde_json::from_str(&super::schema()).unwrap();
        let mut keys: Vec<_> = schema["properties"].as_object().unwrap().keys().collect();
        keys.sort();
        assert_eq!(keys, super::KEYS);
    }
}
