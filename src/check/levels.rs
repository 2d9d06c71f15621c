//! Which rules are on, and which of them fail a run.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::catalogue::{Rule, RuleSet};

/// How much a finding counts. Only errors fail a run.
#[derive(Clone, Copy, Debug, Eq, PartialEq, Deserialize, JsonSchema, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Level {
    Error,
    Warn,
    Off,
}

impl Level {
    pub fn is_on(self) -> bool {
        self != Self::Off
    }
}

/// The level of each rule. An opt-in rule finds nothing until it, or a preset that uses it, is
/// asked for by name.
#[derive(Clone, Debug, Default)]
pub struct Levels {
    changed: BTreeMap<Rule, Level>,
    asked_for: RuleSet,
}

impl Levels {
    pub fn of(&self, rule: Rule) -> Level {
        let initial = if rule.warns { Level::Warn } else { Level::Error };
        self.changed.get(&rule).copied().unwrap_or(initial)
    }

    pub fn on(&self) -> RuleSet {
        let off = self.changed.iter().filter(|(_, level)| !level.is_on()).map(|(&rule, _)| rule);
        off.collect::<RuleSet>().complement()
    }

    pub fn is_opted_in(&self, rule: Rule) -> bool {
        rule.opt_in && self.asked_for.has(rule) && self.of(rule).is_on()
    }

    /// The same levels with no rule off.
    pub const fn with_nothing_off(&self) -> Self {
        Self { changed: BTreeMap::new(), ..*self }
    }

    /// Sets one rule or one group. A group's name does not ask for its opt-in rules.
    pub fn set(&mut self, rules: RuleSet, level: Level) {
        self.changed.extend(rules.iter().map(|rule| (rule, level)));
        if rules.iter().count() == 1 {
            self.asked_for = [self.asked_for, rules].into_iter().collect();
        }
    }

    /// Switches on exactly these rules and groups. A warning stays a warning.
    pub fn select(&mut self, selected: &[RuleSet]) {
        let before = self.clone();
        self.set(RuleSet::ALL, Level::Off);
        for &rules in selected {
            self.set(rules, Level::Error);
            let is_warning = |&rule: &Rule| match before.of(rule) {
                Level::Off => rule.warns,
                level => level == Level::Warn,
            };
            let warnings = rules.iter().filter(is_warning);
            self.changed.extend(warnings.map(|rule| (rule, Level::Warn)));
        }
    }
}
