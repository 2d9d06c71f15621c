//! One rename as a server proposes it, cut down to the words that change.

use std::path::PathBuf;

use serde_json::Value;

use super::session::path;
use super::workspace::{Place, Workspace};
use crate::check::Finding;
use crate::names::{identifiers, is_word_character, leading_word};
use crate::paths::portable;
use crate::source::Span;

/// A finding whose suggestion is to be taken.
pub struct Wish {
    pub path: PathBuf,
    pub absolute: PathBuf,
    pub finding: Finding,
    /// Where the name stands in the saved text.
    pub span: Span,
    /// Without their sigils.
    pub old: String,
    pub new: String,
}

pub struct Attempt {
    /// Those that it grants, of which the first was asked for.
    pub wishes: Vec<usize>,
    pub declaration: Place,
    /// In order. Each replaces the old name, or puts a label before it.
    pub edits: Vec<(Place, String)>,
}

impl Wish {
    /// The part of each name that a search for words finds.
    pub fn words(&self) -> [&str; 2] {
        [&self.old, &self.new]
            .map(|name| identifiers(name).max_by_key(|it| it.len()).unwrap_or(name))
    }
}

impl Attempt {
    pub fn new(
        answer: &Value,
        index: usize,
        wish: &Wish,
        declaration: Place,
        workspace: &Workspace,
    ) -> Result<Self, String> {
        let is_first = declaration.span == wish.span
            && workspace.document_at(&wish.absolute) == Some(declaration.document);
        let mut edits = Vec::new();
        for (uri, changes) in changes(answer)? {
            let path = path(uri).ok_or("the server would edit what is no file")?;
            let shown = portable(path.strip_prefix(&workspace.top).unwrap_or(&path));
            let document = workspace.document_at(&path).ok_or_else(|| {
                format!(
                    "it would change {shown}, which is vendored or no part of the project's code"
                )
            })?;
            let own = &workspace.documents[document];
            if own.is_generated {
                return Err(format!("it would change {shown}, which is generated"));
            }
            if own.is_embedded {
                return Err(format!("it would change {shown}, of which only some is code"));
            }
            let words = words(
                &own.text,
                changes.iter().map(|it| Some((own.span(&it["range"])?, it["newText"].as_str()?))),
            );
            let stray = || format!("the server would change more than the name in {shown}");
            for (span, text) in words.ok_or_else(stray)? {
                is_respelling(span.text(&own.text), &text, wish).then_some(()).ok_or_else(stray)?;
                edits.push((Place { document, span }, without_alias(text, wish, is_first)));
            }
        }
        edits.sort_unstable();
        edits.dedup();
        let attempt = Self { wishes: vec![index], declaration, edits };
        let is_sound = attempt.covers(declaration) && are_apart(&attempt.edits);
        is_sound.then_some(attempt).ok_or("the server did not rename it".into())
    }

    /// Takes in the edits of another, unless the two disagree.
    pub fn merge(&mut self, other: Self) {
        let mut edits = [&self.edits[..], &other.edits].concat();
        edits.sort_unstable();
        edits.dedup();
        if are_apart(&edits) {
            self.edits = edits;
        }
    }

    pub fn covers(&self, place: Place) -> bool {
        let key = |it: Place| (it.document, it.span.end);
        let next = self.edits.partition_point(|it| key(it.0) <= (place.document, place.span.start));
        self.edits.get(next).is_some_and(|it| it.0.touches(place))
    }
}

fn are_apart(edits: &[(Place, String)]) -> bool {
    edits.windows(2).all(|pair| !pair[0].0.touches(pair[1].0))
}

/// A server keeps the old name alive where it is exported, and then where it is imported. Here it
/// is to go, and those who used it are renamed in their turn.
fn without_alias(text: String, wish: &Wish, is_first: bool) -> String {
    let [old, new] = wish.words();
    let is_alias =
        text == format!("{new} as {old}") || (!is_first && text == format!("{old} as {new}"));
    if is_alias { new.to_owned() } else { text }
}

