//! What `init` takes from the settings of other linters.

use super::init;
use crate::support::{BAD, Project};

#[test]
fn carries_over_ruff() {
    let base = "[lint]\nselect = ['E', 'N']\nignore = ['N806', 'N818']\n";
    let pyproject = r#"
[tool.ruff]
extend = "base.toml"

[tool.ruff.lint.per-file-ignores]
"old/*.py" = ["N"]
"!src/**" = ["N801"]

[tool.ruff.lint.pep8-naming]
extend-ignore-names = ["visit*", "ro?"]
classmethod-decorators = ["pydantic.validator"]
"#;
    let code = "
globalName = 1
class Oops(Exception):
    @validator('a')
    def visitAll(cls): localName = 1
    def other(cls): ...
";
    let project = Project::new(&[
        ("base.toml", base),
        ("pyproject.toml", pyproject),
        ("a.py", code),
        ("old/deep/b.py", "class bad(Exception):\n    def readAll(this): ...\n"),
        ("c.js", "let local_name;"),
    ]);
    let run = init(&project);
    assert!(!run.stdout.contains("Could not"), "{}", run.stdout);
    project.write("pyproject.toml", "");
    assert_eq!(project.flagged(&[]), ["globalName", "cls", "local_name"]);
}

#[test]
fn switches_off_the_rules_that_ruff_does_not_select() {
    let code = "def readAll(rowCount): ...\nclass bad: ...\n";
    for (lint, expected) in [
        ("select = ['N801']", &["bad"][..]),
        ("select = ['ALL', 'N803']\nignore = ['N80']", &["rowCount"]),
        ("select = ['E', 'NPY']", &["readAll", "rowCount", "bad"]),
    ] {
        let project = Project::new(&[("ruff.toml", &format!("[lint]\n{lint}")), ("a.py", code)]);
        init(&project);
        assert_eq!(project.flagged(&[]), expected, "{lint}");
    }
}

#[test]
fn carries_over_flake8() {
    let tox = "\
[tox]
envlist = py3

[testenv]
commands =
    pytest {posargs}

[flake8]
extend_ignore = E501,
    # Matrices.
    N803  # and vectors
ignore-names =
    onClick,
    onKey
per-file-ignores =
    old.py,older.py:N801,N802
    other.py: E1 N816
";
    let code = "def onKey(X): ...\ndef readAll(): ...\nglobalName = 1\n";
    let project = Project::new(&[
        ("setup.cfg", "[metadata]\nname = shop\n"),
        ("tox.ini", &tox.replace('\n', "\r\n")),
        ("older.py", code),
        ("other.py", code),
    ]);
    init(&project);
    assert_eq!(project.flagged(&[]), ["globalName", "readAll"]);
}

#[test]
fn carries_over_clang_tidy_in_both_forms() {
    let options = [
        ("FunctionCase", "camelBack"),
        ("FunctionIgnoredRegexp", "'c_.*'"),
        ("MemberCase", "lower_case"),
        ("MemberSuffix", "_"),
        ("PublicMemberCase", "CamelCase"),
        ("GlobalConstantCase", "CamelCase"),
        ("GlobalConstantPrefix", "k"),
        ("VariableHungarianPrefix", "On"),
    ];
    let code = "
const int kSize = 1, Depth = 2;
void readAll() {} void write_all() {} void c_hook() {}
class Shop { int item_count_; int total; public: int Price; int tax; };
";
    for form in ["  CHECK.KEY: VALUE\n", "  - key: CHECK.KEY\n    value: VALUE\n"] {
        let form = form.replace("CHECK", "readability-identifier-naming");
        let lines = options.map(|(key, value)| form.replace("KEY", key).replace("VALUE", value));
        let tidy = format!("---\nCheckOptions:\n{}", lines.concat());
        let project = Project::new(&[(".clang-tidy", &tidy), ("a.cpp", code)]);
        assert!(init(&project).stdout.contains("VariableHungarianPrefix = On"));
        assert_eq!(project.flagged(&[]), ["Depth", "write_all", "total", "tax"]);
    }
}

