//! The settings of the linters for Dart, Elixir, R, Solidity, schemas and Terraform.

use super::assert_leaves;
use crate::support::Project;

#[track_caller]
fn assert_each(settings_file: &str, code: (&str, &str), cases: &[(&str, &[&str])]) {
    for (settings, expected) in cases {
        assert_leaves(&[(settings_file, settings), code], expected);
    }
}

#[test]
fn dart_analyzer() {
    let picks = "linter:\n  rules:\n    - camel_case_types";
    assert_each(
        "analysis_options.yaml",
        ("lib/a.dart", "class a_b {}\nconst C_D = 1;"),
        &[
            (picks, &["a_b"]),
            (&format!("include: package:lints/recommended.yaml\n{picks}"), &["a_b", "C_D"]),
            ("analyzer:\n  errors:\n    camel_case_types: ignore", &["C_D"]),
            ("analyzer:\n  exclude: [lib/**]", &[]),
        ],
    );
}

#[test]
fn credo() {
    let check = "{Credo.Check.Readability.ModuleNames, []}";
    let with = |it: &str| format!("checks: %{{extra: [{{Credo.Check.Readability.{it}}}]}}");
    let cases: [(&str, &[&str]); 12] = [
        (&format!("checks: %{{disabled: [{check}]}}"), &["c_HTTP"]),
        (&format!("checks: %{{enabled: [{check}] ++ more}}"), &["A_b"]),
        (&format!("checks: %{{disabled: [ # {check}\n]}}"), &["A_b", "c_HTTP"]),
        (&with("FunctionNames, allow_acronyms: true"), &["A_b"]),
        (&with("ModuleNames, [ignore: [~r/^A_/]]"), &["c_HTTP"]),
        (&with("ModuleNames, ignore: [A_b]"), &["c_HTTP"]),
        (&with("ModuleNames, files: %{excluded: [\"lib/\"]}"), &["c_HTTP"]),
        (&with("ModuleNames, files: %{included: [\"web/**/*.ex\"]}"), &["c_HTTP"]),
        (&with("ModuleNames, files: %{included: [\"lib/**/*.ex\"]}"), &["A_b", "c_HTTP"]),
        ("files: %{excluded: [~r\"/lib/\"]}", &[]),
        ("checks: [], files: %{excluded: [~r/lib\\//]}", &[]),
        ("files: %{excluded: ~w(web lib)}", &[]),
    ];
    let unused = "%{name: \"lax\", files: %{excluded: [\"lib\"]}}";
    for (keys, expected) in cases {
        let settings = format!("%{{configs: [{unused}, %{{name: \"default\", {keys}}}]}}");
        let code = ("lib/a.ex", "defmodule A_b do\n  def c_HTTP, do: 1\nend");
        assert_leaves(&[(".credo.exs", &settings), code], expected);
    }
}

#[test]
fn lintr() {
    let code = ("R/a.R", "a_b <- 1\ncD <- 2\ne.f <- 3");
    let camel = "linters: linters_with_defaults(\n  object_name_linter(\"camelCase\"))";
    assert_each(
        ".lintr",
        code,
        &[
            (camel, &["a_b", "e.f"]),
            (
                "linters: list(object_name_linter = object_name_linter(c('dotted.case', 'snake_case')))",
                &["cD"],
            ),
            (&format!("{camel}\nexclusions: list(\"R/a.R\")"), &[]),
            (&format!("{camel}\nexclusions: list(\"R/a.R\" = 7)"), &["a_b", "e.f"]),
        ],
    );
}

#[test]
fn solhint() {
    let code = ("a.sol", "pragma solidity ^0.8.0;\ncontract a_b { function c_d() public {} }");
    assert_each(
        ".solhint.json",
        code,
        &[(r#"{"rules": {"func-name-mixedcase": ["off"]}}"#, &["a_b"])],
    );
    assert_each(".solhintignore", code, &[("*.sol", &[]), ("lib/", &["a_b", "c_d"])]);
}

#[test]
fn buf() {
    assert_each(
        "buf.yaml",
        ("old/a.proto", "message a_b { int32 cD = 1; }"),
        &[
            ("lint: {use: [MINIMAL]}", &[]),
            ("lint: {use: [STANDARD], ignore: [new]}", &["a_b", "cD"]),
            ("lint: {ignore_only: {FIELD_LOWER_SNAKE_CASE: [old/a.proto]}}", &["a_b"]),
            ("modules: [{path: old, lint: {except: [MESSAGE_PASCAL_CASE]}}]", &["cD"]),
        ],
    );
}

#[test]
fn graphql_eslint() {
    let rule = |it: &str| format!(r#"{{"rules": {{"@graphql-eslint/naming-convention": {it}}}}}"#);
    let snake = r#"["error", {"types": "PascalCase", "FieldDefinition": {"style": "snake_case"}}]"#;
    assert_each(
        ".eslintrc.json",
        ("a.graphql", "type a_b { c_d: Int }"),
        &[
            (&rule("0"), &[]),
            (&rule(snake), &["a_b"]),
            (r#"{"rules": {"@typescript-eslint/naming-convention": 0}}"#, &["a_b", "c_d"]),
        ],
    );
    assert_leaves(&[(".eslintrc.json", &rule("0")), ("a.js", "let a_b;")], &["a_b"]);
}

#[test]
fn tflint() {
    let rule = |it: &str| format!("rule \"terraform_naming_convention\" {{\n{it}\n}}");
    assert_each(
        ".tflint.hcl",
        ("a.tf", "variable \"aB\" {}\nmodule \"c-d\" {}"),
        &[
            (&rule("enabled = false"), &[]),
            (&rule("enabled = true"), &["aB", "c-d"]),
            (&rule("format = \"mixed_snake_case\""), &[]),
            (&rule("module {\ncustom = \"^[a-z-]+$\"\n}"), &["aB"]),
        ],
    );
}

#[test]
fn sqlfluff() {
    let snake =
        "[sqlfluff:rules:capitalisation.identifiers]\nextended_capitalisation_policy = snake";
    assert_each(
        ".sqlfluff",
        ("a.sql", "create table t (aB int, cD int);"),
        &[
            (snake, &["aB", "cD"]),
            (&format!("{snake}\nignore_words = ab"), &["cD"]),
            (&format!("{snake}\nignore_words_regex = ^c"), &["aB"]),
            (&format!("[sqlfluff]\nexclude_rules = LT05, CP*\n{snake}"), &[]),
            (&format!("[sqlfluff]\nignore_paths = old/, a.*\n{snake}"), &[]),
        ],
    );
    let code = "-- sqlfluff:exclude_rules:CP02\ncreate table t (aB int);";
    assert_leaves(
        &[("pep8.ini", snake), ("a.sql", code), ("b.sql", "create table cD ();")],
        &["cD"],
    );
}

#[test]
fn roxygen_pages_may_span_files() {
    let main = ("R/a.R", "#' @param b Of the other.\na <- function() 1");
    assert_leaves(&[main], &["b"]);
    assert_leaves(&[("R/b.R", "#' @rdname a\nf <- function(b) 1"), main], &[]);
}

#[test]
fn rebol_is_not_taken_for_r() {
    let code = "REBOL [Title: \"a\"]\n#' @param b c\na <- function() 1";
    assert_eq!(Project::new(&[("a.r", code)]).flagged(&[]), [""; 0]);
}
