//! Quick fixes: to correct a finding, or to suppress it.

use lsp_types::{Diagnostic, TextEdit};
use serde_json::{Value, json};

use super::ignore::Ignorer;
use super::params;
use super::positions::Positions;
use crate::check::Finding;
use crate::check::suspicious::TYPO;
use crate::fix::{Edit, edits_for};
use crate::project::run::OpenFile;

const KIND: &str = "quickfix";

/// Each finding costs a few checks of its file, and a longer menu would help nobody.
const MOST_FINDINGS: usize = 8;
/// In a large file fewer are served, so that all of them together cost about this much text.
const MOST_BYTES: usize = 1 << 20;

/// The findings that a request asks about.
pub fn chosen<'f>(
    findings: &'f [(Finding, Diagnostic)],
    file_bytes: usize,
    params: &params::CodeAction,
) -> Vec<&'f (Finding, Diagnostic)> {
    let (range, only) = (params.range, params.context.only.as_ref());
    let is_wanted = only.is_none_or(|kinds| kinds.iter().any(|it| it == KIND || it.is_empty()));
    let touched = findings.iter().filter(|(_, diagnostic)| {
        is_wanted && diagnostic.range.start <= range.end && range.start <= diagnostic.range.end
    });
    touched.take((MOST_BYTES / file_bytes.max(1)).clamp(1, MOST_FINDINGS)).collect()
}

/// The corrections come first.
pub fn offer(
    file: &OpenFile<'_>,
    uri: &str,
    chosen: &[&(Finding, Diagnostic)],
) -> anyhow::Result<Vec<Value>> {
    let (positions, ignorer) = (Positions::new(file), Ignorer::new(file)?);
    let action = |title: String, diagnostic: &Diagnostic, edits: &[Edit]| {
        let edits = edits
            .iter()
            .map(|it| TextEdit::new(positions.range(it.span), file.source.spelling(&it.text)));
        let edit = json!({"changes": {uri: Vec::from_iter(edits)}});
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
