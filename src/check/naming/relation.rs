//! Demands that compare a name with its parent, its value or its folder.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::facts::Declaration;
use crate::names::split;

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Relation {
    /// It starts with the words of its parent's name.
    StartsWithParent,
    /// It does not hold the words of its value after the first, as `aws_route` has `route`.
    ApartFromValue,
    /// Its parts between dots are the last folders of the file's path.
    NamedAsFolder,
}

impl Relation {
    pub const fn rule(self) -> Rule {
        match self {
            Self::StartsWithParent => const { Rule::known("naming/prefix") },
            Self::ApartFromValue => const { Rule::known("naming/pattern") },
            Self::NamedAsFolder => const { Rule::known("naming/file-mismatch") },
        }
    }

    pub const fn expectation(self) -> &'static str {
        match self {
            Self::StartsWithParent => "should start with the name of what it belongs to",
            Self::ApartFromValue => "should not repeat its type",
            Self::NamedAsFolder => "should be named as the folders that it is in",
        }
    }

    pub fn holds(self, context: &Context<'_, '_>, own: &Declaration<'_>, name: &str) -> bool {
        let words = |it: &str| Vec::from_iter(split(it, &[]).into_iter().map(str::to_lowercase));
        match self {
            Self::StartsWithParent => own.parent.is_none_or(|parent| {
                words(name).starts_with(&words(context.facts.declarations[parent].name))
            }),
            Self::ApartFromValue => match words(own.value.unwrap_or_default()).get(1..) {
                None | Some([]) => true,
                Some(repeated) => words(name).windows(repeated.len()).all(|it| it != repeated),
            },
            Self::NamedAsFolder => {
                context.input.path.parent().is_some_and(|it| it.ends_with(name.replace('.', "/")))
            }
        }
    }
}
