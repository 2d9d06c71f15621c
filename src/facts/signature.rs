//! The parameters of a function by their position, and types as they are written.

use super::declaration::{Declaration, DeclarationId};
use super::kind::Kind;
use super::lists::{Angles, Listing};
use super::selection::Selection;
use super::traits;
use crate::source::Span;

/// How far after its name the parameters of a function may start.
const LONGEST_HEAD: usize = 256;

#[derive(Clone, Debug, Default)]
pub struct Signature {
    /// Those that take one argument by its position, without the receiver.
    pub parameters: Vec<Parameter>,
    /// Whether the list starts with a receiver, which a call may have to pass.
    pub lists_receiver: bool,
    pub is_variadic: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    /// Empty where it has none.
    pub name: String,
    pub written_type: String,
}

impl Signature {
    /// `None` where the text does not bear out the facts.
    pub fn of(id: DeclarationId, selection: &Selection<'_, '_>, text: &str) -> Option<Self> {
        let (facts, own) = (selection.facts, &selection.facts.declarations[id]);
        let listing = Listing::at(opening(own, text)?, Angles::AreBrackets, facts, text)?;
        let children = selection.children(id).iter().map(|&it| &facts.declarations[it]);
        let declared: Vec<_> = children.filter(|it| is_positional(it)).collect();
        let mut signature = Self::default();
        for (index, item) in listing.items.into_iter().enumerate() {
            let item = Span::new(facts.next_code(text, item.start), item.end);
            let mut within = declared.iter().filter(|it| item.contains(it.span));
            let (parameter, None) = (within.next(), within.next()) else { return None };
            let has = |name| parameter.is_some_and(|it| it.traits.has(name));
            let written = item.text(text);
            if index == 0 && (has(traits::RECEIVER) || own.traits.has(traits::RECEIVER)) {
                signature.lists_receiver = true;
            } else if written.starts_with(['*', '&']) && !written.starts_with("&$")
                || written.contains("...")
                || ["vararg", "params", "keyword"].into_iter().any(has)
            {
                signature.is_variadic = true;
                break;
            } else if written != "/" {
                let name = parameter.map_or("", |it| it.name).to_owned();
                let written_type = type_in(item, parameter.copied(), text);
                signature.parameters.push(Parameter { name, written_type });
            }
        }
        Some(signature)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.parameters.iter().map(|it| it.name.as_str())
    }

    pub fn types(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.parameters.len()).map(|index| self.type_at(index))
    }

    /// One that has none written shares that of the next, as in `offset, limit int`.
    pub fn type_at(&self, index: usize) -> &str {
        let mut onward = self.parameters[index..].iter().map(|it| it.written_type.as_str());
        onward.find(|it| !it.is_empty()).unwrap_or_default()
    }
}

/// Whether it has a place of its own in the list of its parent's parameters.
pub fn is_positional(own: &Declaration<'_>) -> bool {
    (own.kind == Kind::Parameter || own.traits.has(traits::PARAMETER))
        && !own.traits.has(traits::DESTRUCTURED)
}

/// What is written in `extent` before any value, less the name, the modifiers and the blanks.
pub fn type_in(extent: Span, own: Option<&Declaration<'_>>, text: &str) -> String {
    let name = own.map_or(Span::new(extent.start, extent.start), |it| it.span);
    let after = Span::new(name.end, extent.end.max(name.end)).text(text);
    let after = after.split(['=', ';', '`', '\n']).next().unwrap_or_default();
    let before = Span::new(extent.start.min(name.start), name.start).text(text);
    let is_modifier = |word: &str| {
        ["const", "final", "pub", "mut"].contains(&word)
            || word.starts_with('@')
            || own.is_some_and(|it| it.traits.has(word))
    };
    let words = before.split_whitespace().chain(after.split_whitespace());
    words.filter(|it| !is_modifier(it)).collect()
}

/// The first `(` after the name that is not among its type parameters.
fn opening(own: &Declaration<'_>, text: &str) -> Option<u32> {
    let mut depth = 0_usize;
    let head = text.as_bytes().get(own.span.end as usize..own.extent.end as usize)?;
    let at = head.iter().take(LONGEST_HEAD).position(|byte| {
        depth += usize::from(b"<[".contains(byte));
        depth = depth.saturating_sub(usize::from(b">]".contains(byte)));
        depth == 0 && b"({\n".contains(byte)
    })?;
    (head[at] == b'(').then_some(own.span.end + at as u32)
}
