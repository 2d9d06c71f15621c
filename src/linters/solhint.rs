//! `.solhint.json` and `.solhintignore`.

use super::common::{everything, ignoring_file, nearest, permit_those_off};
use super::formats::{items, scalar};
use super::inquiry::Inquiry;
use super::terms::Terms;

const FILES: &[&str] = &[
    ".solhint.json",
    ".solhintrc",
    ".solhintrc.json",
    ".solhintrc.yaml",
    ".solhintrc.yml",
    ".solhintrc.js",
    "solhint.config.js",
];

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    if let Some(file) = ignoring_file(inquiry, ".solhintignore") {
        return terms.permit(everything(format!("the paths in {file}")));
    }
    let Some(layer) = nearest(inquiry, FILES, terms, |_| true) else { return };
    // Some checks have an older name, and one covers part of another, so none is taken to be off
    // unless it is named.
    permit_those_off(inquiry, &layer.file, false, terms, |check| {
        let severity = scalar(items(&layer.value["rules"][check]).first()?)?;
        Some(!matches!(&*severity, "off" | "0" | "false"))
    });
}
