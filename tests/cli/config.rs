//! `lint.toml`

use std::collections::BTreeSet;

use crate::support::{BAD, Project};

const OFF: &str = "[rules]\n\"naming/function-case\" = \"off\"\n";

#[test]
fn the_nearest_file_applies_and_may_extend_another() {
    let project = Project::new(&[
        ("lint.toml", OFF),
        ("a.py", BAD),
        ("alone/lint.toml", ""),
        ("alone/a.py", BAD),
        ("heir/lint.toml", "extend = \"../lint.toml\""),
        ("heir/a.py", BAD),
    ]);
    assert_eq!(project.findings(&[]), ["alone/a.py:1 naming/function-case readAll"]);
    assert_eq!(project.findings(&["--isolated"]).len(), 3);
    assert_eq!(project.findings(&["--config", "heir/lint.toml"]).len(), 0);
}

#[test]
fn excludes_reach_named_files_only_when_forced() {
    let excludes = "exclude = [\"vendor/**\", \"*_old.py\", \"build/\"]";
    let project = Project::new(&[("lint.toml", excludes), ("src/vendor/a.py", BAD)]);
    let excluded = ["vendor/lib/a.py", "src/a_old.py", "src/build/a.py"];
    excluded.iter().for_each(|path| project.write(path, BAD));
    project.write("vendor/lib/lint.toml", "");
    assert_eq!(project.findings(&[]), ["src/vendor/a.py:1 naming/function-case readAll"]);
    assert_eq!(project.findings(&excluded).len(), 3);
    assert_eq!(
        project.findings(&[&excluded[..], &["--force-exclude", "vendor"]].concat()).len(),
        0
    );
}

#[test]
fn a_glob_may_lead_out_of_its_folder() {
    let settings = ("ci/lint.toml", "exclude = ['../vendor/**']");
    let project = Project::new(&[settings, ("vendor/a.py", BAD), ("src/vendor/a.py", BAD)]);
    let found = project.findings(&["--config", "ci/lint.toml"]);
    assert_eq!(found, ["src/vendor/a.py:1 naming/function-case readAll"]);
}

#[test]
fn an_override_applies_to_its_paths_from_any_folder() {
    let settings =
        "[[override]]\npaths = [\"tests/**\"]\nrules = { \"naming/function-case\" = \"off\" }";
    let project = Project::new(&[("lint.toml", settings), ("tests/a.py", BAD), ("a.py", BAD)]);
    assert_eq!(project.findings(&["--select", "naming"]), ["a.py:1 naming/function-case readAll"]);
    assert!(
        project
            .command(&[])
            .current_dir(project.root().join("tests"))
            .output()
            .unwrap()
            .status
            .success()
    );
}

#[test]
fn select_and_ignore_take_rules_and_groups() {
    let project = Project::new(&[("a.rs", "#[cfg(tests)]\npub fn readAll() {}\n")]);
    assert_eq!(project.findings(&["--select", "pragma"]), ["a.rs:1 pragma/unknown tests"]);
    assert_eq!(project.findings(&["--ignore", "pragma,naming/function-case"]), [""; 0]);
    assert_eq!(project.findings(&["--select", "docs"]), [""; 0]);
    assert_eq!(project.findings(&["--select", "docs/missing"]), ["a.rs:2 docs/missing readAll"]);
    project.run(&["--select", "nameing"]).assert_error(&["did you mean `naming`?"]);
}

