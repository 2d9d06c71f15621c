//! Quick fixes: to correct a finding, or to suppress it.

use std::collections::BTreeMap;

use lsp_types::{Diagnostic, TextEdit};
use serde_json::{Value, json};

use super::ignore::Ignorer;
use super::params;
use super::positions::Positions;
use crate::check::Finding;
use crate::check::suspicious::TYPO;
use crate::fix::{Edit, edits_for};
use crate::project::run::OpenFile;

pub const KIND: &str = "quickfix";

/// A finding, and what the editor shows for it.
pub type Marked = (Finding, Diagnostic);

/// Each finding costs a few checks of its file, and a longer menu would help nobody.
const MOST_FINDINGS: usize = 8;
/// In a large file fewer are served, so that all of them together cost about this much text.
const MOST_BYTES: usize = 1 << 20;

/// The findings that a request asks about.
pub fn chosen<'f>(
    findings: &'f [Marked],
    file_bytes: usize,
    params: &params::CodeAction,
) -> Vec<&'f Marked> {
    let (range, is_wanted) = (params.range, params.context.wants(KIND));
    let touched = findings.iter().filter(|(_, diagnostic)| {
        is_wanted && diagnostic.range.start <= range.end && range.start <= diagnostic.range.end
    });
    touched.take((MOST_BYTES / file_bytes.max(1)).clamp(1, MOST_FINDINGS)).collect()
}

/// The corrections come first.
pub fn offer(
    file: &OpenFile<'_>,
    positions: &Positions<'_>,
    chosen: &[&Marked],
) -> anyhow::Result<Vec<Value>> {
    let ignorer = Ignorer::new(file)?;
    let action = |title: String, diagnostic: &Diagnostic, edits: &[Edit]| {
        let mut changes = BTreeMap::<_, Vec<_>>::new();
        for Edit { span, text } in edits {
            let place = positions.place(*span);
            let edit = TextEdit::new(place.range, positions.spelling(text, &place));
            changes.entry(place.uri).or_default().push(edit);
        }
        let edit = json!({"changes": changes});
        json!({"title": title, "kind": KIND, "diagnostics": [diagnostic], "edit": edit})
    };
    let (mut corrections, mut suppressions) = (Vec::new(), Vec::new());
    for (index, (finding, diagnostic)) in chosen.iter().copied().enumerate() {
        if let Some((title, edits)) = correction(file, finding) {
            let mut correction = action(title, diagnostic, &edits);
            correction["isPreferred"] = true.into();
            corrections.push(correction);
        }
        let (rule, name) = (finding.rule.id, &finding.name);
        if let Some(edit) = ignorer.here(finding) {
            suppressions.push(action(format!("Ignore {rule} for `{name}`"), diagnostic, &[edit]));
        }
        if chosen[..index].iter().all(|(earlier, _)| earlier.rule != finding.rule)
            && let Some(edit) = ignorer.in_file(finding)
        {
            suppressions.push(action(format!("Ignore {rule} in this file"), diagnostic, &[edit]));
        }
    }
    corrections.append(&mut suppressions);
    Ok(corrections)
}

/// A name changes only with all of its uses. A directive or a doc comment changes in one place.
fn correction(file: &OpenFile<'_>, finding: &Finding) -> Option<(String, Vec<Edit>)> {
    let (suggestion, span) = (finding.suggestion.as_ref()?, finding.place.span);
    if finding.rule.is_naming() || finding.rule == TYPO {
        let title = format!("Rename `{}` to `{suggestion}`", finding.name);
        let renaming = file.language.renaming.as_ref()?;
        return Some((title, edits_for(&file.input(), renaming, &file.neighbours, finding)?));
    }
    Some((format!("Write `{suggestion}`"), vec![Edit { span, text: suggestion.clone() }]))
}
