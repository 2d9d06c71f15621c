//! Servers that fail, and those that must not be started.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use super::{DECLARED, FILES};
use crate::support::{Project, Run};

#[test]
fn a_failing_server_changes_nothing() {
    let project = Project::new(&FILES).committed();
    for (server, cause) in [
        ("no-such-server", "cannot find `no-such-server` on the PATH"),
        ("sh -c 'echo out of memory >&2'", "`sh` stopped: out of memory"),
        ("sleep 60", "did not answer `initialize` within 2 s"),
        ("sh -c 'echo hello; exec sleep 60'", "sent what is no message"),
    ] {
        let run = project.run(&["rename", "--timeout", "2", "--server", server]);
        run.assert_error(&["nothing in python was renamed", cause]);
        assert_eq!(project.read("a.py"), DECLARED);
    }
}

#[test]
fn asks_for_a_clean_work_tree() {
    let project = Project::new(&FILES).committed();
    project.write("b.py", "");
    project.run(&["rename"]).assert_error(&["the work tree has changes", "--allow-dirty"]);
    project.run(&["rename", "--allow-dirty", "--server", "true"]).assert_error(&["stopped"]);
}

#[test]
fn a_repository_cannot_supply_the_server() {
    let project = Project::new(&[
        FILES[0],
        ("lint.toml", "rule-folders = 'own'"),
        ("own/python/language.toml", "[server]\ncommands = [['pyright-langserver', 'a']]"),
        ("own/python/server.toml", "[server]\ncommands = [['./pyright-langserver']]"),
        ("pyright-langserver", "#!/bin/sh\n"),
    ]);
    let program = project.root().join("pyright-langserver");
    fs::set_permissions(program, fs::Permissions::from_mode(0o755)).unwrap();
    let run = Run::of(project.command(&["rename", "--diff"]).env("PATH", ".:"), b"");
    run.assert_error(&["cannot find `pyright-langserver` on the PATH"]);
}

#[test]
fn says_how_to_name_a_server_where_none_is_known() {
    let run = Project::new(&[("a.rb", "def readAll; end\n")]).run(&["rename", "--diff"]);
    assert!(run.stderr.contains("name one with `--server ruby=COMMAND`"), "{}", run.stderr);
}

#[test]
fn a_line_that_checks_a_folder_called_rename_renames_nothing() {
    let project = Project::new(&[("rename/a.py", DECLARED)]);
    let run = project.run(&["rename", "--format", "json"]);
    assert_eq!(run.findings(), ["rename/a.py:1 naming/function-case readAll"]);
    project.run(&["rename-names"]).assert_error(&["--allow-dirty"]);
}
