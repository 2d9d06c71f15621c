//! The globs of minimatch.

use std::path::Path;

use crate::linters::common::glob_matches;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

pub fn matches(
    inquiry: &Inquiry<'_>,
    glob: &str,
    path: &Path,
    file: &str,
    terms: &mut Terms,
) -> bool {
    glob_matches(inquiry, &braced(glob.trim_start_matches("./")), path, file, terms)
}

/// Turns `@(a|b)` and its kin into `{a,b}`. Names rarely repeat a choice, so once will do.
fn braced(glob: &str) -> String {
    let mut parts = glob.split('(');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.split_once(')').filter(|_| plain.ends_with(['@', '+', '?', '*'])) {
            Some((choices, rest)) => {
                let none = if matches!(plain.pop(), Some('?' | '*')) { "," } else { "" };
                plain += &format!("{{{}{none}}}{rest}", choices.replace('|', ","));
            }
            None => plain += &format!("({part}"),
        }
    }
    plain
}
