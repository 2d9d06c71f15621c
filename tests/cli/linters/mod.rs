//! The settings of other linters, as a plain run honours them.

mod further;
mod observed;

use crate::support::{BAD, Project, text};

/// Asserts the names that are left in the last file, in a whole run and where it is named alone.
#[track_caller]
fn assert_leaves(files: &[(&str, &str)], expected: &[&str]) {
    let (project, path) = (Project::new(files), files[files.len() - 1].0);
    project.git("init -q");
    assert_eq!(project.flagged(&[]), expected, "{files:?}");
    assert_eq!(project.flagged(&["--force-exclude", path]), expected);
}

const PYTHON: &str = "def readAll(rowCount): ...\nclass bad: ...\n";
const ALL_PYTHON: &[&str] = &["readAll", "rowCount", "bad"];

#[test]
fn ruff_lets_the_extending_file_win() {
    let base = ("base.toml", "[lint]\nselect = ['N']\nignore = ['N802']\n");
    for (own, expected) in [
        ("", &["rowCount", "bad"][..]),
        ("extend-select = ['N802']", ALL_PYTHON),
        ("select = ['N801']", &["bad"]),
        ("select = ['E']", ALL_PYTHON),
        ("pep8-naming.ignore-names = ['ro?Count']", &["bad"]),
    ] {
        let settings = format!("extend = 'base.toml'\n[lint]\n{own}");
        assert_leaves(&[base, ("ruff.toml", &settings), ("a.py", PYTHON)], expected);
    }
}

#[test]
fn ruff_matches_paths_in_its_own_way() {
    for (setting, is_spared) in [
        ("lint.per-file-ignores.'tests/*_a.py' = ['N']", true),
        ("lint.per-file-ignores.'*/tests/unit/test_a.py' = ['N']", false),
        ("lint.per-file-ignores.tests = ['N']", false),
        ("lint.per-file-ignores.'!src/**' = ['N802']", true),
        ("extend-exclude = ['unit']", true),
    ] {
        let files = [
            ("pyproject.toml", &*format!("[tool.ruff]\n{setting}")),
            ("tests/unit/test_a.py", BAD),
        ];
        assert_leaves(&files, if is_spared { &[] } else { &["readAll"] });
    }
}

#[test]
fn flake8_and_pylint() {
    assert_leaves(
        &[("setup.cfg", "[flake8]\nper-file-ignores = a.py: N802,N803\n"), ("a.py", PYTHON)],
        &["bad"],
    );
    assert_leaves(
        &[
            (".pylintrc", "[BASIC]\nfunction-naming-style=camelCase\ngood-names=bad\n"),
            ("a.py", PYTHON),
        ],
        &["rowCount"],
    );
    assert_leaves(
        &[("pyproject.toml", "[tool.pylint.main]\ndisable = ['C0103']"), ("a.py", PYTHON)],
        &[],
    );
    assert_leaves(
        &[("pylintrc", "[MAIN]\ndisable=all\nenable=unused-import\n"), ("a.py", PYTHON)],
        ALL_PYTHON,
    );
}

#[test]
fn eslint_cascades_and_reads_what_is_literal() {
    let code = ("src/a.js", "let row_count, api_key;");
    let allow = r#"{ "rules": { "camelcase": ["error", { "allow": ["^api_"] }] } }"#;
    assert_leaves(&[(".eslintrc.json", allow), code], &["row_count"]);
    assert_leaves(
        &[(".eslintrc.yml", "rules: {camelcase: 0}"), ("src/.eslintrc", "{ root: true }"), code],
        &["row_count", "api_key"],
    );
    assert_leaves(
        &[
            (
                ".eslintrc.cjs",
                "module.exports = { overrides: [{ files: '*.js', rules: { camelcase: 'off' } }] }",
            ),
            code,
        ],
        &[],
    );
    assert_leaves(&[(".eslintignore", "src/\n"), code], &[]);
    for (block, expected) in [
        ("{ files: ['src/**'], rules }", &[][..]),
        ("{ files: ['lib/**'], rules }", &["row_count", "api_key"]),
        ("{ files: find(), rules }", &["row_count", "api_key"]),
        ("globalIgnores(['src/'])", &[]),
    ] {
        let flat = format!(
            "const rules = {{ camelcase: 'off' }};\nexport default defineConfig(...base, {block});"
        );
        assert_leaves(&[("eslint.config.js", &flat), code], expected);
    }
}

