//! Which program serves a language. Only the command line and the built-in folders have a say.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::str::FromStr;

use anyhow::{Context as _, bail};
use serde_json::Value;

use crate::project::paths::real;
use crate::rule_folders::Server;

/// A server that the user has named, as `[LANGUAGE=]COMMAND`.
#[derive(Clone, Debug)]
pub struct Choice {
    pub language: Option<String>,
    words: Vec<String>,
}

pub struct Launch {
    /// The program, as messages call it.
    pub name: String,
    program: PathBuf,
    arguments: Vec<String>,
    pub server: Server,
}

impl FromStr for Choice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_id = |it: &str| {
            !it.is_empty() && it.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-')
        };
        let named = text.split_once('=').filter(|(id, _)| is_id(id));
        let words = shlex::split(named.map_or(text, |it| it.1)).filter(|it| !it.is_empty());
        let words = words.ok_or("expected a command, as in `ruby=solargraph stdio`")?;
        Ok(Self { language: named.map(|it| it.0.to_owned()), words })
    }
}

impl Launch {
    /// `None` where no server is known for the languages of `family`.
    pub fn new(
        family: &[String],
        server: &Server,
        choices: &[Choice],
    ) -> anyhow::Result<Option<Self>> {
        let is_for_family =
            |it: &&Choice| it.language.as_ref().is_some_and(|id| family.contains(id));
        let chosen = choices
            .iter()
            .rfind(is_for_family)
            .or(choices.iter().rfind(|it| it.language.is_none()));
        let commands = chosen.map_or(&server.commands[..], |it| std::slice::from_ref(&it.words));
        let Some(first) = commands.first() else { return Ok(None) };
        let found = commands.iter().find_map(|words| Some((find(words.first()?)?, words)));
        let Some((program, words)) = found else {
            bail!(
                "cannot find `{}` on the PATH; install it, or name a server with `--server {}=COMMAND`",
                first[0],
                family[0]
            );
        };
        let mut server = server.clone();
        // Another server has no use for the settings of ours.
        let stem = |it: &str| Path::new(it).file_stem().map(ToOwned::to_owned);
        if !server.commands.iter().any(|it| stem(&it[0]) == stem(&words[0])) {
            (server.options, server.settings) = (Value::Null, Value::Null);
        }
        fill_in(&mut server.options)?;
        Ok(Some(Self { name: words[0].clone(), program, arguments: words[1..].to_vec(), server }))
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).envs(&self.server.environment);
        command
    }
}

/// A relative folder on the `PATH`, such as `.`, would let a repository supply the program.
fn find(name: &str) -> Option<PathBuf> {
    let folders = std::env::var_os("PATH").unwrap_or_default();
    let absolute = std::env::split_paths(&folders).filter(|it| it.is_absolute());
    // An empty list would stand for the current folder.
    let folders = std::env::join_paths(absolute).ok().filter(|it| !it.is_empty());
    which::which_in(name, folders, std::env::current_dir().ok()?).ok()
}

fn fill_in(options: &mut Value) -> anyhow::Result<()> {
    match options {
        Value::Object(fields) => fields.values_mut().try_for_each(fill_in)?,
        Value::String(text) => {
            if let Some(name) = text.strip_prefix("{path:").and_then(|it| it.strip_suffix('}')) {
                let path =
                    find(name).with_context(|| format!("cannot find `{name}` on the PATH"))?;
                *text = real(&path).to_string_lossy().into_owned();
            }
        }
        _ => {}
    }
    Ok(())
}
