//! The formats.

use quick_xml::events::Event;
use serde_json::json;

use crate::support::{BAD, Project, text};

#[test]
fn the_human_format_shows_the_line_the_convention_and_the_suggestion() {
    let run = Project::new(&[("src/a.rs", "\n\nfn readAll() {}\n")]).run(&[]);
    let expected = "\
error[naming/function-case]: function `readAll` should be snake_case
  ┌─ src/a.rs:3:4
  │
3 │ fn readAll() {}
  │    ^^^^^^^ help: write `read_all`

Checked 1 file: 1 error.
";
    assert_eq!((run.stdout.as_str(), run.stderr.as_str()), ("", expected));
}

#[test]
fn an_unbalanced_directive_shows_both_ends() {
    let run =
        Project::new(&[("a.h", "#pragma once\n#pragma pack(push, 1)\nstruct a { int b; };\n")])
            .run(&[]);
    assert!(
        run.stderr.contains("2 │ #pragma pack(push, 1)")
            && run.stderr.contains("the file ends with it open"),
        "{}",
        run.stderr
    );
}

#[test]
fn json_counts_columns_in_characters() {
    let run = Project::new(&[("a.rs", "/* é𝄞 */ fn readAll() {}")]).run(&["--format", "json"]);
    let finding = json!({
        "rule": "naming/function-case", "level": "error", "language": "rust", "path": "a.rs",
        "line": 1, "column": 13, "end_line": 1, "end_column": 20, "name": "readAll", "kind": "function",
        "message": "function `readAll` should be snake_case", "suggestion": "read_all",
    });
    assert_eq!(
        run.json(),
        json!({ "version": 1, "findings": [finding], "skipped": [], "errors": [], "summary": { "files": 1 } })
    );
    assert_eq!(run.stderr, "");
}

#[test]
fn statistics_put_the_commonest_rule_first() {
    let project = Project::new(&[("a.py", "class a: ...\nclass b: ...\ndef readAll(): ...\n")]);
    let run = project.run(&["--statistics", "--format", "json"]);
    assert_eq!(run.stderr, "2  naming/type-case\n1  naming/function-case\n");
}

/// Services store fingerprints, so these values must never change.
#[test]
fn fingerprints_survive_moved_lines_and_tell_namesakes_apart() {
    let project = Project::new(&[(".git/HEAD", "")]);
    for lead in ["", "\n\n"] {
        project.write("src/a.py", format!("{lead}{BAD}{BAD}"));
        let output = project
            .command(&["--format", "gitlab", "--select", "naming"])
            .current_dir(project.root().join("src"))
            .output()
            .unwrap();
        let issues: Vec<serde_json::Value> = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(issues[0]["location"]["path"], "src/a.py");
        let fingerprints: Vec<_> = issues.iter().map(|it| text(it, "fingerprint")).collect();
        assert_eq!(
            fingerprints,
            ["d8c3574fa55796c5b3f421e566e311e2", "7f13d1bb0d58920a86e612a0a5440204"]
        );
    }
}

#[cfg(unix)]
const AWKWARD: &str = "a,b:c%d\n<&\"{e}\u{1b}[2J\u{202e} é.py";

#[cfg(unix)]
#[test]
fn github_commands_are_escaped() {
    let run = Project::new(&[(AWKWARD, BAD)]).run(&[
        "--format",
        "github",
        "--select",
        "naming/function-case",
    ]);
    let expected = "::error file=a%2Cb%3Ac%25d%0A<&\"{e}\\u{1b}[2J\\u{202e} é.py,line=1,endLine=1,col=5,endColumn=12,\
                    title=naming/function-case::function `readAll` should be snake_case; write `read_all`\n";
    assert_eq!(run.stdout, expected);
}

#[cfg(unix)]
#[test]
fn checkstyle_is_well_formed() {
    let run = Project::new(&[(AWKWARD, BAD)]).run(&["--format", "checkstyle"]);
    assert!(
        run.stdout
            .contains(r#"<file name="a,b:c%d&#10;&lt;&amp;&quot;{e}\u{1b}[2J\u{202e} é.py">"#),
        "{}",
        run.stdout
    );
    let mut reader = quick_xml::Reader::from_str(&run.stdout);
    let events = std::iter::from_fn(|| {
        Some(reader.read_event().unwrap()).filter(|event| *event != Event::Eof)
    });
    assert_eq!(events.filter(|event| matches!(event, Event::Empty(_))).count(), 1);
}

#[cfg(unix)]
#[test]
fn sarif_has_encoded_paths_and_describes_its_rules() {
    let report = Project::new(&[(AWKWARD, BAD)]).run(&["--format", "sarif"]).json();
    let (run, result) = (&report["runs"][0], &report["runs"][0]["results"][0]);
    let location = json!({
        "artifactLocation": { "uri": "a%2Cb%3Ac%25d%0A%3C%26%22%7Be%7D%1B%5B2J%E2%80%AE%20%C3%A9.py" },
        "region": { "startLine": 1, "startColumn": 5, "endLine": 1, "endColumn": 12 },
    });
    assert_eq!(result["locations"][0]["physicalLocation"], location);
    assert!(
        run["tool"]["driver"]["rules"]
            .as_array()
            .unwrap()
            .iter()
            .any(|rule| rule["id"] == result["ruleId"])
    );
}

#[cfg(unix)]
#[test]
fn no_control_or_bidirectional_character_is_written_raw() {
    let project =
        Project::new(&[(AWKWARD, "def readAll(a='\u{1b}]0;x\u{7}\u{9b}\u{2066}'): ...\n")]);
    let formats = ["human", "short", "json", "sarif", "github", "gitlab", "checkstyle"];
    let checks = formats.map(|format| vec!["--format", format, ".", "gone\u{1b}"]);
    for arguments in checks.into_iter().chain([vec!["names"], vec!["names", "--format", "json"]]) {
        let run = project.run(&arguments);
        let all = run.stdout + &run.stderr;
        assert!(all.contains("readAll"), "{arguments:?}: {all}");
        assert!(
            !all.contains(['\u{1b}', '\u{7}', '\u{9b}', '\u{202e}', '\u{2066}']),
            "{arguments:?}: {all:?}"
        );
    }
}
