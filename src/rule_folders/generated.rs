//! Files that a program wrote. Nobody chose their names, so they are skipped.

use std::path::Path;
use std::sync::LazyLock;

use regex::bytes::{Regex, RegexBuilder};
use serde::{Deserialize, Serialize};

use crate::neighbours::Neighbours;
use crate::notation::{Clues, Globs, List, Pattern};
use crate::paths::folder_and_name;

/// Generators sign at the top, at most below a licence.
const HEAD_LINES: usize = 40;
const HEAD_BYTES: usize = 4096;
const LICENCE_BYTES: usize = 32 << 10;
/// A longer line may be minified.
const MINIFIED_LINE: usize = 300;
/// It outweighs the other lines, such as those of a licence, by this much for each.
const BYTES_PER_SHORT_LINE: usize = 100;
/// Minified code has a `;`, `{` or `(` at least this often, and a space at most this often.
const BYTES_PER_SIGN: usize = 100;
const BYTES_PER_SPACE: usize = 12;

/// A comment line that declares its file generated, rather than one that speaks of generating.
static SIGNATURE: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r#"
        ^[\ \t]* (?: [-\#/*;!%'({<=\\|]+ | rem\b | dnl\b | """ ) [^\w\n]*
        (?: (?:generated|created\ by)\b [^\n]* \b(?:do\ not|don't)\ (?:edit|modify)
          | code\ generated\b [^\n]* \bdo\ not\ edit
          | do\ not\ (?:edit|modify)\b (?:\ this\ file)? [\ \t]* (?: [^\w\s] | it\ is ) [^\n]* generated\b
          | (?:warning[^\w\n]+|note[^\w\n]+)? this\ (?:source\ )?(?:file|code|module|header)\ (?:is|was|has\ been)\ (?:an?\ )?
            (?: (?:automatically\ |auto-?|machine[\ -])generated | generated\ (?:automatically|by|from|with|using)\b )
          | (?:automatically\ |auto-?)generated\ (?:by|from|file)\b
          | (?:warning[^\w\n]+)? do\ not\ edit (?:\ this\ file)? [^\w\n]* \n [^\w\n]*
            (?: generated | this\ file\ is\ (?:built|created) ) \ (?:by|from)\b
          | (?:this\ )?file\ (?:automatically\ generated|generated\ automatically)\b
          | \S+\ +generated\ from\ \S+\ by\ configure
          | generated\ from\ \S+\.\w+\ by\ \S+\ v?\d+\.\d
          | (?:note|remarks?|brief)[^\w\n]+ generated\ (?:by|from|with)\b
          | auto-generated\ ?/?> )
        | ^[^\w\n"'`]* (?: [^\w\s"'`][\ \t]* | this\ file\ is\ [\w\ ]* ) (?-i:@generated)\b
        # Before a definition it is a macro.
        | ^[\ \t]* (?-i:@generated) [\ \t]* (?: $ | (?:by|from|signedsource)\b )"#;
    let mut builder = RegexBuilder::new(pattern);
    builder.ignore_whitespace(true).case_insensitive(true).multi_line(true).unicode(false);
    builder.build().expect("the pattern is valid")
});

/// Why a file was not checked.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Skip {
    Generated,
    Minified,
    Binary,
    Vendored,
}

impl Skip {
    pub const fn label(self) -> &'static str {
        match self {
            Self::Generated => "generated",
            Self::Minified => "minified",
            Self::Binary => "binary",
            Self::Vendored => "vendored",
        }
    }
}

/// What gives away the generated files of one language, besides the usual comments.
pub struct Generated {
    /// Patterns for the head of a file.
    pub signs: List<Pattern>,
    pub files: Globs,
    /// Patterns for all of it.
    pub traces: List<Pattern>,
    /// Extensions of the sources that a compiler leaves its output beside.
    pub compiled_from: List<String>,
    pub may_be_minified: bool,
}

impl Generated {
    pub fn skip(&self, path: &Path, text: &str, neighbours: &Neighbours<'_>) -> Option<Skip> {
        let file_name = path.file_name().unwrap_or_default().to_string_lossy();
        let head = head(text);
        if self.files.matches(&file_name, true)
            || is_signed(head)
            || self.signs.iter().any(|pattern| pattern.is_match(head))
            || self.traces.iter().any(|pattern| pattern.is_match(text))
            || self.lies_beside_its_source(path, neighbours)
        {
            return Some(Skip::Generated);
        }
        (self.may_be_minified && (file_name.contains(".min.") || has_long_lines(text)))
            .then_some(Skip::Minified)
    }

