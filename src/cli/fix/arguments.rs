//! The flags that ask for fixes.

#[derive(Clone, clap::Args)]
#[group(id = "fixing", multiple = true, conflicts_with_all = ["staged", "watch", "write_baseline"])]
pub struct Arguments {
    /// Rename what can be renamed safely, and report the rest
    #[arg(long, help_heading = "Fixing")]
    pub fix: bool,
    /// Write nothing, but print what `--fix` would change
    #[arg(long, help_heading = "Fixing")]
    pub diff: bool,
}
