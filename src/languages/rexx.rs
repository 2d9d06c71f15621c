//! Whether `numeric fuzz` stays below `numeric digits`, which takes arithmetic.

use crate::facts::{Directive, Facts, Kind};
use crate::syntax::{Dialect, Input, Tree};

const DEFAULT_DIGITS: u64 = 9;
const DEFAULT_FUZZ: u64 = 0;

pub struct Rexx;

/// What one `numeric` instruction sets, and to what, if that is certain.
#[derive(Clone, Copy)]
enum Setting {
    Digits(Option<u64>),
    Fuzz(Option<u64>),
}

impl Dialect for Rexx {
    fn refine<'a>(&self, input: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        facts.directives.sort_by_key(|directive| directive.extent);
        let settings: Vec<_> = (facts.directives.iter_mut())
            .filter_map(|directive| Some((setting(directive, input.text())?, directive)))
            .collect();
        let mut all_digits = settings.iter().filter_map(|(setting, _)| match setting {
            Setting::Digits(digits) => Some(*digits),
            Setting::Fuzz(_) => None,
        });
        // A routine inherits the digits of its caller, which are known only if they never vary.
        let first_digits = all_digits.next().unwrap_or(Some(DEFAULT_DIGITS));
        let inherited = first_digits.filter(|_| all_digits.all(|it| it == first_digits));
        let entries = facts.declarations.iter();
        let mut entries =
            entries.filter(|it| it.kind == Kind::Label || it.kind.is_container()).peekable();

        let (mut digits, mut fuzz) = (Some(DEFAULT_DIGITS), None);
        for (setting, directive) in settings {
            while entries.next_if(|it| it.span.start < directive.extent.start).is_some() {
                (digits, fuzz) = (inherited, None);
            }
            match setting {
                Setting::Digits(value) => digits = value,
                Setting::Fuzz(value) => fuzz = value,
            }
            if fuzz.zip(digits).is_some_and(|(fuzz, digits)| fuzz >= digits) {
                directive.traits.add("too-fuzzy");
                fuzz = None;
            }
        }
    }
}

fn setting(directive: &Directive<'_>, text: &str) -> Option<Setting> {
    let arguments = directive.arguments.text(text);
    let (word, value) = arguments.split_once([' ', '\t']).unwrap_or((arguments, ""));
    let value_or = |default| match value.trim() {
        _ if directive.traits.has("conditional") => None,
        "" => Some(default),
        value => value.parse().ok(),
    };
    match (directive.name.to_ascii_lowercase().as_str(), word.to_ascii_lowercase().as_str()) {
        ("numeric", "digits") => Some(Setting::Digits(value_or(DEFAULT_DIGITS))),
        ("numeric", "fuzz") => Some(Setting::Fuzz(value_or(DEFAULT_FUZZ))),
        ("numeric", "form") => None,
        // A misspelt word may have been meant to set the digits.
        ("numeric", _) => Some(Setting::Digits(None)),
        _ => None,
    }
}