#[test]
fn carries_over_editorconfig_with_the_most_specific_rule_winning() {
    let rule = |name: &str, symbols: &str, style: &str, severity: &str| {
        let keys = |table: &str, keys: &str| -> String {
            keys.split(';').map(|key| format!("dotnet_naming_{table}.{name}.{key}\n")).collect()
        };
        let own = format!("symbols = {name};style = {name};severity = {severity}");
        [keys("rule", &own), keys("symbols", symbols), keys("style", style)].concat()
    };
    let private = "applicable_kinds = field;applicable_accessibilities = private, internal";
    let shared = format!("{private};required_modifiers = static");
    let camel = "capitalization = camel_case";
    let settings = [
        "root = true\n\n[*.[ch]]\n  indent_size = 2\n\n[*.{cs,vb}]\n",
        &rule("a_static", &shared, "capitalization = all_upper;word_separator = _", "error"),
        &rule("b_private", private, &format!("{camel};required_prefix = m_"), "suggestion"),
        &rule("c_methods", "applicable_kinds = method", camel, "warning # as in Java"),
        &rule("d_enums", "applicable_kinds = enum", camel, "none"),
        &rule("e_odd", "applicable_kinds = *", "capitalization = first_word_upper", "error"),
        "[tests/**.cs]\ndotnet_naming_rule.c_methods.severity = none\n",
    ];
    let code = "
enum any_way { One }
class Shop {
    int m_itemCount, total;
    static int OPEN_SHOPS, m_closed;
    const int MAX_ITEMS = 1;
    public int Price;
    void readAll() {}
    void WriteAll() {}
}";
    let project = Project::new(&[
        (".editorconfig", &settings.concat()),
        ("Shop.cs", code),
        ("tests/unit/Check.cs", "class Check { void Adds_Item() {} }"),
    ]);
    assert!(init(&project).stdout.contains("`e_odd`"));
    assert_eq!(project.flagged(&[]), ["total", "m_closed", "WriteAll"]);
}

#[test]
fn lists_broken_settings_and_still_writes_a_file_that_loads() {
    let tidy = "CheckOptions:\n  readability-identifier-naming.ClassIgnoredRegexp: \"(\\n\\e\"\n";
    let project = Project::new(&[
        ("ruff.toml", "extend = 'ruff.toml'\n[lint.per-file-ignores]\n'[' = ['N']\n"),
        (".ruff.toml", "not toml"),
        (".flake8", "[flake8]\n[open"),
        (".clang-tidy", tidy),
        ("a.c", "int a;"),
        ("a.py", BAD),
    ]);
    let run = init(&project);
    for part in [".ruff.toml: ", "extends", "`[`", ".flake8", "Class in .clang-tidy, invalid"] {
        assert!(run.stdout.contains(part), "no {part:?} in {}", run.stdout);
    }
    assert_eq!(project.flagged(&[]), ["readAll"]);
}

#[test]
fn translates_naming_convention_so_that_eslint_can_go() {
    let settings = r#"export default [{ rules: { "@typescript-eslint/naming-convention": ["warn",
        { selector: "variable", types: ["boolean"], format: ["PascalCase"], prefix: ["is", "has"] },
        { selector: "default", format: ["camelCase"] },
        { selector: "memberLike", modifiers: ["private"], format: ["camelCase"], leadingUnderscore: "require" },
        { selector: "interface", format: ["PascalCase"], custom: { regex: "^I[A-Z]", match: false } },
        { selector: ["class", "enumMember"], format: null },
    ] } }];"#;
    let code = "let isOpen = true, ready: boolean, count = 1, MAX = 2;
        interface IShop {} interface Shop {}
        class any_way { private _kept = 1; private bare = 1; public _shown = 1; }";
    let project = Project::new(&[("eslint.config.mjs", settings), ("a.ts", code)]);
    init(&project);
    std::fs::remove_file(project.root().join("eslint.config.mjs")).unwrap();
    assert_eq!(project.flagged(&[]), ["ready", "MAX", "IShop", "bare", "_shown"]);
    assert_eq!(project.run(&[]).code, 0);
}

#[test]
fn a_demand_that_would_raise_the_errors_becomes_a_warning() {
    let settings = r#"{ "rules": { "@typescript-eslint/naming-convention":
        ["error", { "selector": "function", "format": ["snake_case"] }] } }"#;
    for (code, status_of_a_slip) in [("function readAll() {}", 0), ("function read_all() {}", 1)] {
        let project = Project::new(&[(".eslintrc.json", settings), ("a.ts", code)]);
        init(&project);
        project.write("b.ts", "function writeAll() {}");
        assert!(project.flagged(&[]).contains(&"writeAll".to_owned()));
        assert_eq!(project.run(&[]).code, status_of_a_slip);
    }
}

#[test]
fn a_suppression_for_one_file_does_not_list_the_others() {
    let checks = r#"<module name="Checker">
      <module name="SuppressionSingleFilter">
        <property name="checks" value="MemberName"/><property name="files" value="Old.java"/>
      </module>
      <module name="TreeWalker">
        <module name="MemberName"><property name="format" value="^m[A-Z]"/></module>
        <module name="TypeName"/>
      </module>
    </module>"#;
    let project = Project::new(&[
        ("checkstyle.xml", checks),
        ("Old.java", "class Old { int size; }"),
        ("Good.java", "class Good { int mSize; }"),
    ]);
    init(&project);
    assert!(!project.read("lint.toml").contains("Good"), "{}", project.read("lint.toml"));
    project.write("Later.java", "class Later { int count; }");
    assert_eq!(project.flagged(&[]), ["count"]);
}
