//! Comments that the tool which they are addressed to does not read.

use super::directives::Directives;
use super::{flag, unknown};
use crate::check::violation::Violation;
use crate::facts::Slip;

pub fn check(directives: &mut Directives<'_, '_>) {
    for index in directives.all() {
        let Some(slip) = &directives.entry(index).directive.slip else { continue };
        let Slip { meant, tool, form, .. } = **slip;
        let written = slip.written.text(directives.context.input.text());
        let (rule, message) = if slip.is_misspelt {
            let fault = format!("unknown directive `{written}`, which has no effect in {tool}");
            (unknown::RULE, format!("{fault}; did you mean `{meant}`?"))
        } else {
            (flag::MALFORMED, format!("this has no effect in {tool}; the form is {form}"))
        };
        let mut violation = Violation::new(rule, slip.written, written, message);
        violation.suggestion = slip.is_mended_by_name.then(|| meant.to_owned());
        directives.report(index, violation);
    }
}
