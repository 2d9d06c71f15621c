//! Our own comments. Those of each language's linter are among its fixtures.

use crate::support::Project;

fn findings(code: &str) -> Vec<String> {
    Project::new(&[("a.py", code)]).findings(&[])
}

#[test]
fn ignore_covers_its_line_or_all_of_the_next_declaration() {
    let code = "\
def readAll(): ...  # misnomer: ignore[naming/function-case]
# misnomer: ignore[naming]
@cached
def writeAll():
    localName = 1
def dropAll(): ...
";
    assert_eq!(findings(code), ["a.py:6 naming/function-case dropAll"]);
}

#[test]
fn off_lasts_until_on_and_ignore_file_covers_all() {
    let code = "# misnomer: off\ndef readAll(): ...\n# misnomer: on\ndef dropAll(): ...\nclass lower: ...\n";
    assert_eq!(findings(code).len(), 2);
    assert_eq!(
        findings(&format!("{code}# misnomer: ignore-file[naming/type-case]")),
        ["a.py:4 naming/function-case dropAll"]
    );
}

#[test]
fn one_that_silences_nothing_is_reported() {
    let code = "def readAll(): ...  # misnomer: ignore[pragma]\n";
    assert_eq!(
        findings(code),
        ["a.py:1 naming/function-case readAll", "a.py:1 suppress/unused misnomer: ignore[pragma]"]
    );
}

#[test]
fn one_for_a_rule_that_is_off_is_unused_only_if_no_run_needs_it() {
    let code = "def readAll(): ...  # misnomer: ignore\ndef read(): ...  # misnomer: ignore\n";
    let project = Project::new(&[("a.py", code)]);
    let expected = ["a.py:2 suppress/unused misnomer: ignore"];
    assert_eq!(project.findings(&["--select", "suppress"]), expected);
    project.write("lint.toml", "rules.naming = 'off'");
    assert_eq!(project.findings(&[]), expected);
}

#[test]
fn one_stands_alone_within_the_signs_that_its_place_needs() {
    let project = Project::new(&[
        ("a.jsx", "<p>\n  {/* misnomer: ignore */}\n  {rows.map(a_row => 1)}\n</p>"),
        ("lint.toml", "presets = ['bbcbasic/snake']"),
        ("b.bbc", ":REM misnomer: ignore\nDIM BoxNames$(9)\n"),
    ]);
    assert_eq!(project.findings(&[]), [""; 0]);
}

#[test]
fn strings_and_quotations_are_no_suppressions() {
    assert_eq!(
        findings("def readAll(): '# misnomer: ignore'  # write `misnomer: ignore` here\n").len(),
        1
    );
}
