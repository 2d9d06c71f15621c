//! The cache never changes a result.

use std::fs;
use std::path::PathBuf;
use std::process::Stdio;
use std::time::SystemTime;

use crate::support::{BAD, GOOD, Project};

fn packs(project: &Project) -> Vec<PathBuf> {
    fs::read_dir(project.cache()).into_iter().flatten().map(|entry| entry.unwrap().path()).collect()
}

#[track_caller]
fn assert_is_reused(project: &Project, arguments: &[&str]) {
    let fresh = project.run(&[arguments, &["--no-cache"]].concat()).stderr;
    assert!(packs(project).is_empty());
    assert_eq!(project.run(arguments).stderr, fresh);
    assert_eq!(run_from_cache(project, arguments), fresh);
}

/// A result that had been worked out again would have been written again.
#[track_caller]
fn run_from_cache(project: &Project, arguments: &[&str]) -> String {
    let before = packs(project);
    assert!(!before.is_empty());
    for pack in &before {
        let file = fs::File::options().write(true).open(pack).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    let output = project.run(arguments).stderr;
    for pack in packs(project) {
        assert_eq!(fs::metadata(pack).unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);
    }
    output
}

#[test]
fn an_unchanged_run_is_answered_from_it() {
    assert_is_reused(&Project::new(&[("a.py", BAD)]), &[]);
}

#[test]
fn every_folder_of_many_is_kept() {
    let project = Project::new(&[]);
    (0..40).for_each(|it| project.write(format!("p{it}/a.py"), BAD));
    assert_is_reused(&project, &["--jobs", "4"]);
    assert_eq!(packs(&project).len(), 40);
}

#[test]
fn a_result_keeps_its_neighbours_when_another_in_its_folder_changes() {
    let heir =
        |base| format!("from lib.{base} import Base\nclass Heir(Base):\n  def getAll(): ...");
    let [bare, full] = ["class Base: ...", "class Base:\n  def getAll(): ..."];
    let project = Project::new(&[("lib/one.py", bare), ("lib/two.py", full)]);
    project.write("app/a.py", GOOD);
    project.write("app/b.py", heir("one"));
    assert_eq!(project.findings(&["app"]).len(), 1);
    project.write("app/a.py", heir("two"));
    assert_eq!(project.findings(&["app"]).len(), 1);
    assert!(run_from_cache(&project, &["app"]).contains("b.py"));
    project.write("lib/one.py", full);
    assert!(project.findings(&["app"]).is_empty());
}

#[test]
fn a_search_of_a_large_project_is_kept_until_a_file_appears() {
    let heir = "from shop.base import Base\nclass Heir(Base):\n    def readAll(self): ...\n";
    let project = Project::new(&[("app/heir.py", heir)]);
    (0..1100).for_each(|it| fs::create_dir(project.root().join(it.to_string())).unwrap());
    assert_is_reused(&project, &["app"]);
    assert_eq!(project.flagged(&["app"]), ["readAll"]);
    project.write("7/shop/base.py", "class Base:\n    def readAll(self): ...\n");
    assert!(project.flagged(&["app"]).is_empty());
}

#[test]
fn it_notices_content_settings_rules_and_neighbours() {
    let project = Project::new(&[
        ("Cargo.toml", "[package]\nname = \"a\"\n"),
        ("src/lib.rs", "mod a;"),
        ("src/a.rs", "fn readAll() {}"),
    ]);
    let rules = "[[convention]]\nkind = \"function\"\ncase = \"camel\"";
    for (path, content, count) in [
        ("src/lib.rs", "mod a;", 1),
        ("src/lib.rs", "#![allow(non_snake_case)]\nmod a;", 0),
        ("src/lib.rs", "mod a;", 1),
        ("Cargo.toml", "[package]\n[lints.rust]\nnon_snake_case = 'allow'", 0),
        ("Cargo.toml", "[package]", 1),
        ("src/a.rs", "fn readAny() {} fn dropAny() {}", 2),
        ("lint.toml", "allow = \"readAny\"", 1),
        ("own/rust/language.toml", "", 1),
        ("lint.toml", "rule-folders = \"own\"", 2),
        ("own/rust/language.toml", rules, 0),
    ] {
        project.write(path, content);
        assert_eq!(project.findings(&[]).len(), count, "after {path} became {content}");
    }
    project.write("own/rust/language.toml", "");
    assert_eq!(
        [project.findings(&[]).len(), project.findings(&["--select", "pragma"]).len()],
        [2, 0]
    );
}

#[test]
fn it_is_harmless_when_corrupt_or_unwritable() {
    let project = Project::new(&[("a.py", BAD)]);
    let fresh = project.run(&[]).stderr;
    let pack = &packs(&project)[0];
    let whole = fs::read(pack).unwrap();
    let flipped: Vec<_> =
        whole.iter().map(|&byte| if byte == b'A' { b'B' } else { byte }).collect();
    for damaged in [&whole[..whole.len() / 2], &flipped, b""] {
        fs::write(pack, damaged).unwrap();
        assert_eq!(project.run(&[]).stderr, fresh);
    }
    fs::remove_dir_all(project.cache()).unwrap();
    fs::write(project.cache(), "not a folder").unwrap();
    assert_eq!(project.run(&[]).stderr, fresh);
}

#[test]
fn the_oldest_packs_make_room() {
    let project = Project::new(&[("a.py", GOOD)]);
    fs::create_dir(project.cache()).unwrap();
    let [old, foreign] = ["old.pack", "notes.txt"].map(|name| project.cache().join(name));
    for file in [&old, &foreign].map(|path| fs::File::create(path).unwrap()) {
        file.set_len(64 << 20).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    project.run(&[]);
    assert_eq!((old.exists(), foreign.exists(), packs(&project).len()), (false, true, 2));
}

#[test]
fn concurrent_runs_agree() {
    let project = Project::new(&[("a.py", BAD), ("b/c.py", BAD)]);
    let start = |_| project.command(&["--format", "json"]).stdout(Stdio::piped()).spawn().unwrap();
    let fresh = project.run(&["--format", "json", "--no-cache"]).stdout;
    for child in (0..6).map(start).collect::<Vec<_>>() {
        assert_eq!(child.wait_with_output().unwrap().stdout, fresh.as_bytes());
    }
}

#[test]
fn settings_that_move_start_their_globs_elsewhere() {
    let settings = "[[override]]\npaths = ['a/x.py']\nrules = { naming = 'off' }\n";
    let project = Project::new(&[("sub/lint.toml", settings), ("sub/a/x.py", BAD)]);
    assert_eq!(project.run(&[]).code, 0);
    std::fs::rename(project.root().join("sub/lint.toml"), project.root().join("lint.toml"))
        .unwrap();
    assert_eq!(project.run(&[]).code, 1);
}
