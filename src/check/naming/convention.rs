//! The `[[convention]]` tables of `lint.toml` and of rule folders.

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::relation::Relation;
use crate::check::catalogue::Rule;
use crate::check::context::Context;
use crate::check::levels::Level;
use crate::facts::{Declaration, DeclarationId, Kind, Selection, Selector};
use crate::names::Case;
use crate::notation::{Globs, List, Pattern, Replacement};

/// What a folder is in, and a file of which only the name is judged.
pub const PATH_LANGUAGE: &str = "_path";

/// Picks declarations and says how they are named. For each rule, the last that matches wins.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Convention {
    /// The languages that it is for. Left out, all of them.
    #[schemars(with = "Option<List<String>>")]
    pub language: Option<Spanned<List<String>>>,
    /// Globs for the files and folders that it is for, source or not.
    pub paths: List<String>,
    /// Where the settings keep those globs, once they are compiled.
    #[serde(skip)]
    pub reach: Option<usize>,
    /// The kinds that it is for. Left out, all but `file` and `folder`, or with `paths` just those.
    kind: List<Kind>,
    /// Traits that the declaration has, all of them.
    pub(super) with: List<String>,
    /// Traits that it lacks.
    pub(super) without: List<String>,
    /// Annotations of which it has one.
    #[serde(deserialize_with = "Globs::of_annotations")]
    #[schemars(with = "Globs")]
    annotated: Globs,
    /// Bases of which it has one.
    extends: Globs,
    /// Selectors of which it matches one.
    pub(super) when: List<Selector>,
    /// Selectors of which it matches none.
    unless: List<Selector>,

    /// The cases that the name may be in.
    pub(super) case: List<Case>,
    /// Characters at either end that `case` overlooks. The default is `_`.
    pub(super) trim: Option<String>,
    /// Parts at either end that `case` overlooks.
    pub(super) strip: Option<Pattern>,
    /// Whether a dot parts words, as in R, so that only the case `dotted` has one.
    pub(super) dots: bool,
    /// Names that pass `case` regardless.
    pub(super) accept: Option<Pattern>,
    /// Names that fail `case` regardless.
    pub(super) refuse: Option<Pattern>,
    /// Whether `consistent` counts all of the kinds as one.
    pub(super) together: bool,
    /// The style that `consistent` stands for, in place of that of each file.
    pub(super) usual: Option<Case>,
    /// Whether a style that nine in ten of a file's names have takes the place of `case`.
    pub(super) yields: bool,
    /// The name starts with one of these.
    pub(super) prefix: List<String>,
    /// The name ends with one of these.
    pub(super) suffix: List<String>,
    /// A regular expression that the name matches.
    pub(super) pattern: Option<Pattern>,
    /// A regular expression that the name does not match.
    pub(super) forbid: Option<Pattern>,
    /// Names that are taken.
    pub(super) forbid_names: Globs,
    /// The fewest characters.
    pub(super) min_length: Option<usize>,
    /// The most characters.
    pub(super) max_length: Option<usize>,
    /// Words, in capitals, that are written all in one case: `userID`, not `userId`.
    pub(super) initialisms: List<String>,
    /// The most capitals that an acronym may keep: at 1, `HttpServer`, not `HTTPServer`.
    pub(super) max_acronym: Option<usize>,
    /// The name is that of the file, without its extension.
    pub(super) named_as_file: bool,
    /// Every use of the name has the same capitals.
    pub(super) one_spelling: bool,
    /// How the name relates to those declared beside it.
    pub(super) siblings: Option<Siblings>,
    /// How the name relates to what is around it.
    pub(super) relation: Option<Relation>,

    /// The rule to report under, instead of each demand's own.
    pub(super) rule: Option<Rule>,
    /// `warn` makes its findings warnings.
    pub(super) level: Option<Level>,
    /// What the name must be like, to follow "function `name`" in the finding.
    pub(super) message: Option<String>,
    /// Pairs of a regular expression and its replacement, which turn a bad name into a good one.
    pub(super) replace: Vec<Replacement>,
    /// In a rule folder, the preset that switches it on.
    #[schemars(skip)]
    pub preset: Option<String>,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Siblings {
    /// All children of one parent start with the same word.
    SharedPrefix,
    /// No child of a parent is the start of another.
    DistinctStarts,
    /// All declarations with the same value have the same name.
    SameName,
}

impl Convention {
    pub(super) fn is_for(&self, language: &str) -> bool {
        (language != PATH_LANGUAGE || self.is_for_paths())
            && self
                .language
                .as_ref()
                .is_none_or(|ids| ids.get_ref().iter().any(|id| id == language))
    }

    pub fn is_for_paths(&self) -> bool {
        !self.paths.is_empty() || self.kind.contains(&Kind::Folder)
    }

    /// Whether it has a `pattern` that takes the place of earlier cases.
    pub(super) const fn gives_whole_form(&self) -> bool {
        self.pattern.is_some() && self.rule.is_none()
    }

    /// Whether it says which style the declaration is to have.
    pub fn names_style_of(&self, context: &Context<'_, '_>, id: DeclarationId) -> bool {
        let is_pinned = self.usual.is_some_and(|it| it != Case::Consistent);
        (is_pinned || !self.case.is_empty() || self.gives_whole_form())
            && self.is_for(context.language)
            && self.picks(&context.selection, id)
    }

    pub(super) fn first_kind(&self) -> Kind {
        self.kind.first().copied().unwrap_or(Kind::Variable)
    }

    pub(super) fn covers(&self, kind: Kind) -> bool {
        if self.kind.is_empty() {
            kind.is_path() != self.paths.is_empty()
        } else {
            self.kind.contains(&kind)
        }
    }

    /// The cheap part of the selection. An exempt name is selected only by asking for its trait.
    pub(super) fn may_select(&self, declaration: &Declaration<'_>, exemptions: &[&str]) -> bool {
        exemptions.iter().all(|exemption| self.with.iter().any(|asked| asked == exemption))
            && declaration.traits.fit(&self.with, &self.without)
    }

    /// The whole selection, whatever traits would exempt the name.
    pub(super) fn picks(&self, selection: &Selection<'_, '_>, id: DeclarationId) -> bool {
        let declaration = &selection.facts.declarations[id];
        self.covers(declaration.kind)
            && self.may_select(declaration, &[])
            && self.selects(selection, id)
    }

    /// Whether it treats all declarations alike that have the same kind and traits.
    pub(super) fn is_broad(&self) -> bool {
        self.annotated.is_empty()
            && self.extends.is_empty()
            && self.when.iter().chain(self.unless.iter()).all(Selector::is_broad)
    }

    pub(super) fn selects(&self, selection: &Selection<'_, '_>, id: DeclarationId) -> bool {
        let declaration = &selection.facts.declarations[id];
        selection.has_one_of(&self.annotated, &declaration.annotations)
            && selection.has_one_of(&self.extends, &declaration.bases)
            && (self.when.is_empty() || selection.any(&self.when, id))
            && !selection.any(&self.unless, id)
    }
}
