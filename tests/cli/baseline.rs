//! Baselines

use crate::support::{BAD, GOOD, Project, Run};

/// As version 1 was released. Every later release must read it.
const VERSION_1: &str = r#"{"format":"misnomer baseline","version":1}
{"path":"src/a.py","rule":"naming/function-case","name":"readAll","context":"5694ca98"}
"#;

fn with_baseline() -> Project {
    Project::new(&[
        ("src/a.py", BAD),
        ("known.jsonl", VERSION_1),
        ("lint.toml", "baseline = \"known.jsonl\""),
    ])
}

#[test]
fn writing_records_the_findings_and_succeeds() {
    let project = Project::new(&[("src/a.py", BAD)]);
    let run = project.run(&["--write-baseline", "known.jsonl"]);
    assert_eq!((run.code, project.read("known.jsonl").as_str()), (0, VERSION_1));
    assert_eq!(project.findings(&["--baseline", "known.jsonl"]), [""; 0]);
}

#[test]
fn it_survives_moved_and_edited_lines_from_any_folder() {
    let project = with_baseline();
    project.write("src/a.py", "import os\n\ndef readAll(path): ...\n");
    let run = Run::of(project.command(&[]).current_dir(project.root().join("src")), b"");
    assert_eq!(run.code, 0);
    assert!(run.stderr.contains("the baseline hides 1 finding\n"), "{}", run.stderr);
}

#[test]
fn a_second_name_of_the_same_spelling_is_new() {
    let project = with_baseline();
    project.write("src/a.py", format!("def readAll(path): ...\n{BAD}"));
    let found = project.findings(&["--select", "naming"]);
    assert_eq!(found, ["src/a.py:1 naming/function-case readAll"]);
}

#[test]
fn stale_entries_are_counted_only_where_the_run_can_tell() {
    let project = with_baseline();
    project.write("src/a.py", GOOD);
    project.write("b.py", GOOD);
    let is_stale = |arguments: &[&str]| project.run(arguments).stderr.contains("1 stale entry");
    assert_eq!(
        [is_stale(&[]), is_stale(&["b.py"]), is_stale(&["--select", "pragma"])],
        [true, false, false]
    );
    std::fs::remove_file(project.root().join("src/a.py")).unwrap();
    assert!(is_stale(&[]));
}

#[test]
fn writing_for_some_files_keeps_the_entries_of_the_others() {
    let project = with_baseline();
    project.write("b.py", BAD);
    project.run(&["b.py", "--write-baseline", "known.jsonl"]);
    assert_eq!(project.read("known.jsonl").lines().count(), 3);
}

#[test]
fn nothing_is_overwritten_that_would_be_lost() {
    let project = with_baseline();
    project
        .run(&["gone", ".", "--write-baseline", "known.jsonl"])
        .assert_error(&["no baseline was written"]);
    project.run(&["--write-baseline", "src/a.py"]).assert_error(&["source code"]);
    project.run(&["--write-baseline", "lint.toml"]).assert_error(&["holds settings"]);
    assert_eq!([project.read("known.jsonl"), project.read("src/a.py")], [VERSION_1, BAD]);
    project.write("known.jsonl", VERSION_1.replace(":1}", ":2}"));
    project.run(&["--write-baseline", "known.jsonl"]).assert_error(&["version 2"]);
}

#[test]
fn a_bad_baseline_is_an_error_with_its_place() {
    for (content, expected) in [
        (format!("{VERSION_1}<<<<<<< HEAD\n"), "known.jsonl:3:1: a merge conflict"),
        (format!("{VERSION_1}{{\"path\":"), "known.jsonl:3:1: this line is no baseline entry"),
        (VERSION_1.replace(":1}", ":2}"), "has version 2"),
        (String::new(), "this is no baseline"),
    ] {
        let project = with_baseline();
        project.write("known.jsonl", content);
        project.run(&[]).assert_error(&[expected]);
    }
    with_baseline().run(&["--baseline", "gone"]).assert_error(&["gone: cannot read it"]);
}

#[test]
fn a_file_that_is_no_baseline_is_never_replaced() {
    let project = Project::new(&[("a.py", BAD), ("b.py", BAD), ("package.json", "{}")]);
    for path in ["a.py", "package.json"] {
        let before = project.read(path);
        project.run(&["--write-baseline", path, "b.py"]).assert_error(&["this is no baseline"]);
        assert_eq!(project.read(path), before);
    }
}

#[test]
fn entries_stay_for_rules_that_were_not_run_and_files_that_git_tracks() {
    let project = Project::new(&[("a/x.py", BAD), ("b/y.py", BAD)]);
    project.run(&["--write-baseline", "base.jsonl"]);
    let (full, project) = (project.read("base.jsonl"), project.committed());
    project.run(&["--select", "naming/type-case", "--write-baseline", "base.jsonl"]);
    assert_eq!(project.read("base.jsonl"), full);
    project.git("sparse-checkout set a");
    assert!(!project.run(&["--baseline", "base.jsonl"]).stderr.contains("stale"));
    project.run(&["--write-baseline", "base.jsonl"]);
    assert_eq!(project.read("base.jsonl"), full);
}

#[cfg(unix)]
#[test]
fn a_link_to_the_current_folder_is_that_folder() {
    let project = Project::new(&[("a.py", BAD)]);
    let link = project.root().with_file_name("link");
    std::os::unix::fs::symlink(project.root(), &link).unwrap();
    project.run(&["--write-baseline", "base.jsonl"]);
    assert_eq!(project.findings(&["--baseline", "base.jsonl", link.to_str().unwrap()]), [""; 0]);
}
