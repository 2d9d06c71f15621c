//! Names that break a convention and are no finding.

use crate::support::{BAD, Project, text};

const HOOKS: &str = r#"
[[dictated]]
by = "the kiln"
when = { name = "on*", file = { text = "^import kiln" } }
"#;

fn reasons(project: &Project) -> Vec<String> {
    let report = project.run(&["--excused", "--format", "json"]).json();
    let line = |it| format!("{} {}", text(it, "name"), text(it, "reason"));
    report["excused"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn a_user_can_say_which_names_are_dictated() {
    let code = "def onFire(): ...\ndef coolDown(): ...\n";
    let project = Project::new(&[
        ("lint.toml", HOOKS),
        ("a.py", &format!("import kiln\n{code}")),
        ("b.py", code),
    ]);
    let expected = [
        "a.py:3 naming/function-case coolDown",
        "b.py:1 naming/function-case onFire",
        "b.py:2 naming/function-case coolDown",
    ];
    assert_eq!(project.findings(&[]), expected);
    assert_eq!(reasons(&project), ["onFire dictated by the kiln"]);
    assert!(project.run(&["--format", "json"]).json().get("excused").is_none());
}

#[test]
fn the_summary_counts_what_settings_permit() {
    let settings = "[[permit]]\nby = \"habit\"\nwhen = { case = \"camel\" }\n";
    let project = Project::new(&[("lint.toml", settings), ("a.py", BAD)]);
    let run = project.run(&[]);
    assert_eq!(run.code, 0);
    assert!(run.stderr.contains("Settings permit 1 more"), "{}", run.stderr);
    let listed = project.run(&["--excused"]).stderr;
    assert!(
        listed.starts_with(
            "a.py:1:5: excused from naming/function-case: `readAll` is permitted by habit\n"
        ),
        "{listed}"
    );
    assert!(listed.ends_with("Excused 1 permitted.\n"), "{listed}");
}

#[test]
fn a_name_that_its_own_declaration_excuses_is_listed() {
    let project =
        Project::new(&[("A.java", "class A extends B { @Override void read_all() {} }\n")]);
    assert_eq!(reasons(&project), ["read_all inherited from the declaration that it overrides"]);
}

#[test]
fn a_comment_on_an_excused_name_is_not_unused() {
    let project = Project::new(&[
        ("lint.toml", HOOKS),
        ("a.py", "import kiln\ndef onFire(): ...  # misnomer: ignore\n"),
        ("A.java", "class A extends B {\n  @Override void read_all() {} // misnomer: ignore\n}\n"),
    ]);
    assert_eq!(project.findings(&[]), [""; 0]);
}

#[test]
fn dictated_names_do_not_set_the_style_of_a_file() {
    let settings = "[[dictated]]\nby = \"the board\"\nwhen = { name = \"On*\" }\n";
    let functions = |stem: &str, count| {
        (0..count).map(|it| format!("void {stem}{it}(void) {{}}\n")).collect::<String>()
    };
    let code = functions("stir_pot", 10) + &functions("OnWire", 5) + &functions("boilWater", 1);
    let project = Project::new(&[("lint.toml", settings), ("a.c", &code)]);
    assert_eq!(project.findings(&[]), ["a.c:16 naming/function-case boilWater0"]);
}

#[test]
fn selectors_see_comments_and_mentions() {
    let settings = r#"
[[dictated]]
by = "a script"
when = [{ comment = "called by name" }, { mentioned = 'call\("(\w+)"\)' }]
"#;
    let code = "# called by name\ndef aB(): ...\ndef cD(): ...\ndef eF(): call(\"cD\")\n";
    let project = Project::new(&[("lint.toml", settings), ("a.py", code)]);
    assert_eq!(project.findings(&[]), ["a.py:4 naming/function-case eF"]);
}

#[test]
fn a_convention_can_be_a_warning() {
    let settings = "[[convention]]\nkind = \"function\"\ncase = \"Pascal\"\nlevel = \"warn\"\n";
    let run = Project::new(&[("lint.toml", settings), ("a.py", BAD)]).run(&["--format", "json"]);
    assert_eq!((run.code, text(&run.json()["findings"][0], "level")), (0, "warn"));
}
