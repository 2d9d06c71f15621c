//! Which files count as the project's own, for a walk and for a hook alike.

use crate::support::{BAD, Project};

fn paths(project: &Project, arguments: &[&str]) -> Vec<String> {
    project
        .findings(arguments)
        .iter()
        .filter_map(|it| Some(it.split_once(':')?.0.to_owned()))
        .collect()
}

#[test]
fn other_peoples_code_is_counted_and_checked_only_when_named() {
    let project = Project::new(&[
        (".gitattributes", "copied/** linguist-vendored\nthird_party/ours/** -linguist-vendored\n"),
        ("copied/a.py", BAD),
        ("node_modules/x/a.py", BAD),
        ("src/shop/vendor/a.py", BAD),
        ("third_party/a.py", BAD),
        ("third_party/ours/a.py", BAD),
        ("vendor/a.py", BAD),
    ]);
    project.git("init -q");
    project.git("add -A");
    let own = ["src/shop/vendor/a.py", "third_party/ours/a.py"];
    assert_eq!(paths(&project, &[]), own);
    assert_eq!(paths(&project, &["--staged"]), own);
    assert!(project.run(&[]).stderr.contains("Skipped 4 vendored."));
    assert_eq!(paths(&project, &["--force-exclude", "vendor/a.py", "copied/a.py"]), [""; 0]);
    assert_eq!(paths(&project, &["vendor", "copied", "node_modules/x/a.py"]).len(), 3);
}

#[test]
fn the_scripts_of_generated_pages_are_vendored() {
    let project = Project::new(&[
        ("docs/js/jazzy.js", ""),
        ("docs/js/a.py", BAD),
        ("include/log/bundled/a.py", BAD),
        ("bundled/a.py", BAD),
        ("web/js/a.py", BAD),
    ]);
    assert_eq!(paths(&project, &[]), ["bundled/a.py", "web/js/a.py"]);
}

#[test]
fn a_copy_shows_by_its_licence_its_banner_or_its_template() {
    let script = |head: &str| format!("{head}\nlet row_count;\n");
    let project = Project::new(&[
        ("deps/lua/COPYRIGHT", ""),
        ("deps/lua/a.py", BAD),
        ("deps/own/a.py", BAD),
        ("public/libs/a.py", BAD),
        ("test/gtest/gmock-gtest-all.cc", "int __size;"),
        ("test/forge-std/a.py", BAD),
        ("Nodes.tt", ""),
        ("Nodes.cs", "class node {}"),
        ("picker.js", &script("/*!\n * Date Picker v1.10.0 (https://example.org)\n */")),
        ("module.js", &script("/******/ var __webpack_require__ = {};")),
        (
            "built.js",
            &script(
                "Object.defineProperty(exports, \"__esModule\", { value: true });\nexports.a = void 0;",
            ),
        ),
        ("since.js", &script("/**\n * Picks a date.\n * @since v1.10.0 https://example.org\n */")),
        ("stemmer.js", &script("// Generated from greek.sbl by Snowball 3.0.1")),
        ("table.js", &script("// Generated from the rows by hand")),
    ]);
    assert_eq!(paths(&project, &[]), ["deps/own/a.py", "since.js", "table.js"]);
}

#[test]
fn a_submodule_is_vendored_and_git_cannot_say_what_changed_in_it() {
    let modules = "[submodule \"dep\"]\n\tpath = dep\n\turl = ../dep\n";
    let project = Project::new(&[(".gitmodules", modules)]).committed();
    project.write("dep/a.py", BAD);
    project.git("init -q dep");
    assert_eq!(paths(&project, &[]), [""; 0]);
    assert_eq!(paths(&project, &["dep"]), ["dep/a.py"]);
    project
        .run(&["--changed", "HEAD", "dep"])
        .assert_error(&["dep: this is not in the current repository"]);
}

