//! The server under a flood of changes, and in odd surroundings.

use std::fs;

use serde_json::json;

use super::editor::Editor;
use crate::support::{BAD, GOOD};

#[test]
fn only_the_newest_text_is_checked() {
    const CHANGES: u64 = 40;
    let mut editor = Editor::new(&[]);
    let uri = editor.uri("a.py");
    editor.open(&uri, &BAD.repeat(3000));
    let change = |version| {
        let start = json!({"line": 0, "character": 0});
        let changes = [json!({"range": {"start": start, "end": start}, "text": BAD})];
        let params =
            json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": changes});
        let body = json!({"jsonrpc": "2.0", "method": "textDocument/didChange", "params": params})
            .to_string();
        format!("Content-Length: {}\r\n\r\n{body}", body.len())
    };
    editor.write((2..=CHANGES).map(change).collect::<String>());
    let mut published = Vec::new();
    while published.last().is_none_or(|it: &serde_json::Value| it["version"] != CHANGES) {
        published.push(editor.next(|it| it["params"]["uri"] == uri)["params"].take());
    }
    assert!(published.len() < 10, "{} texts were checked", published.len());
    let last = published.pop().unwrap();
    let errors = last["diagnostics"].as_array().unwrap().iter().filter(|it| it["severity"] == 1);
    assert_eq!(errors.count(), 3039);
}

#[test]
fn a_lone_surrogate_keeps_its_place() {
    let mut editor = Editor::new(&[]);
    let uri = editor.uri("a.py");
    let document = json!({"uri": uri, "version": 1, "text": "s = 'HALF'; myVar = 1"});
    let body = json!({"jsonrpc": "2.0", "method": "textDocument/didOpen", "params": {"textDocument": document}});
    editor.send(&body.to_string().replace("HALF", r"\ud83d \ud83d\ude00"));
    assert_eq!(editor.diagnostics(&uri)[0]["range"]["start"]["character"], 12);
}

#[test]
#[cfg(unix)]
fn the_server_outlives_its_folder() {
    let mut editor = Editor::new(&[]);
    let uri = editor.uri("a.py");
    editor.open(&uri, GOOD);
    fs::remove_dir(editor.project.root()).unwrap();
    editor.project.write("lint.toml", "allow = 'readAll'");
    let text = [BAD, "def writeAll(): ...\n"].concat();
    assert_eq!(editor.change(&uri, json!({"text": text})).len(), 1);
}

#[test]
fn an_untitled_buffer_may_have_an_identifier_of_the_protocol() {
    let mut editor = Editor::new(&[]);
    for id in ["typescriptreact", "javascriptreact"] {
        let uri = format!("untitled:{id}");
        let text = "const my_tag = <b />;";
        let document = json!({"uri": uri, "languageId": id, "version": 1, "text": text});
        editor.notify("textDocument/didOpen", json!({"textDocument": document}));
        assert_eq!(editor.diagnostics(&uri).len(), 1, "{id}");
    }
}
