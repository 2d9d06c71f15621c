//! What golangci-lint is told not to report, in the keys of versions 1 and 2.

use serde_json::Value;

use super::verdicts::Data;
use crate::linters::common::{Layer, below, everything, is_found, named};
use crate::linters::formats::{items, strings};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::paths::portable;

pub fn permit(inquiry: &Inquiry<'_>, data: &Data, layer: &Layer, terms: &mut Terms) {
    let (settings, file) = (&*layer.value, &layer.file);
    let (exclusions, issues, run) =
        (&settings["linters"]["exclusions"], &settings["issues"], &settings["run"]);
    let path = below(inquiry, layer.folder());
    let (folder, path) = (portable(path.parent().unwrap_or(&path)), portable(&path));
    let finds = |patterns: &Value, text: &str, terms: &mut Terms| {
        strings(patterns).any(|it| is_found(inquiry, it, text, file, terms))
    };
    let files = [&exclusions["paths"], &issues["exclude-files"], &run["skip-files"]];
    let folders = [&issues["exclude-dirs"], &run["skip-dirs"]];
    let reason = || format!("the exclusions in {file}");
    let kept = &exclusions["paths-except"];
    if (!items(kept).is_empty() && !finds(kept, &path, terms))
        || files.iter().any(|it| finds(it, &path, terms))
        || folders.iter().any(|it| finds(it, &folder, terms))
    {
        return terms.permit(everything(reason()));
    }
    let by_text = strings(&issues["exclude"]).map(|it| Value::from_iter([("text", it)]));
    let listed = [&exclusions["rules"], &issues["exclude-rules"]].into_iter().flat_map(items);
    for rule in listed.cloned().chain(by_text) {
        let is_here = (rule["path"].is_null() || finds(&rule["path"], &path, terms))
            && !finds(&rule["path-except"], &path, terms);
        if !is_here {
            continue;
        }
        if let Some(source) = rule["source"].as_str() {
            terms.pass_over(format!("{file}: the exclusion of lines like `{source}`"));
            continue;
        }
        for message in &data.messages {
            let mut linters = strings(&rule["linters"]).peekable();
            if linters.peek().is_some()
                && !linters.any(|it| message.linters.iter().any(|own| own == it))
            {
                continue;
            }
            if rule["text"].is_null() || finds(&rule["text"], &message.text, terms) {
                terms.permit(message.cover.permit(reason()));
            } else if let Some(names) =
                named(inquiry, name_in(&rule["text"], &message.text), file, terms)
            {
                terms.permit(message.cover.narrowed(&names).permit(reason()));
            }
        }
    }
}

/// The name in a text such as `ST1003: func getUrl should be getURL`, or one that is just a name.
fn name_in(text: &Value, sample: &str) -> Option<String> {
    let text = text.as_str().filter(|_| sample.contains(" should be "))?;
    let Some((before, _)) = text.split_once(" should be") else {
        return text.chars().all(|it| it.is_alphanumeric() || it == '_').then(|| text.to_owned());
    };
    before.rsplit(' ').next().map(|name| format!("^(?:{})$", name.trim_matches('`')))
}