#[test]
fn a_hook_passes_over_what_a_walk_does() {
    let project = Project::new(&[
        (".github/a.py", BAD),
        (".gitignore", "out/"),
        ("out/a.py", BAD),
        ("-v.py", BAD),
    ]);
    project.git("init -q");
    project.git("add -f .");
    assert_eq!(paths(&project, &["--staged"]), ["-v.py"]);
    assert_eq!(
        paths(&project, &["--force-exclude", ".github/a.py", "out/a.py", "-v.py"]),
        ["-v.py"]
    );
}

#[test]
fn attributes_and_ignore_rules_are_read_as_git_reads_them() {
    let attributes = "[attr]gen linguist-generated\n\"my gen/*\" linguist-generated\nm/* gen\n\
                      u/* linguist-generated\nu/keep.py !linguist-generated\nbr/*.{py,js} linguist-generated\n";
    let project = Project::new(&[(".gitattributes", attributes), (".gitignore", "build/")]);
    for path in ["my gen/a", "m/a", "i/a", "u/keep", "u/a", "br/a", "x/a", "Build/a"] {
        project.write(format!("{path}.py"), BAD);
    }
    project.git("init -q");
    project.write(".git/info/attributes", "i/* linguist-generated");
    project.write(".git/mine", "x/");
    project.git("config core.excludesFile .git/mine");
    project.git("config core.ignorecase true");
    assert_eq!(paths(&project, &[]), ["br/a.py", "u/keep.py"]);
}

#[cfg(unix)]
#[test]
fn the_users_git_settings_are_read_without_running_git() {
    use std::os::unix::fs::PermissionsExt;

    use crate::support::Run;

    let project = Project::new(&[("a.py", BAD), ("b.py", BAD)]);
    project.git("init -q");
    project.git("config --global include.path ~/more");
    let mut command = project.command(&["--format", "json"]);
    let home = command.get_envs().find(|it| it.0 == "HOME").unwrap().1.unwrap();
    let home = std::path::PathBuf::from(home);
    project.write(home.join("more"), "[core]\nexcludesFile = ~/ignored\n");
    project.write(home.join("ignored"), "a.py\n");
    project.write(home.join("git"), "#!/bin/sh\necho > \"$HOME/ran\"\n");
    std::fs::set_permissions(home.join("git"), PermissionsExt::from_mode(0o755)).unwrap();
    let findings = Run::of(command.env("PATH", &home), b"").findings();
    assert!(matches!(&findings[..], [only] if only.starts_with("b.py")), "{findings:?}");
    assert!(!home.join("ran").exists());
}

#[test]
fn an_unpacked_release_with_its_licence_is_vendored() {
    let project = Project::new(&[
        ("libs/tide-1.3.1/LICENSE", ""),
        ("libs/tide-1.3.1/a.py", BAD),
        ("libs/tide/LICENSE", ""),
        ("libs/tide/a.py", BAD),
        ("libs/wave-1.3.1/a.py", BAD),
    ]);
    assert_eq!(paths(&project, &[]), ["libs/tide/a.py", "libs/wave-1.3.1/a.py"]);
}

#[test]
fn the_launchers_that_build_tools_write_are_skipped() {
    let project = Project::new(&["gradlew", "mvnw", "own"].map(|it| (it, "#!/bin/sh\n")));
    let report = project.run(&["--format", "json"]).json();
    assert_eq!(report["skipped"].as_array().unwrap().len(), 2);
    assert_eq!(report["summary"]["files"], 1);
}

#[cfg(unix)]
#[test]
fn a_link_is_the_source_of_a_script_only_if_it_leads_to_a_file() {
    let project = Project::new(&[("a.js", "let a_b;"), ("b.js", "let a_b;"), ("lib/a.ts", "")]);
    for (link, target) in [("a.ts", "lib/a.ts"), ("b.ts", "gone.ts")] {
        std::os::unix::fs::symlink(target, project.root().join(link)).unwrap();
    }
    assert_eq!(paths(&project, &[]), ["b.js"]);
}
