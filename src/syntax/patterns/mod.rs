//! Declarations and directives that regular expressions find. They are all that a scanned
//! language has, and serve the others for what their parsers pass over, such as comments.

mod blocks;
mod declarations;
mod directives;
mod groups;
mod layout;
mod masked;
mod needs;
mod words;

pub use self::declarations::DeclarationPattern;
pub use self::directives::DirectivePattern;
use self::masked::Masked;
pub use self::needs::Needs;
use crate::facts::{Directive, Facts};
use crate::limits::Refusal;
use crate::notation::{Globs, Pattern};
use crate::source::Source;

/// What a language's folder has to say to this module.
pub struct Patterns<'a> {
    pub declarations: &'a [DeclarationPattern],
    pub directives: &'a [DirectivePattern],
    /// Those of the directives.
    pub needs: &'a Needs,
    /// Finds a use of a name.
    pub word: Option<&'a Pattern>,
    pub keywords: &'a Globs,
    pub ignore_case: bool,
}

pub fn apply<'a>(
    patterns: &Patterns<'a>,
    source: &'a Source,
    facts: &mut Facts<'a>,
) -> Result<(), Refusal> {
    let masked = Masked::new(source, facts, patterns.ignore_case);
    let declarations = declarations::find(patterns.declarations, patterns.keywords, &masked)?;
    let words = patterns.word.map(|word| words::find(word, masked.code(), &declarations));
    let directives = directives::find(patterns.directives, patterns.needs, &masked, &declarations);
    facts.declarations.extend(declarations);
    facts.directives.extend(directives);
    facts.words.extend(words.unwrap_or_default());
    Ok(())
}

/// For a file whose declarations are all known.
pub fn directives<'a>(
    patterns: &'a [DirectivePattern],
    needs: &Needs,
    ignore_case: bool,
    source: &'a Source,
    facts: &Facts<'a>,
) -> Vec<Directive<'a>> {
    directives::find(patterns, needs, &Masked::new(source, facts, ignore_case), &[])
}
