//! `misnomer names`

use std::io::{self, Write};

use anyhow::bail;

use super::files::{Files, write_troubles};
use super::outcome::{Status, written};
use crate::check::inventory::{Inventory, inventory};
use crate::escape::{printable, printable_path};
use crate::project::run::{OpenFile, Survey, survey};
use crate::report::inventory::{write_json, write_lines};
use crate::report::terminal::Colors;
use crate::syntax;

#[derive(clap::Args)]
pub struct Arguments {
    /// How to write the list
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Print the syntax tree that queries see instead
    #[arg(long, conflicts_with = "format")]
    syntax: bool,
    #[command(flatten)]
    files: Files,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    #[value(alias = "short")]
    Human,
    Json,
}

pub fn run(arguments: &Arguments, colors: Colors) -> anyhow::Result<Status> {
    let project = arguments.files.project()?;
    let scope = arguments.files.scope(&project)?;
    if arguments.syntax {
        return finish(&survey(&project, scope, outline)?, write_outlines, colors);
    }
    let found: Survey<Inventory> =
        survey(&project, scope, |file| Ok(inventory(&file.input(), file.criteria())?))?;
    match arguments.format {
        Format::Human => finish(&found, write_lines, colors),
        Format::Json => finish(&found, write_json, colors),
    }
}

fn finish<Done>(
    survey: &Survey<Done>,
    write: fn(&Survey<Done>, &mut dyn Write) -> io::Result<()>,
    colors: Colors,
) -> anyhow::Result<Status> {
    let mut out = Colors::Never.stdout();
    written(write(survey, &mut out).and_then(|()| out.flush()))?;
    written(write_troubles(survey, false, &mut colors.stderr()))?;
    Ok(if survey.failures.is_empty() { Status::Clean } else { Status::Incomplete })
}

fn outline(file: &OpenFile<'_>) -> anyhow::Result<String> {
    let Some(grammar) = file.language.syntax.grammar() else {
        bail!("`{}` has no tree-sitter grammar", file.language.id());
    };
    Ok(syntax::outline(grammar, &file.input())?)
}

fn write_outlines(survey: &Survey<String>, out: &mut dyn Write) -> io::Result<()> {
    for file in &survey.files {
        writeln!(out, "; {}", printable_path(&file.path))?;
        file.done.lines().try_for_each(|line| writeln!(out, "{}", printable(line)))?;
    }
    Ok(())
}
