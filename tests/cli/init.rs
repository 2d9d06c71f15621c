//! `misnomer init`

use crate::support::{BAD, GOOD, Project, Run};

const THINGS: [&str; 10] =
    ["User", "Order", "Cart", "Price", "Stock", "Tax", "Bill", "Item", "Shop", "Offer"];

/// `template` once for each thing, which stands for `@`, and in lower case for `%`.
fn repeated(template: &str) -> String {
    THINGS.map(|it| template.replace('@', it).replace('%', &it.to_lowercase()) + "\n").concat()
}

#[track_caller]
fn init(project: &Project) -> Run {
    let run = project.run(&["init"]);
    assert_eq!(run.code, 0, "{}", run.stderr);
    run
}

/// The names that are flagged.
fn flagged(project: &Project) -> Vec<String> {
    let findings = project.findings(&[]);
    findings.iter().filter_map(|it| it.rsplit(' ').next()).map(str::to_owned).collect()
}

fn settings(project: &Project) -> Vec<String> {
    let text = project.read("lint.toml");
    text.lines().filter(|it| !it.is_empty() && !it.starts_with('#')).map(str::to_owned).collect()
}

#[test]
fn learns_camel_case_python_and_flags_the_other_style() {
    let code = repeated("def load@(my@):\n    new@ = my@\nMAX_SIZE = 1");
    let project = Project::new(&[("shop.py", &code)]);
    let run = init(&project);
    assert!(run.stdout.contains("camelCase         ████████████████████ 100%"), "{}", run.stdout);
    assert!(run.stdout.contains("0 findings with it, 30 with the defaults"), "{}", run.stdout);
    project.write("new.py", "def saveAll(row_count): ...\ndef save_all(): ...\nclass bad: ...\n");
    assert_eq!(flagged(&project), ["row_count", "save_all", "bad"]);
}

#[test]
fn learns_snake_case_javascript_and_keeps_classes_and_constants() {
    let code = repeated("function load_%(my_%) { const new_% = my_%; }");
    let project = Project::new(&[("shop.js", &code), ("tool.py", BAD)]);
    init(&project);
    project.write("new.js", "const MAX_SIZE = 1, rowCount = 2;\nfunction Widget() {}\n");
    assert_eq!(flagged(&project), ["rowCount", "readAll"]);
}

#[test]
fn learns_another_style_for_tests_only() {
    let python = repeated("def testLoads@(): ...");
    let java = repeated("  void load_when@Missing() {}");
    let java = format!("class ShopTest {{\n  void makeShop() {{}}\n{java}}}\n");
    let project = Project::new(&[
        ("shop.py", &repeated("def load_%(): ...")),
        ("tests/shop.py", &python),
        ("ShopTest.java", &java),
    ]);
    init(&project);
    project.write("new.py", BAD);
    project.write("New.java", "class New { void load_whenEmpty() {} }");
    project.write("tests/new.py", [BAD, GOOD].concat());
    assert_eq!(flagged(&project), ["load_whenEmpty", "readAll", "read_all"]);
}

#[test]
fn lets_tests_keep_the_default_style() {
    let code = repeated("def load@(): ...");
    let project = Project::new(&[("shop.py", &code), ("test_shop.py", "def test_load(): ...")]);
    init(&project);
    project.write("new.py", GOOD);
    assert_eq!(flagged(&project), ["read_all"]);
}

#[test]
fn keeps_both_styles_where_both_are_common() {
    let code = repeated("def load@(): ...\ndef save@(): ...\ndef drop_%(): ...");
    let project = Project::new(&[("shop.py", &code)]);
    init(&project);
    assert_eq!(settings(&project).last().unwrap(), r#"case = ["camel", "snake"]"#);
}

#[test]
fn learns_to_do_without_a_suffix() {
    let project = Project::new(&[("errors.py", &repeated("class No@(Exception): ..."))]);
    init(&project);
    project.write("new.py", "class not_found(Exception): ...\n");
    assert_eq!(flagged(&project), ["not_found"]);
}

#[test]
fn leaves_slips_to_the_baseline() {
    let code =
        repeated("def load_%(): ...\ndef save_%(): ...\ndef drop_%(): ...\ndef find@(): ...");
    let project = Project::new(&[("shop.py", &code)]);
    assert!(init(&project).stdout.contains("--write-baseline"));
    assert_eq!(settings(&project), [""; 0]);
}

#[test]
fn does_not_learn_from_silenced_names_or_from_files_with_settings_of_their_own() {
    let project = Project::new(&[
        ("shop.py", &repeated("def load@(): ...  # noqa: N802")),
        ("vendor/lint.toml", ""),
        ("vendor/lib.py", &repeated("def load@(): ...")),
    ]);
    assert!(!init(&project).stdout.contains("baseline"));
    assert_eq!(settings(&project), [""; 0]);
}

#[test]
fn replaces_a_file_only_by_force() {
    let project = Project::new(&[("app/lint.toml", "broken"), ("app/a.py", GOOD)]);
    project.run(&["init", "app"]).assert_error(&["lint.toml exists", "--force"]);
    assert_eq!(project.read("app/lint.toml"), "broken");
    assert_eq!(project.run(&["init", "app", "--force"]).code, 0);
    assert_eq!(flagged(&project), [""; 0]);
    assert_eq!(project.root().join("app").read_dir().unwrap().count(), 2);
    project.run(&["init", "absent"]).assert_error(&["no folder `absent`"]);
}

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
    assert_eq!(flagged(&project), ["globalName", "cls", "local_name"]);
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
        assert_eq!(flagged(&project), expected, "{lint}");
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
    assert_eq!(flagged(&project), ["globalName", "readAll"]);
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
        assert_eq!(flagged(&project), ["Depth", "write_all", "total", "tax"]);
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
    assert_eq!(flagged(&project), ["total", "m_closed", "WriteAll"]);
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
    assert_eq!(flagged(&project), ["readAll"]);
}