#[test]
fn biome() {
    let code = ("a.ts", "function read_all(row_count) {}");
    let rule = |it: &str| {
        format!(
            r#"{{ "linter": {{ "rules": {{ "style": {{ "useNamingConvention": {it} }} }} }} }}"#
        )
    };
    let conventions = r#"{ "level": "error", "options": { "conventions": [{ "selector": { "kind": "function" }, "formats": ["snake_case"] }] } }"#;
    assert_leaves(&[("biome.json", &rule("\"off\"")), code], &[]);
    assert_leaves(&[("biome.jsonc", &rule(conventions)), code], &["row_count"]);
    assert_leaves(&[("biome.json", r#"{ "files": { "includes": ["**", "!*.ts"] } }"#), code], &[]);
}

#[test]
fn go_linters_share_their_checks() {
    let code =
        ("a_test.go", "package a\nconst MAX_CARS = 1\nvar userId int\nfunc (self T) F() {}\n");
    let dropped = "version: '2'\nlinters:\n  settings: {staticcheck: {checks: [all, -ST1003]}}\n";
    assert_leaves(&[(".golangci.yml", dropped), code], &["self"]);
    assert_leaves(
        &[(".golangci.yml", &format!("{dropped}  enable: [revive]")), code],
        &["MAX_CARS", "userId", "self"],
    );
    assert_leaves(&[("staticcheck.conf", "initialisms = ['URL']"), code], &["MAX_CARS", "self"]);
    assert_leaves(&[("revive.toml", "[rule.receiver-naming]"), code], &["self"]);
    let excluded = "issues:\n  exclude-rules: [{path: _test\\.go, text: ALL_CAPS}]";
    assert_leaves(&[(".golangci.yaml", excluded), code], &["userId", "self"]);
}

#[test]
fn rubocop() {
    let code = ("lib/a.rb", "def readAll(rowCount); end\nMaxSize = 1\n");
    let todo = (".rubocop_todo.yml", "Naming/MethodName:\n  Exclude: ['lib/**/*.rb']\n");
    assert_leaves(
        &[todo, (".rubocop.yml", "inherit_from: .rubocop_todo.yml"), code],
        &["rowCount", "MaxSize"],
    );
    assert_leaves(
        &[
            (
                ".rubocop.yml",
                "Naming/VariableName: {EnforcedStyle: camelCase}\nNaming/ConstantName: {Enabled: false}",
            ),
            code,
        ],
        &["readAll"],
    );
    assert_leaves(
        &[
            (
                ".rubocop.yml",
                "AllCops: {DisabledByDefault: true}\nNaming/ConstantName: {Enabled: true}",
            ),
            code,
        ],
        &["MaxSize"],
    );
}

#[test]
fn checkstyle_through_maven() {
    let pom = "<project><build><plugins><plugin><artifactId>maven-checkstyle-plugin</artifactId>\
               <configuration><configLocation>style/rules.xml</configLocation></configuration></plugin></plugins></build></project>";
    let rules = r#"<module name="Checker"><module name="TreeWalker"><module name="TypeName"/>
        <module name="MethodName"><property name="format" value="^[a-z][a-z_]*$"/></module></module></module>"#;
    let code = "class bad { int Size; void read_all() {} void Write() {} }";
    assert_leaves(
        &[("pom.xml", pom), ("style/rules.xml", rules), ("src/A.java", code)],
        &["bad", "Write"],
    );
}

#[test]
fn ktlint_and_detekt() {
    let code = ("A.kt", "const val maxSize = 1\nfun read_all() {}\n");
    assert_leaves(
        &[(".editorconfig", "[*.kt]\nktlint_standard_function-naming = disabled"), code],
        &["maxSize"],
    );
    let detekt =
        "naming:\n  TopLevelPropertyNaming: {active: true, constantPattern: '[a-z][A-Za-z]*'}";
    assert_leaves(&[("config/detekt/detekt.yml", detekt), code], &["read_all"]);
}

#[test]
fn dotnet() {
    let code = ("app/A.cs", "class A { void Read_All() {} void write() {} int m_size; }");
    assert_leaves(
        &[
            (
                "app/A.csproj",
                "<Project><PropertyGroup><NoWarn>$(NoWarn);CA1707</NoWarn></PropertyGroup></Project>",
            ),
            code,
        ],
        &["write", "m_size"],
    );
    let rule = "[*.cs]\ndotnet_naming_rule.r.symbols = s\ndotnet_naming_rule.r.style = t\ndotnet_naming_rule.r.severity = warning\n\
                dotnet_naming_symbols.s.applicable_kinds = field\ndotnet_naming_style.t.capitalization = camel_case\n\
                dotnet_naming_style.t.required_prefix = m_\n";
    assert_leaves(&[(".editorconfig", rule), code], &["Read_All", "write"]);
}

#[test]
fn a_style_that_clang_tidy_names_replaces_consistent() {
    let tidy = "Checks: 'readability-*'\nCheckOptions:\n  readability-identifier-naming.FunctionCase: lower_case";
    assert_leaves(
        &[(".clang-tidy", tidy), ("a.c", "int readAll(int RowCount) { return 0; }")],
        &["readAll"],
    );
}

#[test]
fn swiftlint_and_phpcs() {
    let swift = "identifier_name: {allowed_symbols: [_], excluded: [URL]}";
    assert_leaves(
        &[(".swiftlint.yml", swift), ("a.swift", "let row_count = 1, URL = 2, Size = 3")],
        &["Size"],
    );
    let phpcs = r#"<ruleset><rule ref="PSR12"><exclude name="PSR1.Methods.CamelCapsMethodName.NotCamelCaps"/></rule></ruleset>"#;
    assert_leaves(
        &[("phpcs.xml", phpcs), ("a.php", "<?php class bad { function read_all() {} }")],
        &["bad"],
    );
}

#[test]
fn lint_toml_wins_and_can_switch_them_off() {
    let project = Project::new(&[(".flake8", "[flake8]\nignore = N802\n"), ("a.py", BAD)]);
    let report = project.run(&["--excused", "--format", "json"]).json();
    assert_eq!(text(&report["excused"][0], "reason"), "permitted by N802 being off in .flake8");
    assert_eq!(project.flagged(&["--isolated"]), ["readAll"]);
    for settings in ["other-linters = false", "rules.'naming/function-case' = 'error'"] {
        project.write("lint.toml", settings);
        assert_eq!(project.flagged(&[]), ["readAll"]);
    }
}

#[test]
fn broken_settings_never_fail_a_run_and_a_change_reaches_the_cache() {
    let project = Project::new(&[("ruff.toml", "[lint"), ("a.py", BAD)]);
    let run = project.run(&["--verbose"]);
    assert!(run.code == 1 && run.stderr.contains("passed over ruff.toml: "), "{}", run.stderr);
    project.write("ruff.toml", "lint.ignore = ['N802']");
    assert_eq!(project.run(&[]).code, 0);
}
