//! Code between an opener and a closer, as in a `<script>`.

use regex::Captures;
use serde::Deserialize;

use crate::notation::Pattern;
use crate::source::Cut;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Block {
    kind: Kind,
    open: Pattern,
    /// Where both have a group `tag`, the two must agree.
    close: Option<Pattern>,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
enum Kind {
    Code,
    /// Nothing opens within it.
    Text,
}

/// Each opener that is never closed costs a search to the end.
const MOST_UNCLOSED: usize = 64;

/// Of two blocks that open at one place, the first wins.
pub fn cut(blocks: &[Block], host: &str) -> Cut {
    let mut ahead: Vec<_> = blocks.iter().map(|it| it.open.captures(host)).collect();
    let (mut cut, mut unclosed) = (Cut::default(), 0);
    loop {
        let openers = blocks.iter().zip(&ahead).filter_map(|(it, at)| Some((it, at.as_ref()?)));
        let Some((block, opener)) = openers.min_by_key(|(_, it)| it.get_match().start()) else {
            return cut;
        };
        let (first, start) = (opener.get_match().start(), opener.get_match().end());
        let may_close = unclosed < MOST_UNCLOSED || block.kind == Kind::Code;
        let closer = may_close.then(|| block.closer(opener, host)).flatten();
        let (end, next) = closer.unwrap_or_else(|| {
            unclosed += 1;
            if block.kind == Kind::Code { (host.len(), host.len()) } else { (start, start) }
        });
        if block.kind == Kind::Code {
            cut.start_part(None);
            cut.push(&host[start..end], start as u32);
            cut.push("\n", end as u32);
        }
        let next = host.ceil_char_boundary(next.max(first + 1));
        if next == host.len() {
            return cut;
        }
        for (block, found) in blocks.iter().zip(&mut ahead) {
            if found.as_ref().is_some_and(|it| it.get_match().start() < next) {
                *found = block.open.captures_at(host, next);
            }
        }
    }
}

impl Block {
    /// Where it starts and ends.
    fn closer(&self, opener: &Captures<'_>, host: &str) -> Option<(usize, usize)> {
        let start = opener.get_match().end();
        let Some(close) = &self.close else { return Some((start, start)) };
        let agrees = |closer: &Captures<'_>| {
            let tags = opener.name("tag").zip(closer.name("tag"));
            tags.is_none_or(|(a, b)| a.as_str().eq_ignore_ascii_case(b.as_str()))
        };
        let found = close.captures_iter(&host[start..]).find(agrees)?.get_match();
        Some((start + found.start(), start + found.end()))
    }
}
