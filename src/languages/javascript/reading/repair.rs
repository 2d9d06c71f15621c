//! Oxc yields nothing for a file with a serious syntax error, so the broken lines are blanked
//! until the rest parses. What stays keeps its offsets.

use std::ops::Range;

use oxc_allocator::Allocator;
use oxc_span::SourceType;

use super::nesting;
use super::parse;

/// How many errors are passed over, and how many bytes are parsed to do so, before the rest of
/// the file is given up.
const MOST_ERRORS: usize = 64;
const MOST_BYTES: usize = 16 << 20;
/// How often the rest is cut by one line or statement, before it is cut by more at a time.
const SINGLE_STEPS: usize = 8;

/// A version of `text` that parses. `error` is the offset of its first syntax error.
pub fn repaired(text: &str, source_type: SourceType, mut error: usize) -> String {
    let mut trials = Trials { arena: Allocator::default(), source_type, bytes: 0 };
    let mut text = text.to_owned();
    for _ in 0..MOST_ERRORS {
        if trials.bytes > MOST_BYTES || text[error..].trim_start().is_empty() {
            break;
        }
        let mut best = None;
        for suspect in suspects(&text, error) {
            let mut candidate = text.clone();
            candidate.replace_range(suspect.clone(), &" ".repeat(suspect.len()));
            match trials.error_in(&candidate) {
                None => return candidate,
                Some(next) if next > error => (best, error) = (Some(candidate), next),
                Some(_) => {}
            }
        }
        let Some(best) = best else { break };
        text = best;
    }
    trials.prefix(&text, error)
}

/// The parts of `text` that may be to blame for `error`, the smallest first.
fn suspects(text: &str, error: usize) -> Vec<Range<usize>> {
    let line = line_at(text, error);
    let statement = text[line.start..error].rfind([';', '{']).map(|at| line.start + at + 1);
    // A line that closes or opens a block must go on doing so.
    let code = &text[line.clone()];
    let without_closer = code.trim_start().strip_prefix('}').unwrap_or(code);
    let inner = without_closer.trim_end().strip_suffix('{').unwrap_or(without_closer);
    let inner_start = line.end - without_closer.len();
    // What one line leaves open is often noticed only on the next.
    let above = line_at(text, text[..line.start].trim_end().len());

    let mut suspects = Vec::from_iter(statement.map(|start| start..line.end));
    suspects.extend([inner_start..inner_start + inner.len(), line, above]);
    suspects.dedup();
    suspects.retain(|suspect| !opens_text(&text[suspect.clone()]));
    suspects
}

/// Whether blanking `code` could make code of a template or a comment.
fn opens_text(code: &str) -> bool {
    code.matches('`').count() % 2 == 1 || code.matches("/*").count() != code.matches("*/").count()
}

fn line_at(text: &str, offset: usize) -> Range<usize> {
    let start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
    start..text[offset..].find('\n').map_or(text.len(), |at| offset + at)
}

struct Trials {
    arena: Allocator,
    source_type: SourceType,
    bytes: usize,
}

impl Trials {
    fn error_in(&mut self, text: &str) -> Option<usize> {
        self.bytes += text.len();
        self.arena.reset();
        parse::attempt(&self.arena, text, self.source_type, parse::Purpose::Reading)
            .map_or(Some(0), Result::err)
    }

    /// A start of `text` that ends by `error` and parses once its brackets are closed.
    fn prefix(&mut self, text: &str, error: usize) -> String {
        let breaks = text[..error].rmatch_indices(['\n', ';']).map(|(at, _)| at + 1);
        let ends = std::iter::once(error).chain(breaks).enumerate();
        // Ever longer steps back keep the number of trials small.
        for (_, end) in ends.filter(|&(step, _)| step < SINGLE_STEPS || step.is_power_of_two()) {
            let Ok(closers) = nesting::scan(&text[..end], self.source_type) else { break };
            let candidate = format!("{}\n{closers}", &text[..end]);
            if self.error_in(&candidate).is_none() {
                return candidate;
            }
        }
        String::new()
    }
}
