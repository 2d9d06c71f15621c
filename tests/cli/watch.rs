//! `--watch`

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use crate::support::{BAD, Project};

/// Only turns a hang into a failure.
const PATIENCE: Duration = Duration::from_secs(120);

/// The output of a watch, cut where it starts to wait.
struct Rounds(Receiver<String>);

impl Rounds {
    fn new(output: impl Read + Send + 'static) -> Self {
        let (sender, rounds) = mpsc::channel();
        let mut round = String::new();
        thread::spawn(move || {
            for line in BufReader::new(output).lines().map_while(Result::ok) {
                round.extend([&line, "\n"]);
                if line.contains("watching for changes") {
                    sender.send(std::mem::take(&mut round)).ok()?;
                }
            }
            Some(())
        });
        Self(rounds)
    }

    fn next(&self) -> String {
        self.0.recv_timeout(PATIENCE).unwrap()
    }

    /// One change may take several rounds on a slow machine.
    fn until(&self, part: &str) {
        while !self.next().contains(part) {}
    }
}

struct Watch {
    child: Child,
    rounds: Rounds,
}

impl Watch {
    fn new(project: &Project, arguments: &[&str]) -> Self {
        let mut command = project.command(&[&["--watch"], arguments].concat());
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        Self { rounds: Rounds::new(child.stderr.take().unwrap()), child }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).unwrap();
    }
}

fn save_by_rename(project: &Project, path: &str, text: &str) {
    project.write(".draft", text);
    fs::rename(project.root().join(".draft"), project.root().join(path)).unwrap();
}

#[test]
fn a_named_file_is_followed_through_saves_by_rename() {
    let project = Project::new(&[("a.py", BAD)]);
    let watch = Watch::new(&project, &["a.py"]);
    let first = watch.rounds.next();
    assert!(first.contains("readAll") && !first.contains('\u{1b}'), "{first:?}");
    for name in ["readMore", "readLess"] {
        save_by_rename(&project, "a.py", &format!("def {name}(): ..."));
        watch.rounds.until(name);
    }
}

#[test]
fn new_folders_and_removed_files_are_noticed() {
    let project = Project::new(&[("a.py", BAD)]);
    let watch = Watch::new(&project, &[]);
    watch.rounds.next();
    for name in ["readMore", "readLess"] {
        project.write("new/deep/b.py", format!("def {name}(): ..."));
        watch.rounds.until(name);
    }
    fs::remove_file(project.root().join("a.py")).unwrap();
    watch.rounds.until("1 error");
}

#[test]
fn settings_above_the_folder_are_followed_even_while_they_are_broken() {
    let project = Project::new(&[("src/a.py", BAD)]);
    let watch = Watch::new(&project, &["src"]);
    watch.rounds.next();
    project.write("lint.toml", "alow = []");
    watch.rounds.until("unknown key `alow`");
    project.write("lint.toml", "rules.naming = 'warn'");
    watch.rounds.until("1 warning");
}

#[test]
fn only_a_change_that_a_run_would_see_starts_one() {
    let project =
        Project::new(&[("a.py", BAD), ("lint.toml", "exclude = 'build'"), ("build/b.py", "")]);
    let watch = Watch::new(&project, &[]);
    watch.rounds.next();
    for path in ["build/b.py", "report.log", "output", ".a.py.swp"] {
        project.write(path, project.read("a.py"));
    }
    // A slow machine can only make this pass.
    assert!(watch.rounds.0.recv_timeout(Duration::from_millis(500)).is_err());
}

#[cfg(unix)]
#[test]
fn the_screen_is_cleared_on_a_terminal() {
    let project = Project::new(&[("a.py", BAD)]);
    let (mut child, screen) = crate::terminal::on_terminal(&project.command(&["--watch"]));
    let rounds = Rounds::new(screen);
    rounds.next();
    save_by_rename(&project, "a.py", "");
    let second = rounds.next();
    child.kill().unwrap();
    assert!(second.starts_with("\u{1b}[2J"), "{second:?}");
}

#[test]
fn standard_input_cannot_be_watched() {
    Project::new(&[]).run(&["--watch", "-"]).assert_error(&["cannot watch standard input"]);
}

#[test]
fn the_neighbours_of_a_named_file_are_followed() {
    let manifest = "[package]\nname = \"a\"\n";
    let project = Project::new(&[
        ("Cargo.toml", manifest),
        ("src/lib.rs", "mod net;"),
        ("src/net/mod.rs", "mod poll;"),
        ("src/net/poll.rs", "fn readAll() {}"),
    ]);
    let watch = Watch::new(&project, &["src/net/poll.rs"]);
    watch.rounds.until("readAll");
    for (path, text, outcome) in [
        (
            "Cargo.toml",
            &*format!("{manifest}[lints.rust]\nnon_snake_case = 'allow'"),
            "no findings",
        ),
        ("src/lib.rs", "#![deny(non_snake_case)] mod net;", "readAll"),
        ("src/net/mod.rs", "#[allow(non_snake_case)] mod poll;", "no findings"),
    ] {
        save_by_rename(&project, path, text);
        watch.rounds.until(outcome);
    }
}

#[test]
fn a_path_whose_name_is_judged_counts_when_it_comes_or_goes() {
    let settings = "[[convention]]\npaths = 'site/**'\ncase = 'kebab'";
    let project = Project::new(&[("lint.toml", settings), ("site/run.log", ""), ("a.txt", "")]);
    let watch = Watch::new(&project, &[]);
    watch.rounds.next();
    project.write("site/run.log", "more output");
    // A slow machine can only make this pass.
    assert!(watch.rounds.0.recv_timeout(Duration::from_millis(500)).is_err());
    project.write("site/BigLogo.png", "");
    watch.rounds.until("BigLogo");
    let site = project.root().join("site");
    fs::rename(site.join("BigLogo.png"), site.join("big-logo.png")).unwrap();
    watch.rounds.until("no findings");
    if cfg!(target_os = "linux") {
        project.write("A.txt", "");
        watch.rounds.until("suspicious/path-collision");
        fs::remove_file(project.root().join("A.txt")).unwrap();
        watch.rounds.until("no findings");
    }
}
