//! What a grammar is given to parse, which need not be the text as it stands.

use std::borrow::Cow;

use super::input::Input;
use crate::facts::Facts;
use crate::source::{Span, blank};

/// A text as the grammar can follow it, with the offsets of the file.
type Reading<'t> = Cow<'t, [u8]>;

/// The first reading of a file, and the others.
pub fn readings<'a, 'i>(
    input: &'i Input<'a>,
    hidden: &mut Facts<'a>,
) -> (Reading<'a>, impl Iterator<Item = Reading<'a>> + use<'a, 'i>) {
    let readings = input.syntax.dialect.map(|it| it.readings(input, hidden)).unwrap_or_default();
    let mut readings = readings.into_iter().map(Cow::Owned);
    let first = readings.next().unwrap_or(Cow::Borrowed(input.text().as_bytes()));
    (blanked(first, input), readings.map(|reading| blanked(reading, input)))
}

/// A reading with spaces in place of what is known to derail the grammar.
fn blanked<'t>(mut bytes: Reading<'t>, input: &Input<'_>) -> Reading<'t> {
    let text = input.text();
    for part in input.syntax.blank.iter().flat_map(|pattern| pattern.words(text)) {
        blank(&mut bytes.to_mut()[Span::of(part, text).range()]);
    }
    bytes
}
