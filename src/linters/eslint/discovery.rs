//! Finds ESLint's settings in either of their forms.

use super::rules::Rules;
use super::{cascade, flat};
use crate::linters::common::everything;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

/// `None` for a file that they ignore, in which everything is then permitted.
pub fn rules(inquiry: &Inquiry<'_>, terms: &mut Terms) -> Option<Rules> {
    let rules = flat::rules(inquiry, terms).unwrap_or_else(|| cascade::rules(inquiry, terms));
    let Some(file) = &rules.ignored_by else { return Some(rules) };
    terms.permit(everything(format!("the ignored paths in {file}")));
    None
}
