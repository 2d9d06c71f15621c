//! Reads another linter's file.

use std::path::Path;

use ini::{Ini, ParseOption};

use crate::init::draft::Draft;
use crate::notation::{Document, Mistake};
use crate::project::disk::read_document;

/// Parses the file `name` if there is one. One that is broken is listed as not translated.
pub fn read<Content>(
    folder: &Path,
    name: &str,
    draft: &mut Draft,
    parse: impl FnOnce(&Document) -> Result<Content, Mistake>,
) -> Option<Content> {
    let path = Some(folder.join(name)).filter(|path| path.exists())?;
    let parsed = read_document(&path).and_then(|document| parse(&document));
    parsed.map_err(|mistake| draft.pass_over(Mistake { path: name.into(), ..mistake })).ok()
}

/// With `is_multiline`, an indented line continues the value above it.
pub fn parse_ini(document: &Document, is_multiline: bool) -> Result<Ini, Mistake> {
    let options = ParseOption {
        enabled_quote: false,
        enabled_escape: false,
        enabled_indented_mutiline_value: is_multiline,
        ..ParseOption::default()
    };
    // The parser takes a comment for one only in the first column.
    let is_comment = |line: &&str| line.trim_start().starts_with(['#', ';']);
    let lines: Vec<_> = document.text.lines().filter(|line| !is_comment(line)).collect();
    Ini::load_from_str_opt(&lines.join("\n"), options)
        .map_err(|error| Mistake::in_file(&document.path, error.msg))
}
