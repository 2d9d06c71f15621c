//! Input past a limit is refused, for that file alone.

use crate::support::{BAD, BINARY, Project, Run};

#[test]
fn a_file_past_the_size_limit_is_refused() {
    let project = Project::new(&[("a.py", BAD), ("large.py", &"# filler\n".repeat(4 << 20))]);
    project
        .run(&[])
        .assert_error(&["large.py: the file is larger than the limit of 32 MiB", "readAll"]);
}

#[test]
fn a_generated_file_past_the_size_limit_is_only_skipped() {
    let table = format!("/* @generated */\n{}", "1, 2, 3,\n".repeat(4 << 20));
    let run = Project::new(&[("table.c", &table)]).run(&[]);
    assert!(run.stderr.ends_with("Skipped 1 generated.\n"), "{}", run.stderr);
}

#[test]
fn deep_nesting_is_refused_by_every_front_end() {
    let nested = format!("{}1{}", "(\n".repeat(200_000), ")\n".repeat(200_000));
    let project = Project::new(&[("a.py", BAD)]);
    let files = [
        ("deep.go", "package a\nvar x = "),
        ("deep.py", "x = "),
        ("deep.ts", "let x = "),
        ("deep.wren", "class A "),
    ];
    files.iter().for_each(|(path, lead)| project.write(path, format!("{lead}{nested}")));
    let run = project.run(&[]);
    run.assert_error(&["readAll"]);
    files.iter().for_each(|(path, _)| {
        run.assert_error(&[&format!("{path}: the code is nested deeper than the limit")])
    });
}

#[test]
fn a_long_chain_of_operators_ends_no_run() {
    let chain = "1 + ".repeat(300_000);
    let project = Project::new(&[("a.py", BAD)]);
    for (path, lead) in [
        ("long.go", "package a\nvar x = "),
        ("long.py", "x = "),
        ("long.js", "let x = "),
        ("long.wren", "var x = "),
    ] {
        project.write(path, format!("{lead}{chain}1\n"));
    }
    let run = project.run(&[]);
    assert!(run.stderr.contains("readAll") && !run.stderr.contains("bug"), "{}", run.stderr);
}

#[test]
fn the_output_for_one_long_line_grows_only_with_its_findings() {
    let code: String = (0..2000).map(|number| format!("fn readAll{number}() {{}} ")).collect();
    let run = Project::new(&[("a.rs", &code)]).run(&[]);
    assert!(run.stderr.ends_with("2000 errors.\n") && run.stderr.len() < 2000 * 1000);
}

#[test]
fn a_file_that_breaks_off_in_its_last_line_is_checked() {
    let project = Project::new(&[
        ("a.kt", "fun read_all() {}\nval a: Int\n@"),
        ("a.pm", "use v5.36;\nsub readAll {}\nprint <<\"TEXT\";\nhalf \\$way"),
    ]);
    assert_eq!(project.findings(&[]).len(), 2);
}

#[test]
fn a_file_that_would_take_too_much_memory_is_refused() {
    let table = |rows| "1,2,3,4,5,6,7,8,9,0,\n".repeat(rows);
    let project = Project::new(&[
        ("a.py", BAD),
        ("nodes.lua", &format!("local t = {{\n{}}}\n", table(140_000))),
        ("tokens.py", &format!("t = [\n{}]\n", table(160_000))),
    ]);
    let refusal = |path| format!("{path}: the file holds more code than the limit");
    project.run(&[]).assert_error(&[&refusal("nodes.lua"), &refusal("tokens.py"), "readAll"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_cap_on_the_address_space_only_lowers_the_number_of_threads() {
    let project = Project::new(&[("a.py", BAD)]);
    let script = ["-c", "ulimit -v 4000000; exec \"$0\" --jobs 64", BINARY];
    let run = Run::of(project.program("sh").args(script), b"");
    assert_eq!(run.code, 1, "{}", run.stderr);
}
