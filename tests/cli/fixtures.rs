//! Checks `fixtures/`, whose files carry their findings at the end of each offending line:
//!
//! ```text
//! fn readAll() {} <~ naming/function-case readAll -> read_all
//! ```
//!
//! The name and the suggestion may be left out, and a line may have several marks. Marks are cut
//! off before the run, so they work in any language and cannot change what a line means.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use serde_json::Value;

use crate::support::{Project, files_below, repository, text};

const MARK: &str = " <~ ";

/// The marks by path and line.
type Marks = BTreeMap<(String, u64), Vec<String>>;

/// A copy of the fixtures without their marks.
pub fn unmarked() -> (Project, Marks) {
    let (project, mut marks) = (Project::new(&[("lint.toml", "")]), Marks::new());
    let root = repository().join("fixtures");
    for file in files_below(&root) {
        let path = file.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        let mut code = String::new();
        for (line, number) in fs::read_to_string(&file).unwrap().lines().zip(1..) {
            let mut parts = line.split(MARK);
            code.extend([parts.next().unwrap(), "\n"]);
            marks
                .entry((path.clone(), number))
                .or_default()
                .extend(parts.map(|mark| mark.trim().to_owned()));
        }
        project.write(&path, code);
    }
    (project, marks)
}

/// The ways to write a finding as a mark, fullest first.
fn spellings(finding: &Value) -> [String; 4] {
    let [rule, name, suggestion] = ["rule", "name", "suggestion"].map(|key| text(finding, key));
    [
        format!("{rule} {name} -> {suggestion}"),
        format!("{rule} -> {suggestion}"),
        format!("{rule} {name}"),
        rule.to_owned(),
    ]
}

#[test]
fn findings_are_exactly_those_that_are_marked() {
    let (project, mut marks) = unmarked();
    let run = project.run(&["--format", "json"]);
    assert_eq!(run.code, 1, "{}", run.stderr);
    let mut faults = Vec::new();
    for finding in run.json()["findings"].as_array().unwrap() {
        let (path, line) = (text(finding, "path"), finding["line"].as_u64().unwrap());
        let expected = marks.entry((path.to_owned(), line)).or_default();
        let spellings = spellings(finding);
        match spellings
            .iter()
            .find_map(|spelling| expected.iter().position(|mark| mark == spelling))
        {
            Some(index) => drop(expected.remove(index)),
            None => faults.push(format!("{path}:{line}: unexpected {}", spellings[0])),
        }
    }
    for ((path, line), missed) in marks {
        faults.extend(missed.iter().map(|mark| format!("{path}:{line}: missed {mark}")));
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn every_language_finds_something() {
    let (project, _) = unmarked();
    let (report, languages) = (
        project.run(&["--format", "json"]).json(),
        project.run(&["languages", "--format", "json"]).json(),
    );
    let seen: BTreeSet<_> =
        report["findings"].as_array().unwrap().iter().map(|it| text(it, "language")).collect();
    let ids = languages.as_array().unwrap().iter().map(|it| text(it, "id"));
    assert_eq!(ids.filter(|id| !seen.contains(id)).collect::<Vec<_>>(), [""; 0]);
}

/// Such a run reads less of each file, and seeks suppressions only once it has a finding.
#[test]
fn a_group_that_is_selected_alone_finds_what_it_finds_among_all() {
    let (project, _) = unmarked();
    // A `lint.toml` may switch off what `--select` would switch on again.
    let findings = |more: &[&str]| project.findings(&[&["--isolated"], more].concat());
    let all = findings(&[]);
    for group in ["naming", "suspicious"] {
        let own = all.iter().filter(|it| it.contains(&format!(" {group}/")));
        assert_eq!(findings(&["--select", group]), Vec::from_iter(own.cloned()));
    }
}
