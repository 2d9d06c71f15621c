//! `misnomer lsp`

mod actions;
mod completion;
mod editor;
mod fix_all;
mod folders;
mod load;
mod notebooks;

use serde_json::{Value, json};

use self::editor::Editor;
use crate::support::{BAD, Project, text};

fn range([line, start, end]: [u32; 3]) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": line, "character": end}})
}

#[test]
fn diagnostics_follow_the_buffer_until_it_is_closed() {
    let mut editor = Editor::new(&[("my app/[id].py", "def on_disk(): ...")]);
    let uri = editor.uri("my app/[id].py");
    let expected = json!({
        "range": range([0, 4, 11]),
        "severity": 1,
        "code": "naming/function-case",
        "source": "misnomer",
        "message": "function `readAll` should be snake_case; write `read_all`",
    });
    assert_eq!(editor.open(&uri, "def readAll(): ..."), [expected]);
    assert!(editor.change(&uri, json!({"text": "def read_all(): ..."})).is_empty());
    assert_eq!(editor.change(&uri, json!({"range": range([0, 8, 10]), "text": "A"})).len(), 1);
    editor.notify("textDocument/didSave", json!({"textDocument": {"uri": uri}}));
    assert_eq!(editor.diagnostics(&uri).len(), 1);
    editor.notify("textDocument/didClose", json!({"textDocument": {"uri": uri}}));
    assert!(editor.diagnostics(&uri).is_empty());
}

#[test]
fn columns_count_the_utf16_units_of_the_buffer() {
    let mut editor = Editor::new(&[]);
    for (code, place) in [
        ("f('😀é'); let a_b;", [0, 14, 17]),
        ("f('e\u{301}'); let e\u{301}_b;", [0, 13, 17]),
        ("\u{feff}let a_b;", [0, 5, 8]),
        ("f();\r\nf();\rf('😀');\n let a_b;", [3, 5, 8]),
    ] {
        assert_eq!(editor.open(&editor.uri("a.js"), code)[0]["range"], range(place), "{code:?}");
    }
}

#[test]
fn what_a_run_would_pass_over_gets_no_diagnostics() {
    let settings = "exclude = ['vendor']\nbaseline = 'known.jsonl'";
    let project = Project::new(&[("lint.toml", settings), ("old.py", BAD)]);
    assert_eq!(project.run(&["--write-baseline", "known.jsonl"]).code, 0);
    let mut editor = Editor::start(project);
    editor.initialize(json!({}));
    for path in ["vendor/deep/a.py", "notes.txt", "old.py"] {
        assert!(editor.open(&editor.uri(path), BAD).is_empty(), "{path}");
    }
    assert!(editor.open("git:/a.py", BAD).is_empty());
    assert_eq!(editor.open("untitled:Untitled-1", BAD).len(), 1);
}

#[test]
fn settings_are_read_anew_however_the_server_learns_of_the_change() {
    let mut editor = Editor::start(Project::new(&[]));
    editor
        .initialize(json!({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}}));
    editor.next(|message| message["method"] == "client/registerCapability");
    let (uri, settings) = (editor.uri("a.py"), editor.uri("lint.toml"));
    assert_eq!(editor.open(&uri, BAD)[0]["severity"], 1);

    editor.project.write("lint.toml", "rules.naming = 'warn'");
    editor.notify(
        "workspace/didChangeWatchedFiles",
        json!({"changes": [{"uri": settings, "type": 1}]}),
    );
    assert_eq!(editor.diagnostics(&uri)[0]["severity"], 2);

    editor.project.write("lint.toml", "allow = 'readAll'");
    editor.notify("textDocument/didSave", json!({"textDocument": {"uri": settings}}));
    assert!(editor.diagnostics(&uri).is_empty());

    editor.project.write("lint.toml", "");
    assert_eq!(editor.change(&uri, json!({"text": BAD})).len(), 1);
}

