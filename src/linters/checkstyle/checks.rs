//! Checkstyle's naming checks in our terms.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Table;

use super::modules::Module;
use super::{discovery, filters};
use crate::linters::common::{Cover, data, everything, named, none_of, pattern};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Data {
    /// What is permitted where the project has comments of its own for switching checks off.
    own_comments: Cover,
    checks: BTreeMap<String, Check>,
    /// By property and value, what a check then passes over.
    switches: BTreeMap<String, BTreeMap<String, Table>>,
}

#[derive(Deserialize)]
struct Check {
    #[serde(flatten)]
    cover: Cover,
    format: String,
    /// By property and word, what it passes over where the property does not list the word.
    #[serde(default)]
    lists: BTreeMap<String, BTreeMap<String, Table>>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(configuration) = discovery::find(inquiry, terms) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let file = inquiry.shown(&configuration.path);
    if configuration.modules.iter().any(|it| it.get("offCommentFormat").is_some()) {
        terms.permit(data.own_comments.permit(format!("`offCommentFormat` in {file}")));
    }
    let naming = configuration.modules.iter().filter(|it| data.checks.contains_key(&it.name));
    let (ignored, active): (Vec<_>, Vec<_>) = naming.partition(|it| has_severity(it, "ignore"));
    let suppressions = filters::suppressions(inquiry, &configuration, terms);
    if let Some(total) = suppressions.iter().find(|it| it.is_total() && !active.is_empty()) {
        return terms.permit(everything(format!("the file's suppression in {}", total.file)));
    }
    for (name, check) in &data.checks {
        let mut reason = format!("{name} being off in {file}");
        let mut checked = Vec::new();
        for module in active.iter().filter(|it| it.name == *name) {
            let silencing = suppressions.iter().filter(|it| it.silences(inquiry, module, terms));
            let (whole, partial): (Vec<_>, Vec<_>) = silencing.partition(|it| it.limit.is_none());
            for (file, limit) in partial.iter().filter_map(|it| Some((&it.file, it.limit?))) {
                terms.pass_over(format!("{file}: a suppression of {name} by `{limit}`"));
            }
            let mut is_silenced = false;
            for suppression in whole {
                let place = format!("the suppression of {name} in {}", suppression.file);
                let Some(names) = suppression.names(inquiry, terms) else {
                    (reason, is_silenced) = (place, true);
                    break;
                };
                if let Some(names) = named(inquiry, [names], &suppression.file, terms) {
                    terms.permit(check.cover.narrowed(&names).permit(place));
                }
            }
            if is_silenced {
                continue;
            }
            reason = format!("{name} in {file}");
            let part = none_of(data.passed_over_by(check, module));
            let format = module.get("format").unwrap_or(&check.format);
            if let Some(format) = pattern(inquiry, format, &format!("{file}: {name}"), terms) {
                let warns = has_severity(module, "warning") || has_severity(module, "info");
                let entry = check.cover.narrowed(&part).demand(reason.clone());
                terms.demand(entry.set("pattern", [format]).set("level", warns.then_some("warn")));
            }
            checked.push(part);
        }
        let is_decided = !active.is_empty() || ignored.iter().any(|it| it.name == *name);
        if is_decided && !checked.iter().any(Table::is_empty) {
            terms.permit(check.cover.narrowed(&none_of(checked)).permit(reason));
        }
    }
}

impl Data {
    fn passed_over_by(&self, check: &Check, module: &Module) -> Vec<Table> {
        let switched = self.switches.iter().filter_map(|(key, it)| it.get(module.get(key)?));
        let mut selectors: Vec<_> = switched.cloned().collect();
        for (key, meanings) in &check.lists {
            let Some(list) = module.get(key) else { continue };
            let is_listed =
                |word: &str| list.split(',').any(|it| it.trim().eq_ignore_ascii_case(word));
            selectors.extend(meanings.iter().filter(|it| !is_listed(it.0)).map(|it| it.1.clone()));
        }
        selectors
    }
}

fn has_severity(module: &Module, severity: &str) -> bool {
    module.get("severity").is_some_and(|it| it.eq_ignore_ascii_case(severity))
}
