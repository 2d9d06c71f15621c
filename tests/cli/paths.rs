//! The names of files and folders.

use crate::support::{Project, text};

const KEBAB: &str = "[[convention]]\npaths = 'Site/**'\ncase = 'kebab'";

fn with_files(settings: &str, paths: &[&str]) -> Project {
    let project = Project::new(&[("lint.toml", settings)]);
    paths.iter().for_each(|path| project.write(path, ""));
    project
}

#[test]
fn a_convention_judges_any_path_that_it_matches() {
    let project = with_files(
        KEBAB,
        &[
            "Elsewhere/BigLogo.png",
            "Site/(Shop)/[userId]/+page.server.ts",
            "Site/README.md",
            "Site/Top_Bar/a.css",
            "Site/Top_Bar/navBar.Stories.tsx",
            "Site/[...allSlugs].astro",
            "Site/bigLogo@2x.png",
            "Site/node_modules/Some_Lib/A.txt",
        ],
    );
    let report = project.run(&["--format", "json"]).json();
    let found = report["findings"].as_array().unwrap().iter();
    assert_eq!(
        Vec::from_iter(found.map(|it| [text(it, "path"), text(it, "suggestion")])),
        [
            ["Site/Top_Bar", "top-bar"],
            ["Site/Top_Bar/navBar.Stories.tsx", "nav-bar.Stories"],
            ["Site/bigLogo@2x.png", "big-logo@2x"],
        ]
    );
    assert_eq!(project.flagged(&["--force-exclude", "Site/Top_Bar/a.css"]), ["Top_Bar"]);
}

#[test]
fn a_pattern_may_be_for_the_bare_name_or_the_whole() {
    let settings =
        "[[convention]]\npaths = 'tests/*'\nkind = 'file'\npattern = '^util$|\\.test\\.ts$'";
    let paths = ["tests/a.test.ts", "tests/b.ts", "tests/Deep/util.d.ts"];
    assert_eq!(with_files(settings, &paths).flagged(&[]), ["b"]);
}

#[test]
fn a_convention_without_paths_leaves_other_files_alone() {
    let settings = "[[convention]]\nkind = 'file'\ncase = 'snake'\n[[convention]]\npaths = '*.png'\nprefix = 'A'";
    assert_eq!(with_files(settings, &["A-b.png", "C-d.txt", "e-f.rb"]).flagged(&[]), ["e-f"]);
}

#[test]
fn only_new_paths_are_changed_or_staged() {
    let project = with_files(KEBAB, &["Site/Old_One/a.png"]).committed();
    ["Site/Old_One/b.png", "Site/New_One/C.png"].iter().for_each(|it| project.write(it, "a"));
    assert_eq!(project.flagged(&["--changed", "main"]), ["New_One", "C"]);
    project.git("add Site/New_One");
    assert_eq!(project.flagged(&["--staged"]), ["New_One", "C"]);
}

#[test]
#[cfg(target_os = "linux")]
fn paths_that_differ_only_in_case_collide() {
    let paths = ["Docs/a.md", "docs/b.md", "util.py", "Util.py", "build", "BUILD"];
    let project = with_files("", &paths);
    project.write(".gitignore", "/build\n");
    assert_eq!(project.flagged(&[]), ["Docs", "Util.py", "docs", "util.py"]);
    assert_eq!(project.run(&["util.py"]).code, 0);
    std::fs::remove_file(project.root().join("Util.py")).unwrap();
    assert_eq!(project.flagged(&["util.py"]), [""; 0]);
}