#[test]
fn a_mistake_is_reported_once_with_its_place_and_the_nearest_word() {
    for (settings, expected) in [
        ("\nexlude = []", "lint.toml:2:1: unknown key `exlude`; did you mean `exclude`?"),
        (
            "[rules]\n\"naming/funtion-case\" = \"off\"",
            ":2:1: unknown rule `naming/funtion-case`; did you mean `naming/function-case`?",
        ),
        ("[rules]\nnaming = \"warning\"", ":2:10: unknown value `warning`; did you mean `warn`?"),
        (
            "[[convention]]\nkind = \"fucntion\"",
            ":2:8: unknown value `fucntion`; did you mean `function`?",
        ),
        (
            "[[convention]]\nlanguage = [\n\"pyton\"]\ncase = \"snake\"",
            ":3:1: unknown language `pyton`; did you mean `python`?",
        ),
        ("[[convention]]\npattern = \"(\"", ":2:11: invalid regular expression"),
        ("[[convention]]\nkind = \"type\"", ":1:1: this convention demands nothing"),
        ("[languages]\n\"*.x\" = \"rsut\"", ":2:9: unknown language `rsut`; did you mean `rust`?"),
        (
            "presets = [\"go/acessors\"]",
            ":1:12: unknown preset `go/acessors`; did you mean `go/accessors`?",
        ),
        ("[known]\n\"go/directive\" = \"x\"", ":2:1: unknown list `go/directive`"),
        ("[[override]]\nallow = \"x\"", ":1:1: this override needs `paths`"),
        ("[[pragma]]\nlanguage = \"c\"", ":1:1: this entry needs `require` or `forbid`"),
        ("[[pragma]]\nforbid = ''", ":1:1: this entry needs `require` or `forbid`"),
        ("[pragma]\nforbid = 'a'", ":1:1: expected a list; the heading of each such table"),
        ("[[pragma]]\nlanguage = 'js'", ":2:12: unknown language `js`; did you mean `javascript`?"),
        ("exclude = ['a',\n'a[']", ":2:1: invalid glob"),
        ("exclude = ''", ":1:11: a glob cannot be empty"),
        (
            "extend = \"lint.toml\"",
            ":1:10: cannot extend `lint.toml`: the files extend each other in a cycle",
        ),
        ("extend = \"gone.toml\"", ":1:10: cannot extend `gone.toml`"),
        ("rule-folders = [\"gone\"]", ":1:16: there is no rule folder `gone`"),
        ("required-version = \">=99\"\nlater-key = 1", ":1:20: `required-version` is `>=99`"),
        ("allow = [", "lint.toml:1:"),
    ] {
        let run = Project::new(&[("lint.toml", settings), ("a.py", BAD), ("b.py", BAD)]).run(&[]);
        run.assert_error(&[expected]);
        assert_eq!(run.stderr.matches("error:").count(), 1, "{}", run.stderr);
    }
}

#[test]
fn slips_that_would_pass_in_silence_are_named() {
    for (settings, code, words) in [
        (
            "[[convention]]\nwith = 'asynk'\ncase = 'any'",
            1,
            "unknown trait `asynk`; did you mean `async`?",
        ),
        ("exclude = ['lib\\a.py']", 1, "write `/` between folders"),
        ("[words]\nexclude = 'lib'", 1, "`exclude` belongs at the top"),
        ("[rules]\nexclude = ['lib']", 2, "`exclude` belongs at the top"),
        ("[rules]\nnaming = false", 2, r#"`"error"`, `"warn"` or `"off"`"#),
        ("exclude = ['a.py/']", 1, "naming/function-case"),
    ] {
        let run = Project::new(&[("lint.toml", settings), ("lib/a.py", BAD)]).run(&["--quiet"]);
        assert!(run.code == code && run.stderr.contains(words), "{settings}: {}", run.stderr);
    }
}

#[test]
fn misnomer_toml_comes_before_lint_toml() {
    let project = Project::new(&[
        ("lint.toml", "broken"),
        ("misnomer.toml", "exclude = 'lib/'"),
        ("lib/a.py", BAD),
    ]);
    assert_eq!(project.findings(&[]), [""; 0]);
}

#[test]
fn every_trait_in_the_fixtures_may_be_selected() {
    let (fixtures, _) = crate::fixtures::unmarked();
    let names = fixtures.run(&["names", "--format", "json"]).json();
    let traits = names["declarations"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|it| it["traits"].as_array().unwrap());
    let words: BTreeSet<_> =
        traits.map(|it| it.as_str().unwrap()).filter(|it| !it.contains('=')).collect();
    let settings = format!("[[convention]]\nwith = {:?}\ncase = 'any'", Vec::from_iter(words));
    let run = Project::new(&[("lint.toml", &settings), ("a.py", "")]).run(&["--quiet"]);
    assert_eq!((run.code, &*run.stderr), (0, ""));
}
