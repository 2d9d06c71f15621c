//! Ways to pick literals out of settings that are a program.

/// What stands in the brackets right after `lead`.
pub fn bracketed<'t>(text: &'t str, lead: &str) -> Option<&'t str> {
    let inner = text.split_once(lead)?.1.trim_start().strip_prefix(['(', '['])?;
    let mut depth = 1_usize;
    let end = inner.find(|sign| {
        depth = depth + usize::from("([".contains(sign)) - usize::from(")]".contains(sign));
        depth == 0
    });
    Some(&inner[..end?])
}

/// The texts between quotes.
pub fn quoted(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(['"', '\'']).skip(1).step_by(2)
}