#[test]
fn a_mistake_in_the_settings_is_shown_until_it_is_mended() {
    let mut editor = Editor::new(&[("lint.toml", "\nalow = []")]);
    let (uri, settings) = (editor.uri("a.py"), editor.uri("lint.toml"));
    assert!(editor.open(&uri, BAD).is_empty());
    let shown = editor.next(|message| message["method"] == "window/showMessage");
    assert!(text(&shown["params"], "message").contains("lint.toml:2:1: unknown key `alow`"));
    assert_eq!(editor.diagnostics(&settings)[0]["range"]["start"]["line"], 1);

    editor.project.write("lint.toml", "allow = []");
    editor.notify("textDocument/didSave", json!({"textDocument": {"uri": settings}}));
    assert_eq!(editor.diagnostics(&uri).len(), 1);
    assert!(editor.diagnostics(&settings).is_empty());
}

#[test]
fn no_malformed_message_ends_the_server() {
    let mut editor = Editor::new(&[]);
    let deep = "[".repeat(100_000);
    for (body, code) in
        [("{oops", -32700), ("", -32700), (&deep, -32700), (r#"{"id": 7}"#, -32600), ("42", -32600)]
    {
        editor.send(body);
        assert_eq!(editor.next(|_| true)["error"]["code"], code);
    }
    for garbage in [
        &b"no header at all\r\n\r\n"[..],
        b"Content-Length: many\r\n\r\n{}",
        b"Content-Length: 99999999999999\r\n\r\n{}",
        b"Content-Length: 2\r\n\r\n\xff\xfe and more",
    ] {
        editor.write(garbage);
        assert_eq!(editor.request("no/such", json!({}))["error"]["code"], -32601);
    }
    assert_eq!(editor.request("textDocument/codeAction", json!([1]))["error"]["code"], -32602);
    editor.notify("textDocument/didOpen", json!({"textDocument": 1}));
    editor.notify(
        "textDocument/didChange",
        json!({"textDocument": {"uri": "x"}, "contentChanges": []}),
    );
    assert_eq!(editor.open(&editor.uri("a.py"), BAD).len(), 1);
}

#[test]
fn a_file_past_a_limit_is_refused_alone() {
    let mut editor = Editor::new(&[]);
    let deep = format!("x = {}1{}", "(\n".repeat(200_000), ")".repeat(200_000));
    for path in ["deep.py", "deep.ts", "deep.go"] {
        let refusal = &editor.open(&editor.uri(path), &deep)[0];
        assert!(text(refusal, "message").contains("nested deeper"), "{path}: {refusal}");
    }
    assert_eq!(editor.open(&editor.uri("a.py"), BAD).len(), 1);
}

#[test]
fn requests_count_only_between_initialize_and_shutdown() {
    let mut editor = Editor::start(Project::new(&[]));
    assert_eq!(editor.request("shutdown", Value::Null)["error"]["code"], -32002);
    editor.initialize(json!({}));
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(editor.request("textDocument/codeAction", json!({}))["error"]["code"], -32600);
    assert_eq!(editor.exit(), Some(0));
    assert_eq!(Editor::new(&[]).exit(), Some(1));
}

#[test]
fn a_change_to_a_neighbour_reaches_an_open_file() {
    let manifest = "[package]\nname = 'a'\n";
    let mut editor = Editor::new(&[("Cargo.toml", manifest), ("src/lib.rs", "mod a;")]);
    let (uri, parent, code) = (editor.uri("src/a.rs"), editor.uri("src/lib.rs"), "fn readAll() {}");
    assert_eq!(editor.open(&uri, code).len(), 1);

    editor.project.write("Cargo.toml", format!("{manifest}[lints.rust]\nnon_snake_case = 'allow'"));
    assert!(editor.change(&uri, json!({"text": code})).is_empty());

    editor.project.write("src/lib.rs", "#![deny(non_snake_case)] mod a;");
    let changes = json!({"changes": [{"uri": parent, "type": 2}]});
    editor.notify("workspace/didChangeWatchedFiles", changes);
    assert_eq!(editor.diagnostics(&uri).len(), 1);
}
