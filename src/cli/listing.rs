//! The argument that the commands share which print a list.

use clap::ValueEnum;

#[derive(clap::Args)]
pub struct Listing {
    /// How to write the list
    #[arg(long, value_enum, default_value_t)]
    pub format: ListFormat,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum ListFormat {
    #[default]
    Human,
    Json,
    /// The page of the manual
    Markdown,
}
