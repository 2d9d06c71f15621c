//! What stands at the cursor in TOML that is still being typed. A marker takes the place of the
//! word there, and the parser says where it lands.

use std::ops::Range;

use toml::de::{DeTable, DeValue};

/// In quotes it is both a key and a value.
const MARKER: &str = "<cursor>";

/// What may yet be missing after the word.
const ENDINGS: [&str; 7] = ["", " = 0", "]", "]]", " }", " = 0 }", "] }"];

pub struct Cursor {
    /// The word, with its quotes.
    pub word: Range<usize>,
    /// The keys that lead here. Arrays take no step.
    pub path: Vec<String>,
    pub role: Role,
}

pub enum Role {
    Key { holds: Holds, siblings: Vec<String> },
    Value,
}

/// What the text around a key makes its value.
#[derive(Clone, Copy)]
pub enum Holds {
    Table,
    Tables,
    Anything,
}

impl Cursor {
    /// `None` in a comment, and amid a text.
    pub fn new(text: &str, offset: usize) -> Option<Self> {
        let word = word_at(text, offset);
        let (before, after) = (&text[..word.start], &text[word.end..]);
        // A mistake on another line can throw the parser off, so the line is also tried alone.
        let (above, line) = before.rsplit_once('\n').unwrap_or(("", before));
        let header = above.lines().rfind(|it| it.trim_start().starts_with('[')).unwrap_or("");
        let alone = (&*format!("{header}\n{line}"), after.lines().next().unwrap_or(""));
        let attempts = [(before, after), alone].into_iter().flat_map(|(before, after)| {
            ENDINGS.iter().map(move |ending| {
                let marked = format!("{before}'{MARKER}'{ending}{after}");
                let (table, mistakes) = DeTable::parse_recoverable(&marked);
                (mistakes.len(), in_table(table.get_ref()))
            })
        });
        let (path, role) = attempts.min_by_key(|(mistakes, _)| *mistakes)?.1?;
        Some(Self { word, path, role })
    }
}

fn word_at(text: &str, offset: usize) -> Range<usize> {
    let is_part = |it: char| it.is_alphanumeric() || matches!(it, '-' | '_' | '/');
    let start = text[..offset].trim_end_matches(is_part).len();
    let end = text.len() - text[offset..].trim_start_matches(is_part).len();
    match text[..start].chars().next_back().filter(|it| matches!(it, '"' | '\'')) {
        Some(quote) => start - 1..end + usize::from(text[end..].starts_with(quote)),
        None => start..end,
    }
}

fn in_table(table: &DeTable<'_>) -> Option<(Vec<String>, Role)> {
    table.iter().find_map(|(key, value)| {
        if key.get_ref() != MARKER {
            let (mut path, role) = in_value(value.get_ref())?;
            path.insert(0, key.get_ref().to_string());
            return Some((path, role));
        }
        let holds = match value.get_ref() {
            DeValue::Table(_) => Holds::Table,
            DeValue::Array(items) if items.iter().any(|it| it.get_ref().is_table()) => {
                Holds::Tables
            }
            _ => Holds::Anything,
        };
        let siblings = table.keys().map(|it| it.get_ref().to_string()).collect();
        Some((Vec::new(), Role::Key { holds, siblings }))
    })
}

fn in_value(value: &DeValue<'_>) -> Option<(Vec<String>, Role)> {
    match value {
        DeValue::Table(table) => in_table(table),
        DeValue::Array(items) => items.iter().find_map(|it| in_value(it.get_ref())),
        DeValue::String(text) if text == MARKER => Some((Vec::new(), Role::Value)),
        _ => None,
    }
}
