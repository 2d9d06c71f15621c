//! The rule `terraform_naming_convention` in `.tflint.hcl`.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::common::{Cover, data, nearest, pattern};
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::names::Case;

const RULE: &str = "terraform_naming_convention";

#[derive(Deserialize)]
struct Data {
    /// By the type of block.
    checks: BTreeMap<String, Cover>,
    /// The regular expression of each, but for `snake_case` and `none`.
    formats: BTreeMap<String, String>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(layer) = nearest(inquiry, &[".tflint.hcl"], terms, |_| true) else { return };
    let Some(rule) = layer.value.get(format!("rule {RULE}")) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let place = || format!("{RULE} in {}", layer.file);
    if rule["enabled"] == false {
        return terms
            .permit(Cover::default().permit(format!("{RULE} being off in {}", layer.file)));
    }
    for (block, cover) in &data.checks {
        let has_format =
            |it: &&serde_json::Value| it["format"].is_string() || it["custom"].is_string();
        let own = Some(&rule[block]).filter(has_format).unwrap_or(rule);
        let format = own["format"].as_str().unwrap_or("snake_case");
        let custom = own["custom"].as_str().or(rule["custom_formats"][format]["regex"].as_str());
        match custom.or(data.formats.get(format).map(String::as_str)) {
            Some(source) => match pattern(inquiry, source, &place(), terms) {
                Some(source) => terms.demand(cover.demand(place()).set("pattern", [source])),
                None => terms.permit(cover.permit(place())),
            },
            None if format == "snake_case" => {
                terms.demand(cover.demand(place()).cases([Case::Snake]))
            }
            None => terms.permit(cover.permit(place())),
        }
    }
}
