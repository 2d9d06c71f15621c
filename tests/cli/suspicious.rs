//! What the fixtures cannot show of the `suspicious` rules: levels, settings and second places.

use crate::support::{Project, text};

const TYPO: (&str, &str) = ("a.py", "def recieve_all(): ...\n");

#[test]
fn they_warn_until_the_settings_say_otherwise() {
    let project = Project::new(&[TYPO]);
    for arguments in [&[][..], &["--select", "suspicious"]] {
        let run = project.run(&[arguments, &["--format", "json"]].concat());
        assert_eq!((run.code, text(&run.json()["findings"][0], "level")), (0, "warn"));
    }
    project.write("lint.toml", "rules.suspicious = 'error'");
    assert_eq!(project.run(&[]).code, 1);
}

#[test]
fn a_typo_is_never_fixed() {
    let code = "def f():\n    treshold = 1\n    return treshold\n";
    let project = Project::new(&[("a.py", code)]);
    project.run(&["--fix"]);
    assert_eq!(
        (project.read("a.py"), project.flagged(&[])),
        (code.into(), vec!["treshold".into()])
    );
}

#[test]
fn the_projects_word_lists_accept_a_spelling() {
    let hook = "repos:\n- hooks:\n  - id: codespell\n    args: [-L, 'teh,recieve']\n";
    for (files, is_accepted) in [
        (&[("lint.toml", "words.recieve = true")][..], true),
        (&[("_typos.toml", "default.extend-words.recieve = 'recieve'")], true),
        (&[("_typos.toml", "default.extend-words.recieve = 'receive'")], false),
        (&[("typos.toml", "default.extend-identifiers.recieve_all = 'recieve_all'")], true),
        (&[("pyproject.toml", "tool.typos.default.extend-ignore-words-re = ['^rec']")], true),
        (&[(".codespellrc", "[codespell]\nignore-words-list = teh,recieve")], true),
        (&[("setup.cfg", "[codespell]\nignore-words = w.txt"), ("w.txt", "recieve\n")], true),
        (&[(".pre-commit-config.yaml", hook)], true),
        (&[("cspell.json", "{\"words\": [\"Recieve\"]} // why")], true),
        (
            &[("cspell.yaml", "dictionaryDefinitions: [{path: ./w.txt}]"), ("w.txt", "recieve")],
            true,
        ),
        (&[("cspell.json", "{\"words\": [\"other\"]}")], false),
        (&[("cspell.json", "{")], false),
    ] {
        let project = Project::new(&[files, &[TYPO]].concat());
        assert_eq!(project.flagged(&[]).is_empty(), is_accepted, "{files:?}");
    }
}

#[test]
fn an_inherited_typo_is_reported_at_its_base_alone() {
    let heir = "from base import Base\nclass Heir(Base):\n    def recieve(self): ...\n";
    let base = "class Base:\n    def recieve(self): ...\n";
    let project = Project::new(&[("base.py", base), ("heir.py", heir)]);
    assert_eq!(project.findings(&[]), ["base.py:2 suspicious/typo recieve"]);
}

#[test]
fn both_places_are_shown() {
    let project = Project::new(&[
        ("a.py", "def f(): ...\n\ndef f(): ...\n"),
        ("b.c", "#include \"b.h\"\nvoid put(int high, int wide) {}\n"),
        ("b.h", "#pragma once\nvoid put(int wide, int high);\n"),
    ]);
    let report = project.run(&["--format", "json"]).json();
    assert_eq!(report["findings"][0]["related"]["line"], 1);
    assert!(text(&report["findings"][1], "message").ends_with("`(wide, high)` at b.h:2"));
}

#[test]
fn the_cache_follows_the_files_that_an_import_may_mean() {
    let project = Project::new(&[("a.js", "import './bar';\n"), ("Bar.js", "")]);
    assert_eq!(project.flagged(&[]), ["./bar"]);
    std::fs::remove_file(project.root().join("Bar.js")).unwrap();
    project.write("bar.js", "");
    assert_eq!(project.flagged(&[]), [""; 0]);
}

#[test]
fn an_import_is_told_how_the_disk_spells_it() {
    let files = ["lib/Cart.ts", "lib/cart-b.ts", "lib/Shop/index.ts", "lib/Twin.ts", "lib/twin.js"];
    let project = Project::new(&files.map(|it| (it, "")));
    for (written, meant) in [
        ("../lib/cart", Some("../lib/Cart")),
        ("./../Lib/cart.js", Some("./../lib/Cart.js")),
        ("../lib/shop/../Cart", Some("../lib/Shop/../Cart")),
        ("../lib/shop/", Some("../lib/Shop/")),
        ("../lib/shop", Some("../lib/Shop")),
        ("../lib/Cart.js", None),
        ("../lib/twin", None),
        ("../lib/car", None),
        ("../Lib/gone", None),
        ("../..", None),
    ] {
        project.write("app/a.ts", format!("import '{written}';\n"));
        let report = project.run(&["--format", "json", "app"]).json();
        assert_eq!(report["findings"][0]["suggestion"].as_str(), meant, "{written}");
    }
}
