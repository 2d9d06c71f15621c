//! `pragma/conflict`: directives that contradict each other.

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::branches::Branches;
use super::directives::{Directives, Selectors};
use crate::check::catalogue::Rule;
use crate::notation::Pattern;
use crate::source::Span;

pub const RULE: Rule = Rule::known("pragma/conflict");

/// Objects to a directive that gives a setting another value than an earlier one did.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conflict {
    when: Selectors,
    #[serde(default)]
    unless: Selectors,
    message: String,
    /// Finds settings in the name, a space and the arguments. Either of its groups `key` and
    /// `value` may be absent. Without it, every selected directive is a conflict.
    setting: Option<Pattern>,
    #[serde(default)]
    within: Within,
    /// Whether the same value twice is a conflict too.
    #[serde(default)]
    repeated: bool,
}

/// Which directives are compared.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Within {
    #[default]
    File,
    /// Those that govern the same code.
    Governs,
    /// The settings of one directive.
    Directive,
}

impl Conflict {
    pub fn check(&self, directives: &mut Directives<'_, '_>, branches: &Branches) {
        let ignore_case = directives.context.input.syntax.ignore_case;
        let mut earlier = FxHashMap::<(Span, String), (String, usize)>::default();
        for index in directives.select(&self.when, &self.unless) {
            let entry = directives.entry(index);
            let mut violation = directives.violation(index, RULE, &self.message);
            let Some(setting) = &self.setting else {
                directives.report(index, violation);
                continue;
            };
            let group = match self.within {
                Within::File => Span::default(),
                Within::Governs => {
                    Span::new(entry.directive.governs.end, entry.directive.governs.end)
                }
                Within::Directive => entry.directive.extent,
            };
            let text = format!("{} {}", entry.name, entry.arguments);
            let mut rival = None;
            for found in setting.captures_iter(&text) {
                let [key, value] = ["key", "value"].map(|name| {
                    let part = found.name(name).map_or("", |part| part.as_str());
                    if ignore_case { part.to_lowercase() } else { part.to_owned() }
                });
                if let Some((old, other)) = earlier.insert((group, key), (value.clone(), index))
                    && (self.repeated || old != value)
                    && branches.are_same(other, index)
                {
                    rival = Some(other);
                }
            }
            if let Some(rival) = rival {
                let first = directives.entry(rival).directive.extent;
                violation.related =
                    (rival != index).then(|| (first, "it conflicts with this".to_owned()));
                directives.report(index, violation);
            }
        }
    }
}
