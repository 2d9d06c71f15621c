//! All the facts of one file.

use super::declaration::{Declaration, DeclarationId};
use super::directive::Directive;
use crate::source::Span;

#[derive(Debug, Default)]
pub struct Facts<'a> {
    /// The file itself comes last, as a declaration of [`Kind::File`].
    pub declarations: Vec<Declaration<'a>>,
    /// In the order of the file.
    pub directives: Vec<Directive<'a>>,
    /// Whether the search for some of them was put off.
    pub lacks_directives: bool,
    /// In the order of the file, with their delimiters.
    pub comments: Vec<Span>,
    /// String literals. Needed only by a language whose patterns read its code or its strings.
    pub strings: Vec<Span>,
    /// Every use of a name. Needed only by a language that demands one spelling.
    pub words: Vec<Span>,
    /// Whether some of the file could not be parsed.
    pub misparsed: bool,
    /// Where the first such part starts.
    pub first_fault: Option<u32>,
}

impl<'a> Facts<'a> {
    pub fn declare(&mut self, declaration: Declaration<'a>) -> DeclarationId {
        self.declarations.push(declaration);
        self.declarations.len() - 1
    }

    /// Takes over the declarations and the directives of `other`.
    pub fn append(&mut self, other: Self) {
        let first = self.declarations.len();
        let moved =
            |it: Declaration<'a>| Declaration { parent: it.parent.map(|id| first + id), ..it };
        self.declarations.extend(other.declarations.into_iter().map(moved));
        self.directives.extend(other.directives);
    }

    /// The declarations around `id`, innermost first.
    pub fn ancestors(&self, id: DeclarationId) -> impl Iterator<Item = DeclarationId> {
        std::iter::successors(self.declarations[id].parent, |&id| self.declarations[id].parent)
    }

    /// The declaration of the file itself.
    pub fn file(&self) -> DeclarationId {
        self.declarations.len() - 1
    }

    /// The comment that holds `offset`.
    pub fn comment_at(&self, offset: u32) -> Option<Span> {
        Span::holding(offset, &self.comments)
    }

    /// The first offset from `offset` on that is neither white space nor in a comment.
    pub fn next_code(&self, text: &str, offset: u32) -> u32 {
        let skip_blanks = |at: u32| Span::of(text[at as usize..].trim_start(), text).start;
        let mut at = skip_blanks(offset);
        let ahead = self.comments.partition_point(|comment| comment.end <= at);
        for comment in &self.comments[ahead..] {
            if comment.start > at {
                break;
            }
            at = skip_blanks(comment.end.max(at));
        }
        at
    }
}
