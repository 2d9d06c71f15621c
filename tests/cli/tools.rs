//! Comments that are addressed to other tools.

use crate::support::Project;

#[test]
fn they_are_listed_and_can_be_forbidden() {
    let project = Project::new(&[
        ("a.py", "a = 1  # noqa\nb = 2  # pragma: no cover\n"),
        ("b.cpp", "int a; // NOLINT(misc-a)\n"),
        ("lint.toml", "[[pragma]]\nforbid = ['noqa', 'NOLINT']"),
    ]);
    let listed = project.run(&["names"]).stdout;
    assert!(["pragma: no cover", "NOLINT"].iter().all(|it| listed.contains(it)), "{listed}");
    let forbidden = ["a.py:1 pragma/forbidden noqa", "b.cpp:1 pragma/forbidden NOLINT"];
    assert_eq!(project.findings(&[]), forbidden);
}

#[test]
fn only_our_own_comment_silences_a_slip() {
    let code = "a = 1  # noqa E501\nb = 2  # noqa E501  # misnomer: ignore[pragma]\n";
    assert_eq!(Project::new(&[("a.py", code)]).findings(&[]), ["a.py:1 pragma/malformed noqa"]);
}

#[test]
fn what_a_tool_does_not_read_silences_nothing() {
    for (path, code) in [
        ("a.go", "package a\n\nvar bad_name = 1 //nolint:revive too old\n"),
        ("a.js", "// biome-ignore lint/style/useNamingConvention\nlet bad_name;\n"),
        ("a.swift", "/* swiftlint:disable identifier_name */\nvar bad_name = 1\n"),
    ] {
        let flagged = Project::new(&[(path, code)]).flagged(&[]);
        assert!(flagged.len() == 2 && flagged.contains(&"bad_name".into()), "{flagged:?}");
    }
}

#[test]
fn checkstyle_may_be_told_to_read_other_comments() {
    let project = Project::new(&[("A.java", "// CHECKSTYLE: OFF\nclass A {}\n")]);
    assert_eq!(project.findings(&[]).len(), 1);
    let filter = "<module name='SuppressionCommentFilter'>\
        <property name='offCommentFormat' value='CHECKSTYLE: OFF'/></module>";
    project.write("checkstyle.xml", format!("<module name='Checker'>{filter}</module>"));
    assert_eq!(project.findings(&[]), [""; 0]);
}
