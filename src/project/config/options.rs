//! The flags that bear on the settings.

use std::path::PathBuf;

use crate::check::RuleSet;

/// What the command line says about the settings.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Settings")]
pub struct Options {
    /// Use this file instead of the nearest lint.toml
    #[arg(long, value_name = "FILE", conflicts_with = "isolated")]
    pub config: Option<PathBuf>,
    /// Read no lint.toml, and no other linter's settings
    #[arg(long)]
    pub isolated: bool,
    /// Check only these rules and groups, separated by commas
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    pub select: Vec<RuleSet>,
    /// Do not check these rules and groups
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    pub ignore: Vec<RuleSet>,
    /// Load this rule folder too
    #[arg(long = "rule-folder", value_name = "FOLDER")]
    pub rule_folders: Vec<PathBuf>,
    #[arg(skip)]
    pub lists_excused: bool,
}

impl Options {
    pub(super) fn switched_off(&self) -> RuleSet {
        let selected: RuleSet = self.select.iter().copied().collect();
        let unselected = (!self.select.is_empty()).then(|| selected.complement());
        self.ignore.iter().copied().chain(unselected).collect()
    }
}
