//! Where a directive may start in a comment, and how that comment stands among the code.

use crate::facts::{Facts, Traits};
use crate::source::{Source, Span};

/// Further remarks in one comment are not looked at, which keeps a line of them linear.
const MOST_REMARKS: usize = 16;

/// The offset of the first word of a comment.
pub fn first_word(comment: &str) -> usize {
    // A second opener, as in `// // eslint-disable-line`, has commented the directive out.
    let rest = comment.trim_start_matches(['#', '/', '*', '!']);
    let is_margin = |it: char| it.is_ascii_whitespace() || (it == '*' && comment.starts_with("/*"));
    comment.len() - rest.trim_start_matches(is_margin).len()
}

/// The offsets of the first words of further remarks, as in `# why  # noqa`.
pub fn further_words(comment: &str) -> impl Iterator<Item = usize> {
    let (start, opener) = (first_word(comment), if comment.starts_with('#') { "#" } else { "//" });
    let openers = comment[start..].match_indices(opener).map(move |(at, _)| start + at);
    let apart = openers.filter(|&at| comment[..at].ends_with([' ', '\t']));
    apart.take(MOST_REMARKS).map(|at| at + first_word(&comment[at..]))
}

/// The comment on the line above the one at `index`, if no code is between them.
pub fn comment_above<'t>(text: &'t str, comments: &[Span], index: usize) -> Option<&'t str> {
    let above = comments[index.checked_sub(1)?];
    let between = text.get(above.end as usize..comments[index].start as usize)?;
    (between.trim_matches([' ', '\t']) == "\n").then(|| above.text(text))
}

/// The traits of the place of a directive. Only one that opens its comment has a line of its own:
/// any other may be part of code that is commented out.
pub fn place<'a>(source: &Source, facts: &Facts<'_>, comment: Span, opens: bool) -> Traits<'a> {
    let (text, line) = (source.text(), source.line_at(comment.end));
    let (starts_line, next_code) =
        (source.starts_line(comment.start), facts.next_code(text, comment.end));
    let mut traits = Traits::default();
    traits.add_if(!starts_line, "after-code");
    traits.add_if(opens && starts_line && next_code >= line.end, "own-line");
    traits.add_if(source.line_at(comment.start).start == comment.start, "at-margin");
    if next_code >= line.end && line.end < source.whole().end {
        let below = source.line_at(line.end + 1);
        let is_blank = below.text(text).trim().is_empty();
        traits
            .add_if(next_code >= below.end, if is_blank { "above-blank" } else { "above-comment" });
    }
    traits
}
