//! Which rules are on, and which of them fail a run.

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
    /// Those that were set to each level.
    errors: RuleSet,
    warnings: RuleSet,
    off: RuleSet,
    asked_for: RuleSet,
}

impl Levels {
    pub fn of(&self, rule: Rule) -> Level {
        if self.off.has(rule) {
            Level::Off
        } else if self.warnings.has(rule) || (rule.warns && !self.errors.has(rule)) {
            Level::Warn
        } else {
            Level::Error
        }
    }

    pub const fn on(&self) -> RuleSet {
        self.off.complement()
    }

    pub fn is_opted_in(&self, rule: Rule) -> bool {
        rule.opt_in && self.asked_for.has(rule) && self.of(rule).is_on()
    }

    /// The same levels with no rule off.
    pub fn with_nothing_off(&self) -> Self {
        Self { asked_for: self.asked_for, ..Self::default() }
    }

    /// Sets one rule or one group. A group's name does not ask for its opt-in rules.
    pub fn set(&mut self, rules: RuleSet, level: Level) {
        self.change(rules, level);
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
            self.change(rules.iter().filter(is_warning).collect(), Level::Warn);
        }
    }

    fn change(&mut self, rules: RuleSet, level: Level) {
        let Self { errors, warnings, off, .. } = self;
        for (own, set) in [(Level::Error, errors), (Level::Warn, warnings), (Level::Off, off)] {
            let others = set.iter().filter(|&it| !rules.has(it));
            *set = others.chain(rules.iter().filter(|_| own == level)).collect();
        }
    }
}
