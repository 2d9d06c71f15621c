//! The action that fixes a whole buffer.

use std::fs;
use std::path::Path;

use serde_json::json;

use super::editor::{Editor, edited};
use crate::fixtures::unmarked;
use crate::support::{Project, files_below, text};

const LOCALS: &str = "def f():\n    rowCount = 1\n    maxRows = 2\n    return rowCount + maxRows\n";

fn fixed(editor: &mut Editor, path: &str, code: &str) -> String {
    let uri = editor.uri(path);
    editor.open(&uri, code);
    let changes = editor.fix_all(&uri);
    changes.map_or_else(|| code.to_owned(), |it| edited(code, it[&uri].as_array().unwrap()))
}

#[test]
fn it_makes_of_each_fixture_what_the_command_line_does() {
    let [(project, _), (expected, _)] = [unmarked(), unmarked()];
    let root = expected.root();
    expected.run(&["--fix"]);
    let paths = files_below(&root).map(|it| it.strip_prefix(&root).unwrap().to_owned());
    // There a run also renames across the files of a package.
    let paths = paths.filter(|it| it.extension().is_none_or(|it| it != "go"));
    let bytes = |project: &Project, path: &Path| fs::read(project.root().join(path)).unwrap();
    let changed: Vec<_> = paths.filter(|it| bytes(&project, it) != bytes(&expected, it)).collect();
    assert!(changed.len() > 10, "{changed:?}");
    let mut editor = Editor::start(project);
    editor.initialize(json!({}));
    for path in changed.iter().map(|it| it.to_str().unwrap()) {
        let code = editor.project.read(path);
        assert_eq!(fixed(&mut editor, path, &code), expected.read(path), "{path}");
    }
}

#[test]
fn it_changes_nothing_but_the_names() {
    let mut editor = Editor::new(&[]);
    for (path, code) in [
        ("a.js", "\u{feff}function f(a_b) { return [a_b, '😀e\u{301}', a_b]; }\r\nf();\n"),
        ("a.js", "'use stirct';\nexport function read_all(a_b) {\r\n  return a_b;\r\n}"),
        ("a.vue", "<p>😀</p>\n<script>function f() { let a_b; }</script>"),
    ] {
        assert_eq!(fixed(&mut editor, path, code), code.replace("a_b", "aB"));
    }
    let uri = editor.uri("a.py");
    editor.open(&uri, LOCALS);
    let changes = editor.fix_all(&uri).unwrap();
    assert_eq!(changes[&uri][0], json!({"range": super::range([1, 7, 8]), "newText": "_c"}));
}

#[test]
fn what_is_unsafe_suppressed_or_known_stays() {
    let project = Project::new(&[("lint.toml", "baseline = 'known.jsonl'")]);
    project.write("old.py", "def f():\n    rowCount = 1\n");
    assert_eq!(project.run(&["--write-baseline", "known.jsonl"]).code, 0);
    let mut editor = Editor::start(project);
    editor.initialize(json!({}));
    let suppressed = LOCALS.replace("= 1", "= 1  # misnomer: ignore[naming/variable-case]");
    for (path, code) in [("old.py", LOCALS), ("new.py", &suppressed)] {
        assert_eq!(fixed(&mut editor, path, code), code.replace("maxRows", "max_rows"));
    }
    for code in [LOCALS.replace("return", "return locals(),"), format!("{LOCALS}def g(:\n")] {
        assert_eq!(fixed(&mut editor, "new.py", &code), code);
    }
}

#[test]
fn it_heeds_settings_that_changed_unannounced() {
    let mut editor = Editor::new(&[]);
    let uri = editor.uri("a.py");
    editor.open(&uri, LOCALS);
    editor.project.write("lint.toml", "allow = ['rowCount', 'maxRows']");
    assert_eq!(editor.fix_all(&uri), None);
}

#[test]
fn it_is_offered_only_on_request() {
    let mut editor = Editor::new(&[]);
    let uri = editor.uri("a.py");
    editor.open(&uri, LOCALS);
    for (context, is_offered) in [
        (json!({"only": ["source"]}), true),
        (json!({"only": ["source.fixAll"], "triggerKind": 2}), true),
        (json!({"triggerKind": 1}), true),
        (json!({"triggerKind": 2}), false),
        (json!({"only": ["quickfix"], "triggerKind": 1}), false),
        (json!({"only": ["source.fix", "source.fixAll.eslint"]}), false),
    ] {
        let actions = editor.actions_in(&uri, context.clone());
        let kinds: Vec<_> = actions.iter().map(|it| text(it, "kind")).collect();
        assert_eq!(
            kinds,
            Vec::from_iter(is_offered.then_some("source.fixAll.misnomer")),
            "{context}"
        );
    }
}
