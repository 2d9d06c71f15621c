//! A suggestion is a name that a person would write, or there is none.

use crate::support::{Project, text};

#[track_caller]
fn assert_suggests(path: &str, code: &str, expected: &[&str]) {
    let report = Project::new(&[(path, code)]).run(&["--format", "json"]).json();
    let pair = |it| format!("{}>{}", text(it, "name"), text(it, "suggestion"));
    assert_eq!(Vec::from_iter(report["findings"].as_array().unwrap().iter().map(pair)), expected);
}

#[test]
fn a_suffix_is_not_doubled() {
    let code = "class ConfigErrors(Exception): ...\nclass ErrorInForm(Exception): ...\nclass Gone(Exception): ...\n";
    assert_suggests("a.py", code, &["ConfigErrors>", "ErrorInForm>", "Gone>GoneError"]);
}

#[test]
fn acronyms_do_not_run_together_or_fall_apart() {
    let code = "class A { void getEVP_PKEY_CTX() {} void SQLiteDidOpen() {} }";
    assert_suggests(
        "A.java",
        code,
        &["getEVP_PKEY_CTX>getEvpPkeyCtx", "SQLiteDidOpen>sqliteDidOpen"],
    );
    assert_suggests("a.py", "def newOAuthToken(): ...", &["newOAuthToken>new_oauth_token"]);
}

#[test]
fn one_letter_gets_no_prefix() {
    assert_suggests("A.cs", "class A<U, Item> {}", &["U>", "Item>TItem"]);
}

#[test]
fn a_small_name_is_not_raised_to_capitals() {
    assert_suggests("a.js", "function f() { let range1_4 = 1 }", &["range1_4>"]);
}

#[test]
fn a_stray_underscore_changes_no_letter() {
    assert_suggests("a.ts", "const MOST__ROWS = 1", &["MOST__ROWS>MOST_ROWS"]);
}

#[test]
fn a_name_that_is_taken_is_not_offered() {
    assert_suggests("A.cs", "class Label { public string label { get; } }", &["label>"]);
    let code =
        "class A:\n    def read_all(self): ...\n    def readAll(self): ...\ndef readAll(): ...\n";
    assert_suggests("a.py", code, &["readAll>", "readAll>read_all"]);
}

#[test]
fn the_prefix_of_a_private_field_is_not_kept_as_a_word() {
    assert_suggests("A.cs", "class A { protected int m_rowCount; }", &["m_rowCount>RowCount"]);
}