    /// One listing spares nearly all the files of a folder a question for each extension.
    fn lies_beside_its_source(&self, path: &Path, neighbours: &Neighbours<'_>) -> bool {
        let place = folder_and_name(path).filter(|_| !self.compiled_from.is_empty());
        let Some((folder, name)) = place else { return false };
        let (contents, name) = (neighbours.contents(folder), name.to_string_lossy());
        let stem = name.rsplit_once('.').map_or(&*name, |it| it.0);
        let lead = [stem, "."].concat();
        let others =
            contents.starting_like(&lead).map(|it| &it.name.as_encoded_bytes()[lead.len()..]);
        let known = |own: &[u8]| {
            self.compiled_from.iter().find(|it| own.eq_ignore_ascii_case(it.as_bytes()))
        };
        others
            .filter_map(known)
            .any(|it| neighbours.is_file(&folder.join([&lead, it.as_str()].concat())))
    }
}

/// The first lines, and further while they are the opening comments.
fn head(text: &str) -> &str {
    let (mut end, mut is_in_block, mut is_opening) = (0, false, true);
    let line_ends = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at + 1);
    for (number, line_end) in line_ends.chain([text.len()]).enumerate() {
        if is_opening {
            let code = text[end..line_end].trim();
            is_opening = is_in_block
                || code.is_empty()
                || code.starts_with(['/', '#', '*', ';', '-', '%', '!'])
                || code.starts_with("<?");
            is_in_block = (is_in_block || code.starts_with("/*")) && !code.contains("*/");
        }
        let (most_lines, most_bytes) =
            if is_opening { (usize::MAX, LICENCE_BYTES) } else { (HEAD_LINES, HEAD_BYTES) };
        if number > most_lines || end >= most_bytes {
            break;
        }
        end = text.floor_char_boundary(line_end.min(most_bytes));
        if end < line_end {
            break;
        }
    }
    &text[..end]
}

/// Most runs are spared compiling the pattern.
fn is_signed(head: &str) -> bool {
    static WORDS: LazyLock<Option<Clues>> =
        LazyLock::new(|| Clues::among(&["enerated", "ENERATED", "NOT EDIT", "ot edit"]));
    WORDS.as_ref().is_none_or(|words| words.find(head).is_some())
        && SIGNATURE.is_match(head.as_bytes())
}

/// Most of the text is in long lines. One long string of data does not make a file minified, so
/// they must be dense with code too.
fn has_long_lines(text: &str) -> bool {
    // Short lines may fill a quarter at most, so a long one starts within the first.
    let start = &text.as_bytes()[..text.len().min(text.len() / 4 + MINIFIED_LINE + 2)];
    if !has_a_long_line(start) {
        return false;
    }
    let ends = memchr::memchr_iter(b'\n', text.as_bytes()).chain([text.len()]);
    let (mut long, mut short_lines, mut start) = (Vec::new(), 0, 0);
    for end in ends {
        match &text[start..end] {
            line if line.len() > MINIFIED_LINE => long.push(line),
            line => short_lines += usize::from(end < text.len() || !line.is_empty()),
        }
        start = end + 1;
    }
    let length: usize = long.iter().map(|it| it.len()).sum();
    let count = |signs: &[char]| long.iter().map(|it| it.matches(signs).count()).sum::<usize>();
    length * 4 > text.len() * 3
        && length > short_lines * BYTES_PER_SHORT_LINE
        && count(&[';', '{', '(']) * BYTES_PER_SIGN > length
        && count(&[' ']) * BYTES_PER_SPACE < length
}

/// Leaps from the last line end within reach to the next, and so reads few of the bytes.
fn has_a_long_line(mut rest: &[u8]) -> bool {
    while let Some(reach) = rest.get(..=MINIFIED_LINE) {
        let Some(end) = memchr::memrchr(b'\n', reach) else { return true };
        rest = &rest[end + 1..];
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn minified_code_is_seen_below_short_lines_that_fill_nearly_a_quarter() {
        let [line, code] = ["x".repeat(99) + "\n", "f(a);".repeat(600)];
        assert!(has_long_lines(&(line.repeat(9) + &code)));
        assert!(!has_long_lines(&(line.repeat(10) + &code)));
    }
}
