//! `--fix` and `--diff`.

mod c;
mod command;
mod csharp;
mod go;
mod java;
mod javascript;
mod kotlin;
mod members;
mod packages;
mod php;
mod programs;
mod python;
mod ruby;
mod rust;
mod saving;
mod shadowing;

use crate::support::Project;

/// For the languages whose default is only to be consistent.
const SNAKE: &str = "[[convention]]\nkind = ['variable', 'parameter']\ncase = 'snake'";

/// The text before and after, of one that marks each change as `«before→after»`.
fn versions(marked: &str) -> [String; 2] {
    let mut versions = [String::new(), String::new()];
    for part in marked.split(['«', '»']) {
        let (before, after) = part.split_once('→').unwrap_or((part, part));
        versions[0] += before;
        versions[1] += after;
    }
    versions
}

/// Asserts that `--fix` makes just the marked changes, and that a second run makes none.
#[track_caller]
fn assert_fixes(path: &str, marked: &str) {
    assert_fixes_with("", path, marked);
}

#[track_caller]
fn assert_fixes_with(config: &str, path: &str, marked: &str) {
    let [before, after] = versions(marked);
    let project = Project::new(&[("lint.toml", config), (path, &before)]);
    for _ in 0..2 {
        let run = project.run(&["--fix"]);
        assert!(run.code < 2, "{}", run.stderr);
        assert_eq!(project.read(path), after, "{}", run.stderr);
    }
}

/// Asserts that in each text `name` has a finding with a suggestion, and keeps it.
#[track_caller]
fn assert_refuses(path: &str, name: &str, texts: &[&str]) {
    assert_refuses_with("", path, name, texts);
}

#[track_caller]
fn assert_refuses_with(config: &str, path: &str, name: &str, texts: &[&str]) {
    for text in texts {
        let project = Project::new(&[("lint.toml", config), (path, text)]);
        let report = project.run(&["--fix", "--format", "json"]).json();
        assert_eq!(project.read(path), *text);
        let mut findings = report["findings"].as_array().unwrap().iter();
        let is_kept = findings.any(|it| it["name"] == name && it["suggestion"].is_string());
        assert!(is_kept, "no suggestion for `{name}` in {text}\n{report}");
    }
}
