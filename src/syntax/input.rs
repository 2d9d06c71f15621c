//! One file, and the part of its language's definition that says how to read it.

use std::path::Path;

use super::dialect::{Dialect, Surroundings};
use super::doc_style::DocStyle;
use super::marks::Mark;
use super::patterns::{DeclarationPattern, DirectivePattern, Needs};
use super::scanner::Scanner;
use super::tools::Tool;
use super::tree::Grammar;
use crate::facts::Facts;
use crate::limits::Refusal;
use crate::notation::{Globs, List, Pattern};
use crate::source::Source;

/// All that it takes to read a file without IO.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub path: &'a Path,
    pub source: &'a Source,
    pub syntax: &'a Syntax,
    pub surroundings: &'a Surroundings,
}

/// How a language is written. `docs/rule-folders.md` explains the keys of the same names.
pub struct Syntax {
    pub front_end: FrontEnd,
    pub dialect: Option<&'static dyn Dialect>,
    pub blank: List<Pattern>,
    pub preamble: Option<Pattern>,
    pub ignore_case: bool,
    pub sigils: String,
    pub keywords: Globs,
    pub comment: Option<String>,
    pub comment_frames: Vec<[String; 2]>,
    pub line_continuations: List<String>,
    pub declarations: Vec<DeclarationPattern>,
    pub directives: Vec<DirectivePattern>,
    pub needs: Needs,
    pub tools: Vec<Tool>,
    pub marks: Vec<Mark>,
    pub docs: Option<DocStyle>,
}

pub enum FrontEnd {
    /// A tree-sitter grammar and the folder's queries.
    Tree(Grammar),
    Native(NativeParser),
    /// Comment and string syntax, and the folder's patterns.
    Scanner(Scanner),
}

/// A parser that is written for one language.
#[derive(Clone, Copy)]
pub struct NativeParser {
    /// What the manual calls it.
    pub label: &'static str,
    pub read: for<'a> fn(&Input<'a>) -> Result<Facts<'a>, Refusal>,
}

impl<'a> Input<'a> {
    pub fn text(&self) -> &'a str {
        self.source.text()
    }
}

impl Syntax {
    /// The part of a name that demands look at.
    pub fn without_sigil<'n>(&self, name: &'n str) -> &'n str {
        name.trim_start_matches(|it| self.sigils.chars().any(|own| own == it))
    }

    pub const fn grammar(&self) -> Option<&Grammar> {
        if let FrontEnd::Tree(grammar) = &self.front_end { Some(grammar) } else { None }
    }
}

impl FrontEnd {
    pub const fn label(&self) -> &'static str {
        match self {
            Self::Tree(_) => "tree-sitter",
            Self::Native(parser) => parser.label,
            Self::Scanner(_) => "scanner",
        }
    }
}
