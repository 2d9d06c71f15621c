//! `--staged` and `--changed`

use crate::support::{BAD, GOOD, Project, Run};

fn repository(files: &[(&str, &str)]) -> Project {
    let project = Project::new(files);
    project.git("init --quiet --initial-branch main");
    project.git("add .");
    project
}

fn findings_in(project: &Project, folder: &str, arguments: &[&str]) -> Vec<String> {
    Run::of(
        project
            .command(arguments)
            .args(["--format", "json"])
            .current_dir(project.root().join(folder)),
        b"",
    )
    .findings()
}

#[test]
fn staged_reads_the_index_even_before_the_first_commit() {
    let project =
        repository(&[("bad.py", BAD), ("good.py", GOOD), ("gone.py", BAD), ("notes.txt", BAD)]);
    project.write("bad.py", GOOD);
    project.write("good.py", BAD);
    project.write("untracked.py", BAD);
    std::fs::remove_file(project.root().join("gone.py")).unwrap();
    assert_eq!(
        project.findings(&["--staged"]),
        ["bad.py:1 naming/function-case readAll", "gone.py:1 naming/function-case readAll"]
    );
}

#[test]
fn staged_covers_renames_but_not_deletions_or_excludes() {
    let project = repository(&[
        ("old.py", BAD),
        ("kept.py", BAD),
        ("lint.toml", "exclude = \"vendor\""),
        ("dropped.py", "class a: ..."),
    ]);
    project.git("commit --quiet --message first");
    project.write("vendor/a.py", BAD);
    project.git("mv old.py new.py");
    project.git("rm --quiet dropped.py");
    project.git("add vendor");
    assert_eq!(project.findings(&["--staged"]), ["new.py:1 naming/function-case readAll"]);
}

#[test]
fn staged_works_from_a_subfolder_of_a_linked_work_tree() {
    let project = repository(&[("src/good.py", GOOD)]);
    project.git("commit --quiet --message first");
    project.git("worktree add --quiet linked");
    project.write("linked/src/a.py", BAD);
    project.write("linked/top.py", BAD);
    project.git("-C linked add .");
    let all = ["../top.py:1 naming/function-case readAll", "a.py:1 naming/function-case readAll"];
    assert_eq!(findings_in(&project, "linked/src", &["--staged"]), all);
    assert_eq!(findings_in(&project, "linked/src", &["--staged", "."]), all[1..]);
}

#[test]
fn changed_reports_new_lines_and_new_files_since_the_merge_base() {
    let old = "def oldOne(): ...\ndef oldTwo(): ...\n";
    let project = repository(&[
        ("src/a.py", old),
        ("src/moved.py", "class old: ...\n"),
        ("src/fixed.py", BAD),
    ]);
    project.git("commit --quiet --message first");
    project.git("branch topic");
    project.write("src/fixed.py", GOOD);
    project.git("commit --quiet --all --message fix");
    project.git("switch --quiet topic");
    project.git("mv src/moved.py src/renamed.py");
    project.write("src/a.py", format!("def newOne(): ...\n{old}"));
    project.git("commit --quiet --all --message topic");
    project.write(
        "src/a.py",
        format!("def newOne(): ...\n{old}def newTwo(): ...\n").replace('\n', "\r\n"),
    );
    project.write("src/untracked.py", BAD);
    let expected = [
        "a.py:1 naming/function-case newOne",
        "a.py:4 naming/function-case newTwo",
        "untracked.py:1 naming/function-case readAll",
    ];
    assert_eq!(findings_in(&project, "src", &["--changed", "main"]), expected);
}

#[test]
fn a_revision_that_cannot_be_found_is_explained() {
    let project = repository(&[("a.py", BAD)]);
    project.git("commit --quiet --message first");
    project.git("commit --quiet --allow-empty --message second");
    project.run(&["--changed", "nowhere"]).assert_error(&["no revision `nowhere`"]);
    project.git("clone --quiet --no-local --depth 1 . shallow");
    let run = Run::of(
        project.command(&["--changed", "HEAD~1"]).current_dir(project.root().join("shallow")),
        b"",
    );
    run.assert_error(&["shallow clone", "--unshallow"]);
    Project::new(&[]).run(&["--staged"]).assert_error(&["needs a git repository"]);
}

#[test]
fn standard_input_is_compared_with_the_revision() {
    let project = Project::new(&[("a.py", BAD)]).committed();
    let arguments = ["--format", "json", "--changed", "HEAD", "--stdin-filename", "a.py"];
    let input = format!("{BAD}def newOne(): ...\n");
    let run = Run::of(&mut project.command(&arguments), input.as_bytes());
    assert_eq!(run.findings(), ["a.py:2 naming/function-case newOne"]);
}

#[test]
fn during_a_merge_the_other_branch_is_not_new() {
    let project = Project::new(&[]).committed();
    project.git("branch work");
    project.write("theirs.py", BAD);
    for words in [
        "add .",
        "commit -qm theirs",
        "checkout -q work",
        "commit -q --allow-empty -m ours",
        "merge -q --no-commit main",
    ] {
        project.git(words);
    }
    assert_eq!(project.findings(&["--staged", "--changed", "main"]), [""; 0]);
}

#[test]
fn content_is_read_through_a_clean_filter() {
    let project = Project::new(&[(".gitattributes", "*.py filter=mirror"), ("a.py", BAD)]);
    for words in
        ["init -q", "config filter.mirror.clean rev", "config filter.mirror.smudge rev", "add ."]
    {
        project.git(words);
    }
    assert_eq!(project.flagged(&["--staged"]), ["readAll"]);
    project.git("commit -qm first");
    project.write("a.py", format!("{BAD}def newOne(): ...\n"));
    assert_eq!(project.flagged(&["--changed", "HEAD"]), ["newOne"]);
}
