//! What a run says besides its findings.

use crate::support::{BAD, Project};

#[test]
fn a_long_report_ends_with_a_digest() {
    let project = Project::new(&[
        ("app/old/deep/a.py", &format!("{BAD}readAll()\n").repeat(18)),
        ("b.py", "class bad: ...\n"),
    ]);
    assert!(!project.run(&[]).stderr.contains("Most findings"));
    project.write("app/old/c.py", BAD);
    let report = project.run(&[]).stderr;
    let digest = "Most findings, by rule\n     19  naming/function-case\n      1  naming/type-case\n\
                  By folder\n     19  app/old/\n      1  ./\nNext: `misnomer init --baseline`";
    assert!(report.contains(digest), "{report}");
    assert!(!project.run(&["--quiet"]).stderr.contains("Most findings"));
    project.write("lint.toml", "");
    assert!(project.run(&[]).stderr.contains("Next: `misnomer --write-baseline"));
}

#[test]
fn a_named_file_in_no_known_language_gets_a_note() {
    let project = Project::new(&[("notes.xyz", "text")]);
    let run = project.run(&["notes.xyz"]);
    assert_eq!(run.code, 0);
    assert!(run.stderr.starts_with("note: notes.xyz: not checked"), "{}", run.stderr);
    for arguments in [&["--force-exclude", "notes.xyz"][..], &["."]] {
        assert!(!project.run(arguments).stderr.contains("note"));
    }
}

#[test]
fn the_note_on_a_partial_parse_gives_its_line() {
    let project = Project::new(&[
        ("a.py", "x = 1\n\ny = = 2\n"),
        ("a.js", "let x;\n\nlet y = = 2;\n"),
        ("a.go", "package a\n\nvar y = = 2\n"),
    ]);
    let notes = project.run(&["--verbose"]).stderr;
    for path in ["a.py", "a.js", "a.go"] {
        assert!(notes.contains(&format!("{path}:3: has syntax that did not parse")), "{notes}");
    }
}

#[test]
fn the_short_format_marks_a_warning() {
    let settings = "rules = { \"naming/type-case\" = \"warn\" }";
    let project =
        Project::new(&[("lint.toml", settings), ("a.py", &[BAD, "class bad: ...\n"].concat())]);
    let lines = project.run(&["--format", "short"]).stderr;
    assert!(lines.contains("a.py:1:5: naming/function-case: function `readAll`"), "{lines}");
    assert!(lines.contains("a.py:2:7: naming/type-case: warning: type `bad`"), "{lines}");
}

#[test]
fn sarif_counts_the_code_points_of_the_file_as_saved() {
    let code = "def f():\r\n    s = \"e\u{301}e\u{301}\"; myVar = 1\r\n";
    let log = Project::new(&[("a.py", code)]).run(&["--format", "sarif"]).json();
    let region = &log["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["region"];
    assert_eq!([&region["startColumn"], &region["endColumn"]], [17, 22]);
}

#[test]
fn what_a_grammar_lacks_makes_no_partial_parse() {
    for (path, code) in [
        ("a.swift", "func f() {\n  send(())\n  resume(returning: ())\n  return ()\n}"),
        ("b.swift", "func f() {\n  nonisolated(unsafe) var count = 0\n  #warning(\"soon\")\n}"),
        ("c.swift", "func f<R>(work: () -> sending R) {}"),
        ("A.java", "class A { void log(String @Nullable... lines) {} }"),
        ("a.rb", "def run(&)\n  call(\n    1,\n    &\n  )\nend"),
        ("a.php", "<?php\nuse App\\{\n    Cart,\n    Shop,\n};"),
        ("a.rs", "extern \"C\" {\n    pub type Window;\n}"),
        ("a.kt", "fun f() {\n    val job = suspend { 42 }\n    job()\n}"),
    ] {
        let said = Project::new(&[(path, &format!("{code}\n"))]).run(&["--verbose"]).stderr;
        assert_eq!(said, "Checked 1 file: no findings.\n", "{code}");
    }
}
