//! Magic comments, and the comments that were meant as such.
//!
//! Ruby reads a comment that is one `key: value`, or several between `-*-` and `-*-`.

use crate::facts::{Directive, Facts};
use crate::names::near_miss;
use crate::source::Span;
use crate::syntax::Input;

const KEYS: [&str; 5] =
    ["coding", "encoding", "frozen_string_literal", "shareable_constant_value", "warn_indent"];

/// No magic comment is longer, even with an editor's settings in it.
const LONGEST: usize = 256;

#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// Line 1, or line 2 below a shebang, where the encoding is read.
    Top,
    AboveCode,
    InCode,
}

pub fn directives<'a>(input: &Input<'a>, facts: &Facts<'a>) -> Vec<Directive<'a>> {
    let text = input.text();
    let first_line = input.source.line_at(0);
    let top_end =
        if text.starts_with("#!") { input.source.line_at(first_line.end + 1) } else { first_line };
    let code_start = facts.next_code(text, 0);
    let mut found = Vec::new();
    for &comment in &facts.comments {
        let Some(content) = comment.text(text).strip_prefix('#') else { continue };
        let place = match comment.start {
            start if start > code_start => Place::InCode,
            start if start < top_end.end => Place::Top,
            _ => Place::AboveCode,
        };
        // Indented text is an example in some documentation.
        if content.len() > LONGEST || (place == Place::InCode && content.starts_with("  ")) {
            continue;
        }
        if let [_, settings, _] = content.splitn(3, "-*-").collect::<Vec<_>>()[..] {
            let settings = settings.split(';').map(str::trim);
            found.extend(settings.filter_map(|it| read(it, Span::of(it, text), place, text)));
        } else {
            found.extend(read(content.trim(), comment, place, text));
        }
    }
    for directive in &mut found {
        directive.governs = Span::new(directive.extent.start, input.source.whole().end);
    }
    found
}

fn read<'a>(setting: &'a str, extent: Span, place: Place, text: &'a str) -> Option<Directive<'a>> {
    let (key, rest) = split_key(setting)?;
    let folded = key.to_ascii_lowercase().replace('-', "_");
    let meant = near_miss(&folded, KEYS)?;
    let is_encoding = meant.ends_with("coding");
    let value = rest.strip_prefix(':').or(rest.strip_prefix('=')).unwrap_or(rest).trim_start();
    let (value, more) = value.split_at(value.find([' ', '\t', ',', ';']).unwrap_or(value.len()));
    let has_sign = rest.starts_with(':') || (is_encoding && rest.starts_with('='));
    let mut later_words = more.split([' ', '\t', ',', ';', ':']);
    let fault = if !has_sign {
        Some("no-colon").filter(|_| more.is_empty())?
    } else if later_words.any(is_key) {
        "joined"
    } else if more.is_empty() || (is_encoding && place == Place::Top) {
        "well-formed"
    } else {
        "continued"
    };
    // Among code, only what cannot be prose counts.
    let is_clear = fault == "well-formed" && (meant == folded || !is_encoding);
    if place == Place::InCode && !is_clear {
        return None;
    }
    let mut directive = Directive::new(Span::of(key, text), extent, text);
    directive.name = if meant == folded { meant } else { key };
    directive.arguments = Span::of(value.trim_matches('"'), text);
    directive.traits.add(fault);
    directive.traits.add_if(place == Place::Top, "top");
    Some(directive)
}

/// The key, and what follows it. Before a colon, it may have spaces in place of underscores.
fn split_key(setting: &str) -> Option<(&str, &str)> {
    let is_in_key = |it: char| it.is_ascii_alphanumeric() || it == '_' || it == '-';
    let before_colon = setting.split_once(':').map(|(key, _)| key.trim_end());
    let key = before_colon
        .filter(|key| key.chars().all(|it| is_in_key(it) || it == ' ') && key.starts_with("frozen"))
        .or_else(|| setting.split(|it| !is_in_key(it)).next())?;
    Some((key, setting[key.len()..].trim_start()))
}

fn is_key(word: &str) -> bool {
    KEYS.contains(&word.to_ascii_lowercase().replace('-', "_").as_str())
}
