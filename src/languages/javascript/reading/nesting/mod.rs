//! Oxc's parser recurses and backtracks without limit and cannot be interrupted, so a quick scan
//! first estimates how much of both a text would take.

mod glance;
mod literals;
mod load;
mod scanner;
mod text;

use oxc_span::SourceType;

pub use self::scanner::scan;
use crate::limits::Refusal;

/// Refuses a text that is not safe to parse.
pub fn check(text: &str, source_type: SourceType) -> Result<(), Refusal> {
    if glance::is_harmless(text, source_type) { Ok(()) } else { scan(text, source_type).map(drop) }
}
