//! The manual says what the binary does.

use std::fs;

use serde_json::Value;

use crate::support::{Project, repository, text};

fn page(path: &str) -> String {
    fs::read_to_string(repository().join(path)).unwrap().replace("\r\n", "\n")
}

/// The fenced blocks of a page, each with the line of text before it.
fn blocks(page: &str) -> Vec<(&str, &str)> {
    let parts: Vec<_> = page.split("```").collect();
    parts
        .chunks_exact(2)
        .map(|pair| {
            (
                pair[0].trim_end().lines().last().unwrap_or_default(),
                pair[1].split_once('\n').unwrap().1,
            )
        })
        .collect()
}

#[test]
fn generated_pages_are_current() {
    for (path, command) in [
        ("docs/rules.md", "rules --format markdown"),
        ("docs/languages.md", "languages --format markdown"),
        ("docs/lint.schema.json", "schema"),
    ] {
        let made = Project::new(&[]).run(&command.split(' ').collect::<Vec<_>>()).stdout;
        assert!(made == page(path), "stale; run `cargo run -- {command} > {path}`");
    }
}

#[test]
fn each_rule_flags_its_bad_example_and_passes_its_good_one() {
    let rules = Project::new(&[]).run(&["rules", "--format", "json"]).json();
    let is_flagged = |rule: &Value, file: &str, code: &str| {
        let (id, example) = (text(rule, "id"), &rule["example"]);
        let settings = format!("rules = {{ \"{id}\" = \"error\" }}\n{}", text(example, "settings"));
        let project = Project::new(&[
            ("lint.toml", &settings),
            (text(example, file), &format!("{}\n", text(example, code))),
        ]);
        if let Some(beside) = example["beside"].as_str() {
            project.write(beside, "");
        }
        project.findings(&[]).iter().any(|finding| code == "good" || finding.contains(id))
    };
    let is_wrong =
        |rule: &&Value| !is_flagged(rule, "file", "bad") || is_flagged(rule, "good_file", "good");
    let wrong: Vec<_> =
        rules.as_array().unwrap().iter().filter(is_wrong).map(|rule| text(rule, "id")).collect();
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn explain_prints_the_entry_of_the_reference() {
    let project = Project::new(&[]);
    let entry = project.run(&["explain", "pragma/unknown"]).stdout;
    assert!(entry.starts_with("## pragma/unknown\n") && page("docs/rules.md").contains(&entry));
    project.run(&["explain", "pragma/unkown"]).assert_error(&["did you mean `pragma/unknown`?"]);
}

#[test]
fn the_picture_in_the_readme_is_of_a_real_run() {
    let project = Project::new(&[
        ("net/poll.go", "// go:build windows\n\npackage net\n"),
        ("shop/cart.py", "class Cart:\n    def __init_(self):\n        self.items = []\n"),
        (
            "web/pay.ts",
            "function transfer(payer: Id, payee: Id) {}\n\n\
             export function settle(payer: Id, payee: Id) {\n  transfer(payee, payer);\n}\n",
        ),
    ]);
    let report = project.run(&["--color", "always"]).stderr;
    let terminal = anstyle_svg::Term::new().palette(anstyle_svg::WIN10_CONSOLE);
    let picture = terminal.render_svg(&format!("$ misnomer\n{report}"));
    let fresh = concat!(env!("CARGO_TARGET_TMPDIR"), "/run.svg");
    fs::write(fresh, &picture).unwrap();
    assert!(picture == page("docs/run.svg"), "stale; run `cp {fresh} docs/run.svg`");
}

#[test]
fn the_sample_configuration_loads() {
    let page = page("docs/configuration.md");
    let run = Project::new(&[("lint.toml", blocks(&page)[0].1)]).run(&[]);
    assert_eq!(run.code, 0, "{}", run.stderr);
}

/// In the guide, the line before a block ends in the block's path, or else the block is output.
#[test]
fn the_guide_adds_a_language_from_nothing() {
    let (guide, project) = (page("docs/adding-a-language.md"), Project::new(&[]));
    let mut runs = 0;
    for (lead, block) in blocks(&guide) {
        let quoted = lead.rsplit('`').nth(1).unwrap();
        match quoted.strip_prefix("misnomer ") {
            Some(command) => {
                let run = project.run(&command.split(' ').collect::<Vec<_>>());
                assert_eq!(run.stdout + &run.stderr, block);
                runs += 1;
            }
            None => project.write(quoted, block),
        }
    }
    assert_eq!(runs, 2);
}

#[test]
fn completions_and_the_man_page_know_the_flags() {
    for command in
        [&["completions", "bash"][..], &["completions", "zsh"], &["completions", "fish"], &["man"]]
    {
        assert!(Project::new(&[]).run(command).stdout.contains("staged"), "{command:?}");
    }
}

#[test]
fn the_count_of_languages_is_true() {
    let languages = Project::new(&[]).run(&["languages", "--format", "json"]).json();
    let claim = format!("in {} languages", languages.as_array().unwrap().len());
    for path in ["README.md", "Cargo.toml"] {
        assert!(page(path).contains(&claim), "{path} should say `{claim}`");
    }
}
