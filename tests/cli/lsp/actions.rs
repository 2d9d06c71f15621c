//! The quick fixes of the language server.

use std::collections::BTreeMap;

use serde_json::json;

use super::editor::Editor;
use crate::fixtures::unmarked;
use crate::support::{BAD, Project, text};

/// What the first action whose title starts with `verb` makes of `code`.
fn after(verb: &str, path: &str, code: &str) -> Option<String> {
    let actions = Editor::new(&[]).actions(path, code);
    actions.into_iter().find(|(title, _)| title.starts_with(verb)).map(|(_, code)| code)
}

#[test]
fn a_name_is_renamed_only_where_that_is_safe() {
    let local = "def f():\r\n    rowCount = '😀'\r\n    return '😀' + rowCount\r\n";
    assert_eq!(after("Rename", "a.py", local), Some(local.replace("rowCount", "row_count")));
    assert_eq!(after("Rename", "a.py", "def readAll(): ..."), None);
}

#[test]
fn embedded_code_is_edited_in_its_file() {
    let notebook =
        r#"{"cells": [{"cell_type": "code", "source": "def f():\n  myRow = \"\" # c\n"}]}"#;
    assert_eq!(after("Rename", "a.ipynb", notebook), Some(notebook.replace("myRow", "my_row")));
    let comment = r"# misnomer: ignore[naming/variable-case]\n  myRow";
    assert_eq!(after("Ignore", "a.ipynb", notebook), Some(notebook.replace("myRow", comment)));
    let component = "<p>😀</p><script>function f() { let a_b; }</script>";
    assert_eq!(after("Rename", "a.vue", component), Some(component.replace("a_b", "aB")));
}

#[test]
fn a_pragma_and_a_doc_comment_are_corrected() {
    for (path, code, wrong, right) in [
        ("a.go", "// go:build linux\n\npackage a\n", "// go", "//go"),
        ("a.js", "'use stirct';\n", "stirct", "strict"),
        ("a.js", "/** @param user */\nfunction greet(userId) {}\n", "user */", "userId */"),
    ] {
        assert_eq!(after("Write", path, code), Some(code.replace(wrong, right)));
    }
}

#[test]
fn a_suppression_goes_where_it_does_no_harm() {
    for (path, code, expected) in [
        ("a.js", "let a_b;\n", "let a_b; // misnomer: ignore[naming/variable-case]\n"),
        (
            "a.js",
            "  let a_b = `\r\n`;",
            "  // misnomer: ignore[naming/variable-case]\r\n  let a_b = `\r\n`;",
        ),
        (
            "a.js",
            "let a_b; // why\n",
            "// misnomer: ignore[naming/variable-case]\nlet a_b; // why\n",
        ),
        (
            "a.py",
            "def f():\n    '''\n    :param x: gone\n    '''\n",
            "# misnomer: ignore[docs/parameter]\ndef f():\n    '''\n    :param x: gone\n    '''\n",
        ),
    ] {
        assert_eq!(after("Ignore", path, code).as_deref(), Some(expected));
    }
    let script = "#!/usr/bin/env node\nlet a_b;\n";
    assert_eq!(
        after("Ignore naming/variable-case in this file", "a.js", script).unwrap(),
        script.replace("let", "// misnomer: ignore-file[naming/variable-case]\nlet")
    );
}

#[test]
fn a_finding_can_be_suppressed_in_every_language() {
    let (project, _) = unmarked();
    let report = project.run(&["--format", "json"]).json();
    let findings = report["findings"].as_array().unwrap().iter();
    let samples: BTreeMap<_, _> =
        findings.map(|it| (text(it, "language"), text(it, "path"))).collect();
    let mut editor = Editor::start(project);
    editor.initialize(json!({}));
    let lacking = samples.into_iter().filter(|(_, path)| {
        let actions = editor.actions(path, &editor.project.read(path));
        !actions.iter().any(|(title, _)| title.starts_with("Ignore"))
    });
    assert_eq!(lacking.collect::<Vec<_>>(), []);
}

#[test]
fn a_client_that_takes_only_commands_is_offered_nothing() {
    for (described, is_offered) in [
        (json!({"dynamicRegistration": false}), false),
        (json!({"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}), true),
    ] {
        let mut editor = Editor::start(Project::new(&[]));
        editor.initialize(json!({"textDocument": {"codeAction": described}}));
        assert_eq!(editor.actions("a.py", BAD).is_empty(), !is_offered);
    }
}
