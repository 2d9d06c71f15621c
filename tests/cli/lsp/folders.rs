//! A workspace of several folders.

use serde_json::json;

use super::editor::Editor;
use crate::support::{BAD, Project};

#[test]
fn each_folder_is_checked_as_by_a_run_that_starts_in_it() {
    let project = Project::new(&[
        ("one/lint.toml", "allow = 'readAll'"),
        (".two/lint.toml", "rules.naming = 'warn'"),
        (".two/base.py", "class Base:\n    def readAll(self): ...\n"),
    ]);
    let mut editor = Editor::start(project);
    let [one, two] = ["one", ".two"].map(|it| json!({"uri": editor.uri(it), "name": it}));
    editor.request("initialize", json!({"capabilities": {}, "workspaceFolders": [one, two]}));
    assert!(editor.open(&editor.uri("one/a.py"), BAD).is_empty());
    assert!(editor.open("untitled:1", BAD).is_empty());
    assert_eq!(editor.open(&editor.uri(".two/a.py"), BAD)[0]["severity"], 2);
    assert!(editor.open(&editor.uri(".two/.hidden/a.py"), BAD).is_empty());
    let heir = "from base import Base\nclass Heir(Base):\n    def readAll(self): ...\n";
    assert!(editor.open(&editor.uri(".two/deep/heir.py"), heir).is_empty());

    let event = json!({"added": [], "removed": [one]});
    editor.notify("workspace/didChangeWorkspaceFolders", json!({"event": event}));
    assert_eq!(editor.diagnostics("untitled:1")[0]["severity"], 2);
    let event = json!({"added": [], "removed": [two]});
    editor.notify("workspace/didChangeWorkspaceFolders", json!({"event": event}));
    assert_eq!(editor.diagnostics("untitled:1")[0]["severity"], 1);
}

#[test]
fn a_mistake_is_marked_in_the_folder_that_has_it() {
    let mut editor =
        Editor::start(Project::new(&[("one/a.py", ""), ("two/lint.toml", "alow = []")]));
    let uris = [editor.uri("one"), editor.uri("two"), editor.uri("gone"), "ftp://a/b".to_owned()];
    let folders = uris.map(|it| json!({"uri": it}));
    editor.request("initialize", json!({"capabilities": {}, "workspaceFolders": folders}));
    assert!(editor.open(&editor.uri("two/a.py"), BAD).is_empty());
    assert_eq!(editor.diagnostics(&editor.uri("two/lint.toml")).len(), 1);
    assert_eq!(editor.open(&editor.uri("one/a.py"), BAD).len(), 1);
}
