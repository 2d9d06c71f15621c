//! The flags of `misnomer rename`.

use std::path::PathBuf;

use crate::project::config::Options;
use crate::rename::Choice;

#[derive(clap::Args)]
#[command(
    after_help = "This changes public names too, which callers outside the project will notice."
)]
pub struct Arguments {
    /// Files and folders whose names are renamed, wherever they are used [default: .]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Write nothing, but print what would change
    #[arg(long)]
    pub diff: bool,
    /// Go on even if git could not undo the changes
    #[arg(long)]
    pub allow_dirty: bool,
    /// The language server to start, for one language or for all
    #[arg(long, value_name = "[LANGUAGE=]COMMAND")]
    pub server: Vec<Choice>,
    /// How long a server may take over one answer
    #[arg(long, value_name = "SECONDS", default_value_t = 120, value_parser = clap::value_parser!(u64).range(1..=86_400))]
    pub timeout: u64,
    #[command(flatten)]
    pub options: Options,
}
