//! Departures from a default that are meant: a project's own style, and notation.

use crate::embedded::notebook;
use crate::support::{Project, text};

/// `count` copies of `form`, each with other letters for its `#`.
fn several(count: u8, form: &str) -> String {
    (0..count)
        .map(|it| {
            form.replace('#', &format!("{}{}", (b'a' + it / 26) as char, (b'a' + it % 26) as char))
        })
        .collect()
}

fn message(fields: &str) -> String {
    format!("message Tram {{\n{fields}}}")
}

#[test]
fn a_style_is_tolerated_once_ten_names_and_more_than_a_tenth_stray() {
    for (camel, snake, findings) in [(9, 5, 9), (10, 5, 0), (10, 89, 0), (10, 90, 10)] {
        let fields = several(camel, "int32 #Count = 1;\n") + &several(snake, "int32 #_no = 1;\n");
        let project = Project::new(&[("a.proto", &message(&fields))]);
        assert_eq!(project.flagged(&[]).len(), findings, "{camel} beside {snake}");
    }
}

#[test]
fn the_files_around_show_the_style_and_a_third_one_is_still_a_slip() {
    let project = Project::new(&[
        ("api/types/big.graphql", &format!("type Big {{ {} }}", several(12, "#_no: Int "))),
        (
            "api/small/a.graphql",
            "type Small { row_no(max_no: Int): Int Seat_Count: Int }\ntype old_one { a: Int }",
        ),
    ])
    .committed();
    for arguments in [&[][..], &["api/small/a.graphql"]] {
        assert_eq!(project.flagged(arguments), ["Seat_Count", "old_one"]);
    }
    let report = project.run(&["--excused", "--format", "json", "api/small"]).json();
    let reason = text(&report["excused"][0], "reason");
    assert_eq!(reason, "tolerated as the project's own style, snake_case");

    // What is cached goes with its evidence.
    project.write("api/types/big.graphql", "type Big { a: Int }");
    assert_eq!(project.flagged(&[]), ["row_no", "max_no", "Seat_Count", "old_one"]);
}

#[test]
fn a_large_tidy_folder_is_not_excused_by_another() {
    let project = Project::new(&[
        ("old/a.proto", &message(&several(40, "int32 #Count = 1;\n"))),
        ("new/a.proto", &message(&several(100, "int32 #_no = 1;\n"))),
        ("new/b.proto", &message("int32 seatCount = 1;\n")),
    ]);
    assert_eq!(project.committed().flagged(&[]), ["seatCount"]);
}

#[test]
fn a_schema_that_keeps_another_style_is_held_to_it() {
    let fields = several(20, "#_no: Int ");
    let schema = format!(
        "type Tram {{ {fields} seatCount: Int pageInfo: Int size: Int Name: Int }}\n\
        type Query {{ findTram: Tram }}"
    );
    let report = Project::new(&[("a.graphql", &schema)]).run(&["--format", "json"]).json();
    let found = report["findings"].as_array().unwrap().iter();
    assert_eq!(Vec::from_iter(found.map(|it| text(it, "suggestion"))), ["seat_count", "name"]);
}

#[test]
fn settings_that_ask_for_a_style_get_it() {
    let variables = several(12, "variable \"#-size\" {}\n");
    let tflint = "rule \"terraform_naming_convention\" {\nenabled = true\n}";
    for (file, settings, findings) in [
        ("lint.toml", "", 0),
        ("lint.toml", "presets = 'terraform/strict'", 12),
        ("lint.toml", "[[convention]]\nkind = 'variable'\ncase = 'snake'", 12),
        (".tflint.hcl", tflint, 12),
    ] {
        let project = Project::new(&[("a.tf", &variables), (file, settings)]);
        assert_eq!(project.flagged(&[]).len(), findings, "{settings}");
    }
    let schema = message(&(several(12, "int32 #Count = 1;\n") + "int32 row_no = 1;"));
    let project =
        Project::new(&[("a.proto", &schema), ("lint.toml", "presets = 'protobuf/strict'")]);
    let flagged = project.flagged(&[]);
    assert!(flagged.len() == 12 && flagged.iter().all(|it| it.ends_with("Count")), "{flagged:?}");
}

