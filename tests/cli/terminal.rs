//! What changes on a terminal.
#![cfg(unix)]

use std::io::Read;
use std::process::Command;

use portable_pty::{Child, CommandBuilder, PtySize, native_pty_system};

use crate::support::{BAD, Project, Run};

/// Starts `command` under a pseudo-terminal, and returns what it writes there.
pub fn on_terminal(command: &Command) -> (Box<dyn Child + Send + Sync>, Box<dyn Read + Send>) {
    let terminal = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut builder = CommandBuilder::new(command.get_program());
    builder.args(command.get_args());
    builder.cwd(command.get_current_dir().unwrap());
    builder.env_clear();
    builder.env("TERM", "xterm");
    command.get_envs().for_each(|(name, value)| builder.env(name, value.unwrap()));
    (terminal.slave.spawn_command(builder).unwrap(), terminal.master.try_clone_reader().unwrap())
}

#[test]
fn colour_follows_the_flag_then_the_variables_then_the_terminal() {
    let project = Project::new(&[("a.py", BAD)]);
    for (flag, variables, on_a_terminal, in_a_pipe) in [
        ("auto", "", true, false),
        ("auto", "NO_COLOR=1", false, false),
        ("auto", "NO_COLOR=", true, false),
        ("auto", "TERM=dumb", false, false),
        ("auto", "FORCE_COLOR=0 TERM=dumb", true, true),
        ("auto", "CLICOLOR_FORCE=1", true, true),
        ("auto", "CLICOLOR_FORCE=1 NO_COLOR=1", false, false),
        ("always", "NO_COLOR=1", true, true),
        ("never", "FORCE_COLOR=1", false, false),
    ] {
        let mut command = project.command(&["--color", flag]);
        command.envs(variables.split(' ').filter_map(|pair| pair.split_once('=')));
        let (mut child, mut screen) = on_terminal(&command);
        let mut shown = String::new();
        screen.read_to_string(&mut shown).unwrap();
        child.wait().unwrap();
        assert!(shown.contains("readAll"));
        assert_eq!(
            shown.contains("\u{1b}[31m") || shown.contains("\u{1b}[38;5;9m"),
            on_a_terminal,
            "{flag} {variables}: {shown:?}"
        );
        assert_eq!(
            Run::of(&mut command, b"").stderr.contains('\u{1b}'),
            in_a_pipe,
            "{flag} {variables}"
        );
    }
}

#[test]
fn a_name_that_passes_for_a_flag_is_quoted_with_escapes() {
    let run =
        Run::of(Project::new(&[]).command(&["--\u{202e}.py"]).env("CLICOLOR_FORCE", "1"), b"");
    run.assert_error(&["\\u{202e}.py"]);
    assert!(!run.stderr.contains('\u{202e}'));
}

/// A slow `git` holds up the run until the bar has appeared.
#[test]
fn a_slow_run_shows_a_progress_bar() {
    let project = Project::new(&[("a.py", BAD)]);
    project.write(".git/HEAD", "");
    project.write("git", "#!/bin/sh\nexec /bin/sleep 60\n");
    assert!(project.program("chmod").args(["+x", "git"]).status().unwrap().success());
    let mut command = project.command(&["--changed", "main"]);
    let (mut child, screen) = on_terminal(command.env("PATH", project.root()));
    let mut shown = Vec::new();
    let appears = std::io::BufReader::new(screen).bytes().map_while(Result::ok).any(|byte| {
        shown.push(byte);
        shown.ends_with(b"0/0 files")
    });
    child.kill().unwrap();
    assert!(appears, "{}", String::from_utf8_lossy(&shown));
}
