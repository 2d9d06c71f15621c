//! Linters whose checks are simply on or off.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::cover::{Cover, data};
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Cover>,
}

/// `switch` says whether the settings turn a check on or off, if they name it. Where they
/// `replace_defaults` and pick some of our checks, the others are off too.
pub fn permit_those_off(
    inquiry: &Inquiry<'_>,
    file: &str,
    replace_defaults: bool,
    terms: &mut Terms,
    switch: impl Fn(&str) -> Option<bool>,
) {
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let picks_some = replace_defaults && data.checks.keys().any(|it| switch(it) == Some(true));
    for (check, cover) in &data.checks {
        if !switch(check).unwrap_or(!picks_some) {
            terms.permit(cover.permit(format!("{check} being off in {file}")));
        }
    }
}
