//! Completion in `lint.toml`. A `|` marks the cursor.

use std::collections::BTreeMap;

use serde_json::json;

use super::editor::{Editor, edited};
use crate::support::{Project, text};

/// What each item makes of the text, by its label.
fn complete(editor: &mut Editor, path: &str, marked: &str) -> BTreeMap<String, String> {
    let (uri, settings) = (editor.uri(path), marked.replace('|', ""));
    editor.open(&uri, &settings);
    let lines: Vec<_> = marked.split('|').next().unwrap().split('\n').collect();
    let character = lines[lines.len() - 1].encode_utf16().count();
    let position = json!({"line": lines.len() - 1, "character": character});
    let params = json!({"textDocument": {"uri": uri}, "position": position});
    let answer = editor.request("textDocument/completion", params);
    let outcome = |it| (text(it, "label").to_owned(), edited(&settings, &[it["textEdit"].clone()]));
    answer["result"].as_array().unwrap().iter().map(outcome).collect()
}

#[test]
fn keys_and_values_are_completed_in_unfinished_text() {
    let mut editor = Editor::new(&[]);
    for (marked, label, expected) in [
        ("|", "exclude", "exclude"),
        ("al|w = []", "allow", "allow = []"),
        ("[[con|", "convention", "[[convention"),
        ("[|]\n", "words", "[words]\n"),
        ("[[override]]\n[[override.|]]", "pragma", "[[override]]\n[[override.pragma]]"),
        ("[[convention]]\r\nca|\r\n[words]", "case", "[[convention]]\r\ncase\r\n[words]"),
        ("[[convention]]\ncase = |", "snake", "[[convention]]\ncase = \"snake\""),
        ("[[convention]]\ncase = '|'", "flat", "[[convention]]\ncase = \"flat\""),
        (
            "[[convention]]\nkind = [\n'type', \"|",
            "file",
            "[[convention]]\nkind = [\n'type', \"file\"",
        ),
        ("[[convention]]\nwhen = [{ k| }]", "kind", "[[convention]]\nwhen = [{ kind }]"),
        ("other-linters = f|", "false", "other-linters = false"),
        ("[rules]\n\"docs/m|\"", "docs/missing", "[rules]\n\"docs/missing\""),
        ("rules.|", "naming", "rules.naming"),
        ("rules = { '😀' = 'off', a = |", "warn", "rules = { '😀' = 'off', a = \"warn\""),
        ("oops oops\n[[pragma]]\n|", "forbid", "oops oops\n[[pragma]]\nforbid"),
    ] {
        let items = complete(&mut editor, "lint.toml", marked);
        assert_eq!(items.get(label).map(String::as_str), Some(expected), "{marked}: {items:?}");
    }
}

#[test]
fn only_what_fits_is_offered() {
    let mut editor = Editor::new(&[]);
    for (marked, labels) in [
        ("[rules]\nnaming = |", &["error", "off", "warn"][..]),
        ("[|]", &["known", "languages", "rules", "words"]),
        ("[[pragma]]\n[[|]]", &["convention", "dictated", "override", "permit", "pragma"]),
        ("[[pragma]]\nforbid = 'a'\nlanguage = 'c'\n|", &["message", "require"]),
        ("# see |", &[]),
        ("allow = '''\n|\n'''", &[]),
        ("allow = 'a b|'", &[]),
        ("[unknown]\n|", &[]),
    ] {
        let items = complete(&mut editor, "lint.toml", marked);
        assert_eq!(Vec::from_iter(items.keys()), labels, "{marked}");
    }
    let deep = format!("allow = {}|", "[".repeat(100_000));
    assert!(complete(&mut editor, "lint.toml", &deep).is_empty());
}

#[test]
fn only_our_own_settings_are_completed() {
    let mut editor = Editor::new(&[("a/lint.toml", "[cargo]\nzzz = 1"), ("a/misnomer.toml", "")]);
    editor.project.write("b/lint.toml", "[cargo]\nzzz = 1");
    for (path, is_ours) in [
        ("a/misnomer.toml", true),
        ("a/lint.toml", false),
        ("b/lint.toml", false),
        ("c.toml", false),
    ] {
        assert_eq!(complete(&mut editor, path, "|").is_empty(), !is_ours, "{path}");
    }
}

#[test]
fn it_is_registered_for_those_files_alone() {
    let mut editor = Editor::start(Project::new(&[]));
    editor.initialize(json!({"textDocument": {"completion": {"dynamicRegistration": true}}}));
    let asked = editor.next(|message| message["method"] == "client/registerCapability");
    let options = &asked["params"]["registrations"][0]["registerOptions"];
    assert_eq!(options["documentSelector"][0]["pattern"], "**/{lint,misnomer}.toml");
}
