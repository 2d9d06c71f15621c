//! The code cells of a Jupyter notebook. Outputs are stepped over, and never built.

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use crate::notation::{Globs, Pattern};
use crate::source::{Cut, Span, Uncut, blank};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Notebook {
    languages: Globs,
    foreign_cell: Option<Pattern>,
    own_cell: Option<Pattern>,
    hide: Option<Pattern>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with `cells`")]
struct File<'f> {
    #[serde(borrow)]
    cells: Option<Vec<Cell<'f>>>,
    /// Before version 4 of the format, these held the cells.
    #[serde(default)]
    worksheets: Vec<Self>,
    #[serde(default)]
    metadata: Metadata,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Metadata {
    kernelspec: Value,
    language_info: Value,
    vscode: Value,
}

#[derive(Deserialize)]
#[serde(expecting = "a cell")]
struct Cell<'c> {
    cell_type: String,
    #[serde(borrow, alias = "input")]
    source: Option<&'c RawValue>,
    metadata: Option<Metadata>,
}

impl Notebook {
    pub fn cut(&self, host: &str) -> Result<Cut, Uncut> {
        let mut cut = Cut::default();
        // An editor starts a notebook as an empty file, and Git LFS leaves a pointer in its place.
        if host.trim_start().is_empty() || host.starts_with("version https://git-lfs") {
            return Ok(cut);
        }
        let File { cells, worksheets, metadata } = serde_json::from_str(host).map_err(broken)?;
        if !self.is_own(&metadata) {
            return Err(Uncut::Foreign);
        }
        let cells = cells.or_else(|| worksheets.into_iter().next()?.cells);
        for (cell, number) in cells.ok_or_else(|| broken("it has no `cells`"))?.iter().zip(1..) {
            let is_code =
                cell.cell_type == "code" && cell.metadata.iter().all(|it| self.is_own(it));
            let Some(source) = cell.source.filter(|_| is_code) else { continue };
            let no_text = || broken(format!("the `source` of cell {number} is no text"));
            self.add(&pieces(source, host).ok_or_else(no_text)?, number, &mut cut);
        }
        Ok(cut)
    }

    fn is_own(&self, Metadata { kernelspec, language_info, vscode }: &Metadata) -> bool {
        let named = [&kernelspec["language"], &language_info["name"], &vscode["languageId"]];
        let mut named = named.into_iter().filter_map(Value::as_str).filter(|it| !it.is_empty());
        named.all(|it| self.languages.matches(it, true))
    }

    fn add(&self, pieces: &[(String, u32)], number: u32, cut: &mut Cut) {
        let code: String = pieces.iter().map(|(text, _)| text.as_str()).collect();
        let is = |pattern: &Option<Pattern>| pattern.as_ref().is_some_and(|it| it.is_match(&code));
        if is(&self.foreign_cell) && !is(&self.own_cell) {
            return;
        }
        let start = cut.text.len();
        cut.start_part(Some(number));
        pieces.iter().for_each(|(text, at)| cut.push(text, *at));
        let code = cut.text.split_off(start);
        let mut shown = code.clone().into_bytes();
        let found = self.hide.iter().flat_map(|it| it.captures_iter(&code));
        for hidden in found.filter_map(|it| it.iter().skip(1).flatten().find(|it| !it.is_empty())) {
            cut.hidden.extend([hidden.as_str(), "\n"]);
            blank(&mut shown[hidden.range()]);
            // It may be all of a block, or the value of an assignment.
            shown[hidden.start()] = b'_';
        }
        cut.text += &String::from_utf8_lossy(&shown);
    }
}

fn broken(cause: impl std::fmt::Display) -> Uncut {
    Uncut::Broken(format!("this is no valid notebook: {cause}"))
}

/// The text of a string, or of a list of them, as runs and escapes with their offsets in `host`.
fn pieces(source: &RawValue, host: &str) -> Option<Vec<(String, u32)>> {
    let strings = serde_json::from_str(source.get()).unwrap_or_else(|_| vec![source]);
    let (mut pieces, mut rest) = (Vec::new(), source.get());
    for string in strings {
        rest = string.get().strip_prefix('"')?.strip_suffix('"')?;
        while !rest.is_empty() {
            let (text, length) = match rest.find('\\') {
                Some(0) => unescaped(rest)?,
                end => (rest[..end.unwrap_or(rest.len())].to_owned(), end.unwrap_or(rest.len())),
            };
            pieces.push((text, Span::of(rest, host).start));
            rest = &rest[length..];
        }
    }
    pieces.push(("\n".to_owned(), Span::of(rest, host).start));
    Some(pieces)
}

/// What the escape at the start of `text` stands for, and its length.
fn unescaped(text: &str) -> Option<(String, usize)> {
    let read = |length: usize| {
        Some((serde_json::from_str(&format!("\"{}\"", text.get(..length)?)).ok()?, length))
    };
    match text.as_bytes() {
        [_, b'n', ..] => Some(("\n".to_owned(), 2)),
        [_, b'r', b'\\', b'n', ..] => Some(("\n".to_owned(), 4)),
        // One half of a surrogate pair is no character.
        [_, b'u', ..] => read(6).or_else(|| read(12)).or(Some(("\u{fffd}".to_owned(), 6))),
        _ => read(2),
    }
}
