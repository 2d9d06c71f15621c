//! `misnomer init`

mod carry;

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
    assert_eq!(project.flagged(&[]), ["row_count", "save_all", "bad"]);
}

#[test]
fn learns_snake_case_javascript_and_keeps_classes_and_constants() {
    let code = repeated("function load_%(my_%) { const new_% = my_%; }");
    let project = Project::new(&[("shop.js", &code), ("tool.py", BAD)]);
    init(&project);
    project.write("new.js", "const MAX_SIZE = 1, rowCount = 2;\nfunction Widget() {}\n");
    assert_eq!(project.flagged(&[]), ["rowCount", "readAll"]);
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
    assert_eq!(project.flagged(&[]), ["load_whenEmpty", "readAll", "read_all"]);
}

#[test]
fn lets_tests_keep_the_default_style() {
    let code = repeated("def load@(): ...");
    let project = Project::new(&[("shop.py", &code), ("test_shop.py", "def test_load(): ...")]);
    init(&project);
    project.write("new.py", GOOD);
    assert_eq!(project.flagged(&[]), ["read_all"]);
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
    assert_eq!(project.flagged(&[]), ["not_found"]);
}

#[test]
fn leaves_slips_to_the_baseline() {
    let code =
        repeated("def load_%(): ...\ndef save_%(): ...\ndef drop_%(): ...\ndef find@(): ...");
    let project = Project::new(&[("shop.py", &code)]);
    assert!(init(&project).stdout.contains("--baseline"));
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
    assert_eq!(project.flagged(&[]), [""; 0]);
    assert_eq!(project.root().join("app").read_dir().unwrap().count(), 2);
    project.run(&["init", "absent"]).assert_error(&["no folder `absent`"]);
}

#[test]
fn learns_the_style_of_a_folder() {
    let project = Project::new(&[
        ("src/shop.py", &repeated("def load_%(): ...")),
        ("old/a.py", &repeated("def load@(): ...")),
        ("old/b.py", &repeated("def save@(): ...")),
    ]);
    init(&project);
    project.write("src/new.py", [BAD, GOOD].concat());
    project.write("old/new.py", [BAD, GOOD].concat());
    let expected =
        ["old/new.py:2 naming/function-case read_all", "src/new.py:1 naming/function-case readAll"];
    assert_eq!(project.findings(&[]), expected);
}

#[test]
fn learns_an_affix_and_still_flags_other_slips() {
    let macros = THINGS
        .map(str::to_uppercase)
        .map(|it| format!("#define {it}_Len 1\n#define {it}_A 1\n#define {it}_B 1\n"))
        .concat();
    let project = Project::new(&[("regs.h", &format!("#pragma once\n{macros}"))]);
    init(&project);
    project.write("new.h", "#pragma once\n#define PORT_Len 1\n#define PORT_Width 2\n");
    assert_eq!(project.flagged(&[]), ["PORT_Width"]);
}

#[test]
fn learns_a_second_style_that_fills_one_file() {
    let types = |start: &str, count| {
        String::from_iter((0..count).map(|it| format!("type {start}{it} = 1;\n")))
    };
    for (count, is_learnt) in [(19, false), (20, true)] {
        let (hooks, rest) = (types("onHook", count), types("Shape", 200) + "type oneSlip = 1;");
        let project = Project::new(&[("hooks.ts", &hooks), ("shapes.ts", &rest)]);
        init(&project);
        let left = project.flagged(&[]);
        assert_eq!(left.len(), if is_learnt { 1 } else { count + 1 }, "{left:?}");
    }
}

#[test]
fn pins_the_style_that_the_files_keep_together() {
    let project = Project::new(&[]);
    for thing in THINGS.map(str::to_lowercase) {
        project.write(format!("{thing}.c"), format!("int load_{thing}(void) {{ return 0; }}\n"));
    }
    init(&project);
    project.write("new.c", "int saveAll(void) { return 0; }\nint save(void) { return 0; }\n");
    assert_eq!(project.flagged(&[]), ["saveAll"]);
    assert_eq!(project.flagged(&["--isolated"]), [""; 0]);
}

#[test]
fn folders_that_keep_one_style_share_an_entry() {
    let [snake, pascal] = ["int load_@(void) {}", "int Load@(void) {}"].map(repeated);
    let snake = snake.to_lowercase();
    let project = Project::new(&[("a/a.c", &snake), ("b/b.c", &snake), ("c/c.c", &pascal)]);
    init(&project);
    let settings = project.read("lint.toml");
    assert!(settings.contains(r#"paths = ["/a", "/b"]"#), "{settings}");
    project.write("b/new.c", "int SaveAll(void) {}");
    project.write("c/new.c", "int SaveSome(void) {}");
    assert_eq!(project.flagged(&[]), ["SaveAll"]);
}

#[test]
fn with_a_baseline_it_ends_in_a_passing_run() {
    let project = Project::new(&[("a.py", BAD)]);
    let run = project.run(&["init", "--baseline"]);
    assert!(run.stdout.ends_with("Checked 1 file: no findings.\n"), "{}", run.stdout);
    assert_eq!(project.run(&[]).code, 0);
    project.write("b.py", BAD);
    assert_eq!(project.findings(&[]), ["b.py:1 naming/function-case readAll"]);
}

#[test]
fn leaves_the_lint_toml_of_another_tool_alone() {
    let foreign = "severity = 'warning'\nconfidence = 0.8\n[rule.var-naming]\n";
    let project = Project::new(&[("lint.toml", foreign), ("a.py", &repeated("def load@(): ..."))]);
    let run = project.run(&[]);
    assert!(run.code == 1 && run.stderr.contains("lint.toml: passed over"), "{}", run.stderr);
    assert!(init(&project).stdout.contains("Wrote misnomer.toml"));
    assert_eq!((project.read("lint.toml").as_str(), project.run(&[]).code), (foreign, 0));
}
