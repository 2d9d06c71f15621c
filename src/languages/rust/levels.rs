//! Lint levels, as attributes and manifests set them.

use super::meta::Meta;

/// The lint that stands for all that is at the level `warn`.
pub const WARNINGS: &str = "warnings";

#[derive(Clone, Copy, PartialEq)]
pub enum Severity {
    Allow,
    Warn,
    Deny,
}

impl Severity {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "allow" | "expect" => Some(Self::Allow),
            "warn" => Some(Self::Warn),
            "deny" | "forbid" => Some(Self::Deny),
            _ => None,
        }
    }

    /// What an attribute sets. Its condition may or may not hold, so it can only silence.
    pub fn of(attribute: Meta<'_>) -> Option<Self> {
        Self::named(attribute.name).filter(|&it| it == Self::Allow || !attribute.is_conditional)
    }
}

/// The level of one lint or group.
#[derive(Clone)]
pub struct Level {
    pub lint: String,
    pub severity: Severity,
}

impl Level {
    pub fn all_of(attribute: Meta<'_>) -> impl Iterator<Item = Self> {
        Severity::of(attribute).into_iter().flat_map(move |severity| {
            attribute.items().map(move |lint| Self { lint: lint.name.to_owned(), severity })
        })
    }

    /// Whether each lint is silenced, leaving out the levels that undo no `allow`.
    pub fn codes(outermost_first: Vec<Self>) -> Vec<(String, bool)> {
        let mut hides_warnings = false;
        let (mut codes, mut denied) = (Vec::new(), Vec::<String>::new());
        for Self { lint, severity } in outermost_first {
            let is_silenced = severity == Severity::Allow;
            hides_warnings |= is_silenced && lint == WARNINGS;
            let restores = lint != WARNINGS && (severity == Severity::Deny || !hides_warnings);
            if is_silenced || (restores && (severity == Severity::Deny || !codes.is_empty())) {
                // `allow(warnings)` leaves alone what is denied.
                let denied = if lint == WARNINGS { denied.clone() } else { Vec::new() };
                codes.push((lint.clone(), is_silenced));
                codes.extend(denied.into_iter().map(|it| (it, false)));
            }
            denied.retain(|it| *it != lint);
            if severity == Severity::Deny && lint != WARNINGS {
                denied.push(lint);
            }
        }
        codes
    }
}
