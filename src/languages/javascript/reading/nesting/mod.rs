//! Oxc's parser recurses and backtracks without limit and cannot be interrupted, so a quick scan
//! first estimates how much of both a text would take.

mod glance;
mod literals;
mod load;
mod scanner;
mod spaces;
mod text;
mod trials;

use oxc_span::SourceType;

use crate::limits::Refusal;

/// Refuses a text that is not safe to parse.
pub fn check(text: &str, source_type: SourceType) -> Result<(), Refusal> {
    let text = &spaces::plain(text);
    if glance::is_harmless(text, source_type) {
        return Ok(());
    }
    scanner::scan(text, source_type).map(drop)
}

/// Refuses likewise. Otherwise gives what would close the open brackets of the text.
pub fn scan(text: &str, source_type: SourceType) -> Result<String, Refusal> {
    scanner::scan(&spaces::plain(text), source_type)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_angle_after_a_callee_starts_types_and_after_a_spread_an_element() {
        for callee in ["a?.", "of", "keyof ", "infer/**/", "await"] {
            let nest = [format!("{callee}<(b = ").repeat(40), ")>".repeat(40)].concat();
            assert!(check(&nest, SourceType::tsx()).is_err(), "{callee}");
        }
        assert_eq!(scan("[...<a>(", SourceType::tsx()).ok().as_deref(), Some("</a>]"));
    }
}