#[test]
fn parts_between_underscores_are_a_style() {
    let methods = several(10, "function check_#Limit() public {}\n");
    let code =
        format!("pragma solidity ^0.8.0;\ncontract A {{ {methods} function Pay() public {{}} }}");
    assert_eq!(Project::new(&[("a.sol", &code)]).flagged(&[]), ["Pay"]);
}

#[test]
fn an_enum_may_have_a_style_of_its_own() {
    let schema = "enum Pace { slow fast medium veryslow ultrafast }\n\
        enum Size { BIG SMALL HUGE TINY PLAIN giant }";
    assert_eq!(Project::new(&[("a.graphql", schema)]).flagged(&[]), ["giant"]);
}

#[test]
fn the_odd_one_in_a_file_may_have_the_style_of_the_project() {
    let mostly_camel = several(10, "#Count <- 1\n") + "row_no <- 1\nrow.size <- 1";
    let project = Project::new(&[("R/a.R", &(several(10, "#Size <- 1\n") + &mostly_camel))]);
    assert_eq!(project.flagged(&[]), ["row_no", "row.size"]);
    project.write("R/b.R", several(20, "#_no <- 1\n"));
    assert_eq!(project.flagged(&[]), ["row.size"]);
}

#[test]
fn a_name_in_r_may_echo_another() {
    let code = several(50, "#_no <- 1\n")
        + "knit.label <- getOption('knit.label')\nonStart <- 1\nrun(app, onStart = onStart)\n\
        on_R_CMD <- 1\nrowCount <- 1";
    assert_eq!(Project::new(&[("a.R", &code)]).flagged(&[]), ["rowCount"]);
}

#[test]
fn components_share_a_style_that_scripts_do_not_get() {
    let script = |code: &str| format!("<script>\n{code}\n</script>");
    let project = Project::new(&[
        ("A.svelte", &script(&several(10, "let #_no;"))),
        ("B.svelte", &script("let row_no;")),
        ("c.js", "let seat_no;"),
    ]);
    assert_eq!(project.flagged(&[]), ["seat_no"]);
}

#[test]
fn a_notebook_may_use_notation() {
    let code = "def plot_3D(X_train, blk_N, indA, rowCount):\n    Dense = vmap(Layer)\n    \
        Total = Dense(1)\nclass display:\n    def _repr_html_(self): ...\nclass rain_day: ...";
    let project = Project::new(&[("a.ipynb", &notebook(&[code]))]);
    assert_eq!(project.flagged(&[]), ["rowCount", "Total", "rain_day"]);
    project.write("pylintrc", "[BASIC]\nargument-rgx=^[a-z_]+$\n");
    assert_eq!(project.flagged(&[]), ["rowCount", "Total", "rain_day"]);
    project.write("lint.toml", "presets = 'python/notebooks'");
    assert_eq!(project.flagged(&[]).len(), 8);
    assert_eq!(Project::new(&[("a.py", "def plot_3D(blk_N): ...")]).flagged(&[]).len(), 2);
}

#[test]
fn init_pins_the_dotted_style() {
    let project =
        Project::new(&[("a.R", &several(6, "#.no <- 1\n")), ("b.R", &several(6, "#.size <- 1\n"))]);
    assert_eq!(project.run(&["init"]).code, 0);
    project.write("c.R", "row.no <- 1\nseat_no <- 2");
    assert_eq!(project.flagged(&[]), ["seat_no"]);
}

#[test]
fn many_keys_in_classes_of_data_are_tolerated_and_a_few_are_not() {
    for (path, form, key) in [
        ("A.scala", "case class A(KEYS last: Int)", "#_no: Int, "),
        ("A.kt", "data class A(KEYS val last: Int)", "val #_no: Int, "),
        ("A.java", "record A(KEYS int last) {}", "int #_no, "),
    ] {
        for (count, findings) in [(3, 3), (12, 0)] {
            let project = Project::new(&[(path, &form.replace("KEYS", &several(count, key)))]);
            assert_eq!(project.flagged(&[]).len(), findings, "{count} in {path}");
        }
    }
}
