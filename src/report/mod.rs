//! From findings to output. Each format is one module.

mod ci;
pub mod diff;
mod digest;
mod human;
pub mod inventory;
mod json;
mod progress;
mod streamed;
mod summary;
pub mod terminal;
pub mod text;

use std::io;

pub use self::digest::digest;
pub use self::human::write_excused;
pub use self::progress::progress;
pub use self::summary::{statistics, summarize, summarize_baselines};
use self::terminal::Stream;
use crate::project::paths::Base;
use crate::project::run::Report;

#[derive(Clone, Copy, Debug, Default, Eq, PartialEq, clap::ValueEnum)]
pub enum Format {
    /// With the source line, on standard error
    #[default]
    Human,
    /// One line for each finding, on standard error
    Short,
    /// Every field of every finding
    Json,
    /// For code scanning
    Sarif,
    /// Annotations in GitHub Actions
    Github,
    /// GitLab's Code Quality report
    Gitlab,
    /// Checkstyle's XML
    Checkstyle,
}

impl Format {
    /// Whether people read it, on standard error, rather than programs, on standard output.
    pub const fn is_for_people(self) -> bool {
        matches!(self, Self::Human | Self::Short)
    }

    pub fn write(
        self,
        report: &Report,
        lists_excused: bool,
        base: &Base,
        out: &mut Stream,
    ) -> io::Result<()> {
        match self {
            Self::Human => human::write(report, out),
            Self::Short => human::write_short(report, out),
            Self::Json => json::write(report, lists_excused, out),
            Self::Sarif => ci::sarif::write(report, base, out),
            Self::Github => ci::github::write(report, base, out),
            Self::Gitlab => ci::gitlab::write(report, base, out),
            Self::Checkstyle => ci::checkstyle::write(report, out),
        }
    }
}
