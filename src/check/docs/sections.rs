//! Lists of parameters below a heading, in the Google and NumPy styles.

use crate::source::Span;
use crate::syntax::Headings;

/// The head of each entry under one of `headings`: a name, or several with commas between them.
pub fn entries<'t>(doc: &'t str, headings: &Headings) -> Vec<&'t str> {
    let (mut found, mut rest) = (Vec::new(), doc);
    while let Some(at) = headings.first_in(rest) {
        let start = rest[..at].rfind('\n').map_or(0, |end| end + 1);
        let (line, below) = first_line(&rest[start..]);
        let (text, (underline, listed)) = (line.trim(), first_line(below));
        rest = if text.strip_suffix(':').is_some_and(|it| headings.has(it)) {
            google(below, indent(line), &mut found)
        } else if headings.has(text) && is_underline(underline) {
            numpy(listed, indent(line), &mut found)
        } else {
            below
        };
    }
    found
}

/// Reads `name (type): text` entries that are indented under their heading. Returns what is left.
fn google<'t>(text: &'t str, heading_indent: usize, found: &mut Vec<&'t str>) -> &'t str {
    let mut entry_indent = None;
    for (line, _) in filled_lines(text) {
        let own = indent(line);
        let entry_indent = *entry_indent.get_or_insert(own.max(heading_indent + 1));
        if own < entry_indent {
            return from(line, text);
        }
        let entry = (own == entry_indent).then(|| line.split_once(':')).flatten();
        let Some((head, rest)) = entry else { continue };
        let names = head.split('(').next().unwrap_or(head).trim();
        // A capitalized word is prose, such as `Note:`, and `http://` is no entry.
        let is_prose = is_capitalized(names) && !head.contains('(');
        if is_name_list(names) && !is_prose && (rest.is_empty() || rest.starts_with(' ')) {
            found.push(names);
        }
    }
    ""
}

/// Reads `name : type` entries that are level with their heading. Returns what is left.
fn numpy<'t>(text: &'t str, heading_indent: usize, found: &mut Vec<&'t str>) -> &'t str {
    for (line, next) in filled_lines(text) {
        let own = indent(line);
        if is_underline(next) || own < heading_indent {
            return from(line, text);
        } else if own > heading_indent {
            continue;
        }
        let (head, kind) = line.split_once(':').unwrap_or((line, ""));
        let is_described = || !is_blank(next) && indent(next) > heading_indent;
        let names = head.trim();
        let is_prose = is_capitalized(names) && !line.contains(" :");
        if is_name_list(names) && !is_prose && (!is_blank(kind) || is_described()) {
            found.push(names);
        }
    }
    ""
}

/// Those that are not blank, each with the one below it.
fn filled_lines(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut ahead = first_line(text);
    let lines = std::iter::from_fn(move || {
        let (line, below) = ahead;
        ahead = first_line(below);
        (!line.is_empty() || !below.is_empty()).then_some((line, ahead.0))
    });
    lines.filter(|(line, _)| !is_blank(line))
}

/// It and what lies below it.
fn first_line(text: &str) -> (&str, &str) {
    text.split_once('\n').unwrap_or((text, ""))
}

fn from<'t>(line: &str, text: &'t str) -> &'t str {
    &text[Span::of(line, text).start as usize..]
}

fn is_name_list(text: &str) -> bool {
    text.split(',').all(|name| {
        let name = name.trim().trim_start_matches(['*', '\\']);
        !name.starts_with(char::is_numeric)
            && !name.is_empty()
            && name.chars().all(|it| it.is_alphanumeric() || it == '_')
    })
}

fn is_capitalized(text: &str) -> bool {
    text.starts_with(char::is_uppercase) && text.contains(char::is_lowercase)
}

fn is_underline(line: &str) -> bool {
    let line = line.trim_end();
    let bare = line.trim_end_matches(['-', '=']);
    line.len() - bare.len() > 2 && is_blank(bare)
}

fn is_blank(line: &str) -> bool {
    line.trim_end().is_empty()
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}
