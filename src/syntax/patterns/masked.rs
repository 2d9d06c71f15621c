//! The text of a file with its comments and strings hidden, so that no pattern matches in them.

use std::cell::OnceCell;

use memchr::memmem;

use crate::facts::Facts;
use crate::source::{Source, Span, blank};

/// Stands for the content of a string in masked code. No pattern takes it for a name or a space.
const FILLER: u8 = 0x1a;

pub struct Masked<'m, 'a> {
    pub source: &'a Source,
    pub facts: &'m Facts<'a>,
    pub ignore_case: bool,
    code: OnceCell<String>,
    lower_case: OnceCell<String>,
}

impl<'m, 'a> Masked<'m, 'a> {
    pub fn new(source: &'a Source, facts: &'m Facts<'a>, ignore_case: bool) -> Self {
        Self { source, facts, ignore_case, code: OnceCell::new(), lower_case: OnceCell::new() }
    }

    /// Whether `reach` holds one of `needs`, or there are none. Where the language ignores case,
    /// one in lower case stands for any.
    pub fn has_any(&self, needs: &[String], reach: Span) -> bool {
        const SHORT: usize = 512;
        let lower_case = || self.lower_case.get_or_init(|| self.source.text().to_ascii_lowercase());
        // `memmem` is several times as fast as `contains`, but takes longer to start.
        let has = |text, it: &str| match reach.text(text) {
            short if short.len() < SHORT => short.contains(it),
            long => memmem::find(long.as_bytes(), it.as_bytes()).is_some(),
        };
        let holds = |it| has(self.source.text(), it) || (self.ignore_case && has(lower_case(), it));
        needs.is_empty() || needs.iter().any(|needed| holds(needed))
    }

    /// The text with spaces for comments, and filler between two `"` for strings. Offsets hold.
    pub fn code(&self) -> &str {
        self.code.get_or_init(|| {
            let mut bytes = self.source.text().as_bytes().to_vec();
            for comment in &self.facts.comments {
                blank(&mut bytes[comment.range()]);
            }
            for string in &self.facts.strings {
                let string = &mut bytes[string.range()];
                string.fill(FILLER);
                if let [first, .., last] = string {
                    (*first, *last) = (b'"', b'"');
                }
            }
            String::from_utf8(bytes).expect("whole characters were masked")
        })
    }
}
