//! Notebooks and components.

use serde_json::{Value, json};

use crate::support::{Project, Run};

pub fn notebook(cells: &[&str]) -> String {
    let cell = |code: &&str| {
        let lines: Vec<_> = code.split_inclusive('\n').collect();
        json!({"cell_type": "code", "outputs": [{"text": "def inOutput(): pass"}], "source": lines})
    };
    let prose = json!({"cell_type": "markdown", "source": "def inProse(): pass"});
    format!(
        "{:#}",
        json!({"cells": Value::from_iter([prose].into_iter().chain(cells.iter().map(cell)))})
    )
}

#[test]
fn places_are_those_of_the_file_on_disk() {
    let pretty = notebook(&["x = 1\r\ny = \"é😀\"; someName = 2"]);
    let escaped = pretty.replace('\n', "").replace("é😀", r"\u00e9\ud83d\ude00");
    for (path, text) in [
        ("a.ipynb", pretty.replace('\n', "\r\n")),
        ("a.ipynb", escaped),
        ("a.vue", "<p>é</p>\r\n<script>/* é */\r\nlet some_name</script>".to_owned()),
    ] {
        let report = Project::new(&[(path, &text)]).run(&["--format", "json"]).json();
        let found = &report["findings"][0];
        let [line, column] = ["line", "column"].map(|it| found[it].as_u64().unwrap() as usize - 1);
        let rest: String = text.lines().nth(line).unwrap().chars().skip(column).collect();
        assert!(rest.starts_with(found["name"].as_str().unwrap()), "{rest}");
    }
    let shown = Project::new(&[("a.ipynb", &pretty)]).run(&[]).stderr;
    assert!(shown.contains("in cell 2, line 2"), "{shown}");
}

#[test]
fn magics_are_passed_over_and_cells_stand_alone() {
    let cells = [
        "if a:\n    !echo (\nfiles = !ls\nlen?\n%pip install \\\n  aB\nb = (1\n  %c)\ndef same(): pass",
        "%%bash\noutDir=plots",
        "from __future__ import annotations\ndef same(): pass",
        "%%time\ndef timedOne(X_train, N): pass\ndef quietOne(): pass  # noqa: N802",
    ];
    let project = Project::new(&[("My Notes.ipynb", &notebook(&cells)), ("__init__.py", "")]);
    assert_eq!(project.flagged(&["My Notes.ipynb"]), ["timedOne"]);
    assert!(!project.run(&["--verbose"]).stderr.contains("did not parse"));
}

#[test]
fn a_notebook_may_be_huge_or_foreign_but_not_broken() {
    let good = notebook(&["def readAll(): pass"]);
    let huge = good.replace("def inOutput", &"x".repeat(40 << 20));
    assert_eq!(Project::new(&[("a.ipynb", &huge)]).flagged(&[]), ["readAll"]);
    let foreign = good.replacen('{', r#"{"metadata": {"language_info": {"name": "R"}},"#, 1);
    assert_eq!(Project::new(&[("a.ipynb", &foreign), ("b.ipynb", "")]).flagged(&[]), [""; 0]);
    for (text, cause) in [
        (&good[..60], "EOF while parsing"),
        ("{}", "it has no `cells`"),
        (r#"{"cells": [{"cell_type": "code", "source": [1]}]}"#, "`source` of cell 1 is no text"),
    ] {
        Project::new(&[("a.ipynb", text)]).run(&[]).assert_error(&[
            "a.ipynb",
            "no valid notebook",
            cause,
        ]);
    }
}

#[test]
fn fixes_only_what_nothing_else_can_see() {
    let cells = [
        "topName = 1\ndef f():\n    rowCount = \"é\"\n    return rowCount",
        "def g():\n    shellWord = 1\n    !echo {shellWord}",
    ];
    let component = "<script setup>\r\nimport a from 'a';\r\nconst top_name = 1;\r\n\
        function f() { let row_count; return { row_count }; }\r\n</script><p>{{ top_name }}</p>";
    let project = Project::new(&[("a.ipynb", &notebook(&cells)), ("a.vue", component)]);
    project.run(&["--fix"]);
    assert_eq!(project.read("a.ipynb"), notebook(&cells).replace("rowCount", "row_count"));
    let fixed =
        component.replace("let row_count", "let rowCount").replace("count }", "count: rowCount }");
    assert_eq!(project.read("a.vue"), fixed);
}

#[test]
fn known_findings_stay_known_when_the_rest_of_the_file_moves() {
    let old = "def oldOne(): pass";
    let project = Project::new(&[("a.ipynb", &notebook(&[old]))]).committed();
    project.run(&["--write-baseline", "known.json"]);
    project.write("a.ipynb", notebook(&["def newOne(): pass", old]).replace('\n', ""));
    assert_eq!(project.flagged(&["--baseline", "known.json"]), ["newOne"]);
    assert_eq!(project.flagged(&["--changed", "main"]), ["newOne"]);
}

#[test]
fn a_rule_folder_can_embed_its_language() {
    let folder = "extensions = ['md']\n[[embedded]]\nextensions = 'md'\n\
        block = [{ kind = 'code', open = '^```ruby$', close = '^```' }]";
    let text = "def inProse\n```ruby\ndef readAll; end\n```\n";
    let project = Project::new(&[("own/ruby/language.toml", folder), ("a.md", text)]);
    assert_eq!(
        project.findings(&["--rule-folder", "own"]),
        ["a.md:3 naming/function-case readAll"]
    );
}

#[test]
fn a_users_folder_keeps_its_extension_and_its_id() {
    let scanned = "[scanner]\ntoken = []\n[[declaration]]\nkind = 'variable'\npattern = 'let (?<name>\\w+)'\n\
        [[convention]]\ncase = 'Pascal'";
    let project = Project::new(&[
        ("own/mine/language.toml", &format!("extensions = ['r', 'svelte']\n{scanned}")),
        ("own/dart/language.toml", "extensions = ['dart']"),
        ("own/dart/names.toml", scanned),
        ("own/plain/language.toml", "extensions = ['vue']\nextends = 'javascript'"),
        ("a.dart", "let one"),
        ("b.r", "x <- 1; let two"),
        ("c.svelte", "let three <script lang='ts'></script>"),
        ("d.vue", "let no_script"),
    ]);
    assert_eq!(project.flagged(&["--rule-folder", "own"]), ["one", "two", "three", "no_script"]);
}

#[test]
fn standard_input_is_cut_as_its_name_says() {
    let project = Project::new(&[]);
    let mut command = project.command(&["--format", "json", "--stdin-filename", "a.vue"]);
    let run = Run::of(&mut command, b"<p>let a_b</p>\n<script>let c_d</script>");
    assert_eq!(run.findings(), ["a.vue:2 naming/variable-case c_d"]);
}
