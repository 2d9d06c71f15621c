//! The command line. Each command is one module.

mod check;
mod files;
mod fix;
mod init;
mod languages;
mod listing;
mod names;
mod outcome;
mod rename;
mod rules;
mod watch;

use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use self::listing::Listing;
use self::outcome::{Status, print};
use crate::escape::printable;
use crate::lsp;
use crate::project::config;
use crate::report::terminal::{self, Colors};

/// Checks names and pragmas in source code.
#[derive(Parser)]
#[command(
    name = "misnomer",
    version,
    args_conflicts_with_subcommands = true,
    args_override_self = true
)]
#[command(after_help = "Exit status: 0 if nothing is at level `error`, 1 for findings, \
                  2 if the run could not be done in full.")]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN", value_enum, default_value_t)]
    color: Colors,
    #[command(flatten)]
    check: check::Arguments,
}

#[derive(Subcommand)]
enum Command {
    /// Check files and folders (the default)
    Check(Box<check::Arguments>),
    /// List declarations and directives as the rules see them
    Names(Box<names::Arguments>),
    /// Rename reported names across the project, through each language's own server
    #[command(alias = "rename-names")]
    Rename(Box<rename::Arguments>),
    /// Write a lint.toml that fits the code that is there
    Init(init::Arguments),
    /// Say what a rule finds, why, and how to configure it
    Explain(rules::Explain),
    /// List the rules
    Rules(Listing),
    /// List the languages
    Languages(languages::Arguments),
    /// Serve an editor, by the Language Server Protocol on the standard streams
    Lsp {
        /// Changes nothing, but some editors pass it
        #[arg(long)]
        stdio: bool,
    },
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the man page
    Man,
    /// Print the JSON Schema of lint.toml
    Schema,
}

/// Runs the command that the arguments of this process ask for.
pub fn main() -> ExitCode {
    let words = with_files_as_paths(std::env::args_os().collect());
    let words = with_command_first(with_rename_as_path(words));
    // Clap quotes a bad argument as it is, and a file's name can pass for a flag.
    let Arguments { command, color, check } =
        Arguments::try_parse_from(&words).unwrap_or_else(|_| {
            Arguments::parse_from(
                words.iter().map(|it| printable(&it.to_string_lossy()).into_owned()),
            )
        });
    let status = run(command.unwrap_or_else(|| Command::Check(Box::new(check))), color)
        .unwrap_or_else(|error| {
            let mut out = color.stderr();
            // There is nowhere left to report a failure of standard error.
            let _ = terminal::error(&mut out, &format!("{error:#}")).and_then(|()| out.flush());
            Status::Incomplete
        });
    ExitCode::from(status as u8)
}

/// A hook puts the files of a commit after its flags without a `--`, and one may start with `-`.
fn with_files_as_paths(mut words: Vec<OsString>) -> Vec<OsString> {
    let is_for_hook = words.iter().any(|it| it == "--force-exclude");
    for word in
        words.iter_mut().skip(1).filter(|it| is_for_hook && it.as_encoded_bytes().starts_with(b"-"))
    {
        let is_flag = || !word.as_encoded_bytes().iter().any(|it| b"./".contains(it));
        if Path::new(word).is_file() && !is_flag() {
            *word = Path::new(".").join(&word).into();
        }
    }
    words
}

/// A line that checks a file or folder called `rename` must never come to change files.
fn with_rename_as_path(mut words: Vec<OsString>) -> Vec<OsString> {
    if words.get(1).is_some_and(|it| it == "rename" && Path::new(it).exists()) {
        words.insert(1, "check".into());
        if Arguments::try_parse_from(&words).is_err() {
            words.remove(1);
        }
    }
    words
}

/// Clap takes a command that follows flags for a path, so it is moved to the front, unless there
/// is such a path.
fn with_command_first(mut words: Vec<OsString>) -> Vec<OsString> {
    let is_command = |&at: &usize| words[at].to_str().is_some_and(Command::has_subcommand);
    let follows_flags = |&at: &usize| {
        let before = || Arguments::try_parse_from(&words[..at]);
        at > 1 && before().is_ok_and(|it| it.check.files.paths.is_empty())
    };
    let command = (1..words.len()).find(is_command).filter(follows_flags);
    if let Some(at) = command.filter(|&at| !Path::new(&words[at]).exists()) {
        words[1..=at].rotate_right(1);
    }
    words
}

fn run(command: Command, colors: Colors) -> anyhow::Result<Status> {
    match command {
        Command::Check(arguments) if arguments.watch => watch::run(&arguments, colors),
        Command::Check(arguments) => check::run(&arguments, colors),
        Command::Names(arguments) => names::run(&arguments, colors),
        Command::Rename(arguments) => rename::run(&arguments, colors),
        Command::Init(arguments) => init::run(&arguments, colors),
        Command::Explain(arguments) => print(rules::explain(&arguments).as_bytes()),
        Command::Rules(Listing { format }) => print(&rules::list(format)?),
        Command::Languages(arguments) => print(&languages::list(&arguments)?),
        // The protocol asks for 1 from a server that ends without having been shut down.
        Command::Lsp { .. } => Ok(if lsp::serve()? { Status::Clean } else { Status::Findings }),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "misnomer", &mut script);
            print(&script)
        }
        Command::Man => {
            let mut page = Vec::new();
            clap_mangen::Man::new(Arguments::command()).render(&mut page)?;
            print(&page)
        }
        Command::Schema => print(config::schema().as_bytes()),
    }
}
