//! GraphQL-ESLint's `naming-convention`.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::discovery;
use crate::linters::common::{Cover, data};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::names::Case;

#[derive(Deserialize)]
struct Data {
    /// By the kind of node.
    checks: BTreeMap<String, Cover>,
    formats: BTreeMap<String, Case>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(rules) = discovery::rules(inquiry, terms) else { return };
    let Some((setting, data)) = rules.of_graphql.zip(data::<Data>(inquiry, terms)) else { return };
    let file = &setting.file;
    if !setting.is_on() {
        return terms
            .permit(Cover::default().permit(format!("naming-convention being off in {file}")));
    }
    let Some(options) = setting.options.first().and_then(|it| it.as_object()) else { return };
    for (node, cover) in &data.checks {
        let place = format!("naming-convention in {file}");
        let own = options.get(node).or_else(|| {
            options
                .iter()
                .find(|it| node == "types" && it.0.ends_with("TypeDefinition"))
                .map(|it| it.1)
        });
        let style = own.and_then(|it| it.as_str().or(it["style"].as_str()));
        match style.and_then(|it| data.formats.get(it)) {
            Some(&case) => terms.demand(cover.demand(place).cases([case])),
            None => terms.permit(cover.permit(place)),
        }
    }
}
