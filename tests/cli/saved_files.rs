//! Files as people really save them give the findings of a clean file.

use std::fs;

use serde_json::Value;
use walkdir::WalkDir;

use crate::fixtures::unmarked;
use crate::support::{BAD, Project, utf16};

type Saving = fn(&str) -> Vec<u8>;

const WAYS: [(&str, Saving); 7] = [
    ("byte-order mark", |text| format!("\u{feff}{text}").into()),
    ("UTF-16 from Windows", |text| {
        utf16(&format!("\u{feff}{}", text.replace('\n', "\r\n")), u16::to_le_bytes)
    }),
    ("UTF-16, big end first", |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("no final newline", |text| text.strip_suffix('\n').unwrap_or(text).into()),
    ("decomposed accents", |text| {
        unicode_normalization::UnicodeNormalization::nfd(text).collect::<String>().into()
    }),
];

fn report(project: &Project) -> Vec<Value> {
    let run = project.run(&["--format", "json", "--no-cache"]);
    assert_eq!(run.code, 1, "{}", run.stderr);
    run.json()["findings"].as_array().unwrap().clone()
}

/// This takes in every language, and the `lint.toml` files among the fixtures too.
#[test]
fn every_fixture_gives_the_same_findings_however_it_is_saved() {
    let (project, _) = unmarked();
    let files = WalkDir::new(project.root())
        .into_iter()
        .map(Result::unwrap)
        .filter(|it| it.file_type().is_file())
        // Git reads no UTF-16, and ends no line at a lone CR.
        .filter(|it| !it.file_name().to_string_lossy().starts_with(".git"));
    let files: Vec<_> =
        files.map(|it| (fs::read_to_string(it.path()).unwrap(), it.into_path())).collect();
    let clean = report(&project);
    for (way, save) in WAYS {
        files.iter().for_each(|(text, path)| fs::write(path, save(text)).unwrap());
        let saved = report(&project);
        assert_eq!(saved.iter().zip(&clean).find(|(saved, clean)| saved != clean), None, "{way}");
        assert_eq!(saved.len(), clean.len(), "{way}");
    }
}

#[test]
fn legacy_and_declared_encodings_are_read() {
    for (path, encoding, text, expected) in [
        (
            "a.py",
            encoding_rs::WINDOWS_1252,
            "#\n'€'; class_ = 1\ndef größeA(): ...",
            "a.py:3 naming/function-case größeA",
        ),
        (
            "a.py",
            encoding_rs::KOI8_R,
            "# -*- coding: koi8-r -*-\ndef читатьВсе(): ...",
            "a.py:2 naming/function-case читатьВсе",
        ),
        (
            "a.rb",
            encoding_rs::SHIFT_JIS,
            "# encoding: Shift_JIS\ndef read表All; end",
            "a.rb:2 naming/function-case read表All",
        ),
    ] {
        let project = Project::new(&[]);
        project.write(path, encoding.encode(text).0);
        assert_eq!(project.findings(&[]), [expected]);
    }
}

#[test]
fn a_baseline_saved_on_windows_still_counts() {
    let project = Project::new(&[("a.py", BAD)]);
    project.run(&["--write-baseline", "known"]);
    let text = project.read("known");
    for (way, save) in WAYS {
        project.write("known", save(&text));
        assert_eq!(project.run(&["--baseline", "known"]).code, 0, "{way}");
    }
}

#[test]
fn spaces_and_upper_case_extensions_work() {
    assert_eq!(
        Project::new(&[("my code/A B.PY", BAD)]).findings(&[]),
        ["my code/A B.PY:1 naming/function-case readAll"]
    );
}

#[cfg(target_os = "linux")]
#[test]
fn odd_entries_neither_hang_nor_fail_a_run() {
    use std::os::unix::ffi::OsStrExt;
    use std::os::unix::fs::symlink;

    let project = Project::new(&[]);
    project.write(std::ffi::OsStr::from_bytes(b"caf\xe9.py"), BAD);
    project.write("image.py", b"\x89PNG\0\0\0\0");
    for (target, link) in [(".", "again"), ("loop.py", "loop.py"), ("gone.py", "dangling.py")] {
        symlink(target, project.root().join(link)).unwrap();
    }
    assert!(project.program("mkfifo").args(["pipe.py", "script"]).status().unwrap().success());
    assert_eq!(project.findings(&[]), ["caf\u{fffd}.py:1 naming/function-case readAll"]);
    assert_eq!(project.run(&["pipe.py", "loop.py", "image.py"]).code, 0);
}

#[test]
fn a_stray_byte_leaves_the_other_accents_alone() {
    let project = Project::new(&[]);
    project
        .write("a.py", [b"# it\x92s\n", "def café(): ...\ndef théVert(): ...".as_bytes()].concat());
    assert_eq!(project.findings(&[]), ["a.py:3 naming/function-case théVert"]);
}

#[test]
fn a_mapped_extension_may_be_in_capitals() {
    let code = "def readAll(): ...";
    let project = Project::new(&[("lint.toml", "languages.'*.bzl' = 'python'"), ("A.BZL", code)]);
    assert_eq!(project.findings(&[]), ["A.BZL:1 naming/function-case readAll"]);
}

#[test]
fn a_rule_for_one_extension_applies_to_it_in_capitals() {
    let project = Project::new(&[("a.ERL", "-module(b)."), ("c.RKT", "(define x 1)")]);
    assert_eq!(project.findings(&[]).len(), 2);
}