/// The edits of each file, in either of the protocol's forms.
fn changes(answer: &Value) -> Result<Vec<(&str, &[Value])>, String> {
    fn list(edits: &Value) -> &[Value] {
        edits.as_array().map_or(&[], Vec::as_slice)
    }
    let Some(documents) = answer["documentChanges"].as_array() else {
        let by_uri = answer["changes"].as_object().into_iter().flatten();
        return Ok(by_uri.map(|(uri, edits)| (uri.as_str(), list(edits))).collect());
    };
    let edits =
        documents.iter().map(|it| Some((it["textDocument"]["uri"].as_str()?, list(&it["edits"]))));
    edits.collect::<Option<_>>().ok_or("it would move or make a file".into())
}

/// A server may replace a few letters, or many lines. Gives the same change as edits of whole
/// words, or `None` if its edits overlap or are not in the text.
fn words<'e>(
    text: &str,
    edits: impl Iterator<Item = Option<(Span, &'e str)>>,
) -> Option<Vec<(Span, String)>> {
    let mut edits: Vec<_> = edits.collect::<Option<_>>()?;
    edits.sort_by_key(|it| it.0);
    edits.dedup();
    let is_word = |span: Span| {
        tokens(span.text(text)).len() == 1
            && !text[..span.start as usize].ends_with(is_word_character)
            && !text[span.end as usize..].starts_with(is_word_character)
    };
    if edits.iter().all(|it| is_word(it.0)) {
        let changed = edits.into_iter().filter(|(span, new)| span.text(text) != *new);
        return Some(changed.map(|(span, new)| (span, new.to_owned())).collect());
    }
    let (mut after, mut copied) = (String::new(), 0);
    for (span, new) in edits {
        after.extend([text.get(copied..span.start as usize)?, new]);
        copied = span.end as usize;
    }
    after += &text[copied..];
    let [old_lines, new_lines] =
        [text, &after].map(|it| it.split(['\n', '\r']).collect::<Vec<_>>());
    let changed = old_lines.iter().zip(&new_lines).filter(|(old, new)| old != new);
    (old_lines.len() == new_lines.len())
        .then(|| changed.flat_map(|(old, new)| differences(old, new, text)).collect())
}

fn differences(old_line: &str, new_line: &str, text: &str) -> Vec<(Span, String)> {
    let (old, new) = (tokens(old_line), tokens(new_line));
    let edit = |from: &[&str], to: &[&str]| {
        let span = Span::of(from.first()?, text).cover(Span::of(from.last()?, text));
        Some((span, to.concat()))
    };
    if old.len() == new.len() {
        let changed = old.iter().zip(&new).filter(|(a, b)| a != b);
        return changed.filter_map(|(a, b)| edit(&[a], &[b])).collect();
    }
    let steps = similar::capture_diff_slices(similar::Algorithm::Myers, &old, &new);
    let changes = steps
        .iter()
        .map(similar::DiffOp::as_tag_tuple)
        .filter(|it| it.0 != similar::DiffTag::Equal);
    // What is only added, as in `{ old: new }`, goes with the word beside it.
    let widened = changes.filter_map(|(_, from, to)| match from.is_empty() {
        true if from.start > 0 && old[from.start - 1].ends_with(is_word_character) => {
            edit(&old[from.start - 1..from.end], &new[to.start.checked_sub(1)?..to.end])
        }
        true => edit(old.get(from.start..=from.end)?, new.get(to.start..=to.end)?),
        false => edit(&old[from], &new[to]),
    });
    let widened: Vec<_> = widened.collect();
    let length = |sum: usize, (span, text): &(Span, String)| {
        sum + text.len() - span.range().len().min(sum + text.len())
    };
    let is_whole = widened.iter().fold(old_line.len(), length) == new_line.len();
    if is_whole { widened } else { vec![(Span::of(old_line, text), new_line.to_owned())] }
}

/// Words, and single signs.
fn tokens(line: &str) -> Vec<&str> {
    let (mut tokens, mut rest) = (Vec::new(), line);
    while let Some(first) = rest.chars().next() {
        let word = leading_word(rest).len();
        let token;
        (token, rest) = rest.split_at(word.max(first.len_utf8()));
        tokens.push(token);
    }
    tokens
}

/// Besides the two names, there may only be what joins a label or an alias to its name.
fn is_respelling(before: &str, after: &str, wish: &Wish) -> bool {
    let [old, new] = wish.words();
    let is_plain =
        |text: &str| tokens(text).iter().all(|it| [old, new, "as", ":", "=", " "].contains(it));
    before != after && is_plain(before) && is_plain(after)
}
