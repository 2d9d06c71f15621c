//! Notebooks that the editor holds as cells.

use serde_json::{Value, json};

use super::editor::{Editor, edited};
use super::range;
use crate::support::{BAD, GOOD, text};

const LOCAL: &str =
    "def f():\r\n\tprint(\"😀\\\\e\u{301}\u{1}\"); rowCount = 1\r\n\treturn rowCount";

/// A language and a text.
type Cell<'c> = (&'c str, &'c str);

fn cell_uri(index: usize) -> String {
    format!("vscode-notebook-cell:/a.ipynb#{index}")
}

fn listed(index: usize, language: &str) -> Value {
    json!({"kind": if language == "markdown" { 1 } else { 2 }, "document": cell_uri(index)})
}

fn buffer(index: usize, (language, code): Cell<'_>) -> Value {
    json!({"uri": cell_uri(index), "languageId": language, "version": 1, "text": code})
}

/// The diagnostics of each cell.
fn open(editor: &mut Editor, uri: &str, kernel: &str, cells: &[Cell<'_>]) -> Vec<Vec<Value>> {
    let numbered = || cells.iter().copied().enumerate();
    let notebook = json!({
        "uri": uri,
        "metadata": {"metadata": {"kernelspec": {"language": kernel}}},
        "cells": Vec::from_iter(numbered().map(|(index, cell)| listed(index, cell.0))),
    });
    let buffers = Vec::from_iter(numbered().map(|(index, cell)| buffer(index, cell)));
    let params = json!({"notebookDocument": notebook, "cellTextDocuments": buffers});
    editor.notify("notebookDocument/didOpen", params);
    (0..cells.len()).map(|index| editor.diagnostics(&cell_uri(index))).collect()
}

fn change(editor: &mut Editor, change: Value) {
    let notebook = json!({"uri": editor.uri("a.ipynb"), "version": 2});
    editor.notify(
        "notebookDocument/didChange",
        json!({"notebookDocument": notebook, "change": change}),
    );
}

fn session(cells: &[Cell<'_>]) -> (Editor, Vec<Vec<Value>>) {
    let mut editor = Editor::new(&[]);
    let uri = editor.uri("a.ipynb");
    let shown = open(&mut editor, &uri, "python", cells);
    (editor, shown)
}

#[test]
fn cells_get_the_findings_of_a_run() {
    let cells = [
        ("markdown", BAD),
        ("python", ""),
        ("python", "%pip install x\nX_train = 1\nmyData = 2"),
        ("python", "%%bash\nmyPath=1"),
        ("sql", "myTable = 1"),
        ("python", "myData = 3\ndef goOn(): ... # misnomer: ignore[naming]\nclass my_table: ..."),
        ("python", LOCAL),
    ];
    let (editor, shown) = session(&cells);
    let saved = cells.map(|(language, code)| {
        let kind = if language == "markdown" { language } else { "code" };
        json!({"cell_type": kind, "metadata": {"vscode": {"languageId": language}}, "source": code})
    });
    editor.project.write("a.ipynb", json!({"cells": saved}).to_string());
    let report = editor.project.run(&["--format", "json"]).json();
    let findings = report["findings"].as_array().unwrap();
    let placed: Vec<_> =
        shown.iter().enumerate().flat_map(|(at, all)| all.iter().map(move |it| (at, it))).collect();
    let places: Vec<_> = placed.iter().map(|(at, it)| (*at, it["range"].clone())).collect();
    assert_eq!(places, [(2, range([2, 0, 6])), (5, range([2, 6, 14])), (6, range([1, 19, 27]))]);
    assert_eq!(findings.len(), placed.len());
    for (finding, (_, diagnostic)) in findings.iter().zip(placed) {
        assert_eq!(finding["rule"], diagnostic["code"]);
        assert!(text(diagnostic, "message").starts_with(text(finding, "message")));
    }
}

#[test]
fn a_notebook_is_passed_over_where_a_run_would() {
    let mut editor = Editor::new(&[("lint.toml", "exclude = 'old'")]);
    for (uri, kernel, count) in [
        (editor.uri("a.ipynb"), "R", 0),
        (editor.uri("old/a.ipynb"), "python", 0),
        ("git:/a.ipynb".to_owned(), "python", 0),
        ("untitled:Untitled-1.ipynb?jupyter-notebook".to_owned(), "python", 1),
    ] {
        assert_eq!(open(&mut editor, &uri, kernel, &[("python", BAD)])[0].len(), count, "{uri}");
    }
}

#[test]
fn findings_follow_the_cells_as_they_change_move_and_go() {
    let (mut editor, shown) = session(&[("python", "myData = 1"), ("python", "myData = 2")]);
    assert_eq!(Vec::from_iter(shown.iter().map(Vec::len)), [1, 0]);
    let count = |editor: &Editor, index| editor.diagnostics(&cell_uri(index)).len();

    let swapped = [listed(1, "python"), listed(0, "python")];
    let array = json!({"start": 0, "deleteCount": 2, "cells": swapped});
    change(&mut editor, json!({"cells": {"structure": {"array": array}}}));
    assert_eq!([count(&editor, 1), count(&editor, 0)], [1, 0]);

    let array = json!({"start": 0, "deleteCount": 1, "cells": [listed(2, "python")]});
    let structure = json!({"array": array, "didOpen": [buffer(2, ("python", GOOD))]});
    change(&mut editor, json!({"cells": {"structure": structure}}));
    assert_eq!([count(&editor, 1), count(&editor, 2), count(&editor, 0)], [0, 0, 1]);

    let changes = [json!({"range": range([0, 8, 10]), "text": "A"})];
    let typed = json!({"document": {"uri": cell_uri(2), "version": 2}, "changes": changes});
    change(&mut editor, json!({"cells": {"textContent": [typed]}}));
    assert_eq!([count(&editor, 2), count(&editor, 0)], [1, 1]);

    change(&mut editor, json!({"metadata": {"kernelspec": {"language": "julia"}}}));
    assert_eq!([count(&editor, 2), count(&editor, 0)], [0, 0]);

    let array = json!({"start": 9, "deleteCount": u64::MAX, "cells": [listed(3, "python")]});
    change(&mut editor, json!({"metadata": {}, "cells": {"structure": {"array": array}}}));
    assert_eq!([count(&editor, 2), count(&editor, 0), count(&editor, 3)], [1, 1, 0]);

    let notebook = json!({"uri": editor.uri("a.ipynb")});
    editor.notify("notebookDocument/didClose", json!({"notebookDocument": notebook}));
    assert_eq!([count(&editor, 2), count(&editor, 0)], [0, 0]);
}

#[test]
fn a_quick_fix_edits_the_cell_as_plain_text() {
    let (mut editor, shown) = session(&[("markdown", "\"é\""), ("python", LOCAL)]);
    let params = json!({"textDocument": {"uri": cell_uri(1)}, "range": shown[1][0]["range"]});
    let answer = editor.request("textDocument/codeAction", params);
    let outcome =
        |it: &Value| edited(LOCAL, it["edit"]["changes"][cell_uri(1)].as_array().unwrap());
    assert_eq!(
        Vec::from_iter(answer["result"].as_array().unwrap().iter().map(outcome)),
        [
            LOCAL.replace("rowCount", "row_count"),
            LOCAL.replace("= 1", "= 1 # misnomer: ignore[naming/variable-case]"),
            format!("# misnomer: ignore-file[naming/variable-case]\n{LOCAL}"),
        ]
    );
}

/// On saving, the editor asks for every cell, and applies all the answers.
#[test]
fn a_fix_of_everything_keeps_to_the_findings_of_its_cell() {
    let other = LOCAL.replace("f()", "g()");
    let cells = [("python", "myData = 1"), ("python", LOCAL), ("python", &other)];
    let (mut editor, _) = session(&cells);
    assert_eq!(editor.fix_all(&cell_uri(0)), None);
    for (index, (_, code)) in cells.into_iter().enumerate().skip(1) {
        let changes = editor.fix_all(&cell_uri(index)).unwrap();
        assert_eq!(changes.as_object().unwrap().len(), 1);
        let fixed = edited(code, changes[cell_uri(index)].as_array().unwrap());
        assert_eq!(fixed, code.replace("rowCount", "row_count"));
    }
}
