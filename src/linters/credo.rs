//! `.credo.exs`, as far as it is literal.

use super::common::{below, everything, glob_covers, is_found, nearest_text, permit_those_off};
use super::formats::{bracketed, quoted};
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::paths::portable;

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some((folder, file, text)) = nearest_text(inquiry, &[".credo.exs", "config/.credo.exs"])
    else {
        return;
    };
    let (path, [files, checks]) = (below(inquiry, folder), halves(&text));
    let excluded = bracketed(files, "excluded:").unwrap_or_default();
    let mut is_excluded = |written: &str| match excluded.contains(&format!("~r\"{written}\"")) {
        true => is_found(inquiry, written, &format!("/{}", portable(&path)), &file, terms),
        false => glob_covers(inquiry, written.trim_end_matches('/'), &path, &file, terms),
    };
    if quoted(excluded).any(&mut is_excluded) {
        return terms.permit(everything(format!("the paths in {file}")));
    }
    let disabled = bracketed(checks, "disabled:").unwrap_or_default();
    permit_those_off(inquiry, &file, checks.contains("enabled:"), terms, |check| {
        let name = format!(".Readability.{check}");
        let options = checks.split_once(&name)?.1.trim_start_matches([',', ' ', '\n']);
        Some(!disabled.contains(&name) && !options.starts_with("false"))
    });
}

/// A check may have `files` of its own, which are not those of the project.
fn halves(text: &str) -> [&str; 2] {
    text.split_once("checks:").map_or([text, ""], Into::into)
}
