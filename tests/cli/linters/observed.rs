//! Corners of discovery, precedence and globs. Each expectation is what the tool itself does.

use crate::support::Project;

/// Settings, and the places in which they spare the one bad name.
type Case<'c> = (&'c [(&'c str, &'c str)], &'c [&'c str]);

const PLACES: [&str; 4] = ["a", "src/a", "src/gen/b", "tests/c"];

#[track_caller]
fn assert_spares(extension: &str, code: &str, cases: &[Case<'_>]) {
    let paths = PLACES.map(|it| format!("{it}.{extension}"));
    for (settings, expected) in cases {
        let sources = paths.iter().map(|it| (it.as_str(), code));
        let project = Project::new(&Vec::from_iter(sources.chain(settings.iter().copied())));
        project.git("init -q");
        let found = project.findings(&["--select", "naming"]);
        let is_spared = |place: &&str| !found.iter().any(|it| it.starts_with(&format!("{place}.")));
        assert_eq!(Vec::from_iter(PLACES.into_iter().filter(is_spared)), *expected, "{settings:?}");
    }
}

const PYTHON: &str = "def readAll(): ...\n";
const SRC: &[&str] = &["src/a", "src/gen/b"];
const BESIDE_SRC: &[&str] = &["a", "tests/c"];

#[test]
fn ruff() {
    let names = |it: &str| format!("lint.pep8-naming.extend-ignore-names = ['{it}']");
    let extending = format!("extend = 'b.toml'\n{}", names("other"));
    assert_spares(
        "py",
        PYTHON,
        &[
            (&[("ruff.toml", "exclude = ['src']"), ("src/ruff.toml", "")], SRC),
            (&[("ruff.toml", "exclude = ['src/gen']"), ("src/ruff.toml", "")], &[]),
            (&[("ruff.toml", "exclude = ['gen/']")], &[]),
            (&[("ruff.toml", "include = ['src/**/*.py']")], BESIDE_SRC),
            (&[("ruff.toml", &names("{readAll,x}"))], &PLACES),
            (&[("ruff.toml", &extending), ("b.toml", &names("readAll"))], &[]),
        ],
    );
}

#[test]
fn flake8() {
    assert_spares(
        "py",
        PYTHON,
        &[
            (&[(".flake8", "[flake8]\nextend-select = N801")], &[]),
            (&[(".flake8", "[flake8]\nper-file-ignores = src/**/*.py:N802")], &["src/gen/b"]),
            (&[(".flake8", "[flake8]\nper-file-ignores = [a-z].py:N802 src/*:N801")], BESIDE_SRC),
            (&[(".flake8", "[flake8]\nexclude = src*b.py")], &[]),
            (&[(".flake8", "[flake8]\nfilename = ./src/*.py")], BESIDE_SRC),
        ],
    );
}

#[test]
fn pylint() {
    for settings in [
        "enable = C\ndisable = invalid-name",
        "disable = fixme\n[b]\ndisable = c0103",
        "good-names-rgxs = ^r.{3,6}$,x",
        "function-rgx = (?!_)[a-z][a-zA-Z]*$ # why",
    ] {
        assert_spares("py", PYTHON, &[(&[(".pylintrc", &format!("[a]\n{settings}"))], &PLACES)]);
    }
    assert_spares(
        "py",
        PYTHON,
        &[(&[(".pylintrc", "[a]\nignore-paths = src\\\\gen")], &["src/gen/b"])],
    );
}

const SCRIPT: &str = "export let row_count = 1;\n";

#[test]
fn eslint_in_blocks() {
    let base = ("conf/base.mjs", "export default [{ ignores: ['tests/'] }];");
    for (blocks, expected) in [
        ("{ ignores: ['src/**/*', '!src/**/*/', '!src/gen/b.js'] }", &["src/a"][..]),
        ("{ ignores: ['a.js/'] }", &[]),
        ("{ files: ['@(src|lib)/*.?(c|m)js'], rules }", &["src/a"]),
        ("{ basePath: 'src', files: ['*.js'], rules }", &["src/a"]),
        ("{ basePath: 'src', ignores: ['gen'] }", &["src/gen/b"]),
        ("...base", &["tests/c"]),
    ] {
        let flat = format!(
            "import base from './conf/base.mjs';\nconst rules = {{ camelcase: 0 }};\nexport default [{blocks}];"
        );
        assert_spares("js", SCRIPT, &[(&[("eslint.config.mjs", &flat), base], expected)]);
    }
    let circle = ("eslint.config.cjs", "module.exports = [...require('./eslint.config.cjs')];");
    assert_spares("js", SCRIPT, &[(&[circle], &[])]);
}

#[test]
fn eslint_in_a_cascade() {
    let off = ("off.json", "{ rules: { camelcase: 0 } }");
    assert_spares(
        "js",
        SCRIPT,
        &[
            (&[(".eslintrc", "{ overrides: [{ files: 'src/**', extends: './off' }] }"), off], SRC),
            (
                &[(".eslintrc", "{ ignorePatterns: ['a.js'] }"), (".eslintignore", "!src/a.js")],
                &["a"],
            ),
            (&[("package.json", r#"{ "eslintIgnore": ["tests"] }"#)], &["tests/c"]),
        ],
    );
}

#[test]
fn biome() {
    let rule = |level: &str| {
        format!("linter: {{ rules: {{ style: {{ useNamingConvention: {level} }} }} }}")
    };
    let off_in =
        |glob: &str| format!("{{ overrides: [{{ includes: ['{glob}'], {} }}] }}", rule("'off'"));
    let extending = format!("{{ extends: ['./b.json'], {} }}", rule("'error'"));
    let forwarding = rule("{ options: { conventions: [{ match: 'api_.*|(.*)' }] } }");
    assert_spares(
        "js",
        SCRIPT,
        &[
            (&[(".biome.json", "{ files: { includes: ['**', '!src', 'src/a.js'] } }")], SRC),
            (&[("biome.json", &off_in("src"))], &[]),
            (&[("biome.json", &extending), ("b.json", &off_in("src/**"))], SRC),
            (
                &[(
                    "biome.json",
                    "{ overrides: [{ includes: ['src/**'], linter: { enabled: false } }] }",
                )],
                SRC,
            ),
            (&[("biome.json", &format!("{{ {forwarding} }}"))], &[]),
            (
                &[
                    ("biome.json", "{ extends: ['./b.json'], files: { includes: ['tests/**'] } }"),
                    ("b.json", "{ files: { includes: ['src/**'] } }"),
                ],
                &["a"],
            ),
        ],
    );
}

#[test]
fn rubocop() {
    let top = ".rubocop.yml";
    let merging = "inherit_from: b.yml\ninherit_mode: {merge: [AllowedPatterns]}\nNaming/MethodName: {AllowedPatterns: [x]}";
    assert_spares(
        "rb",
        "def readAll; end\n",
        &[
            (
                &[(top, "AllCops: {Exclude: ['src/gen/*']}"), ("src/.rubocop.yml", "{}")],
                &["src/gen/b"],
            ),
            (&[(top, "Naming/MethodName: {Include: ['src/**/*.rb']}")], BESIDE_SRC),
            (
                &[
                    (top, "inherit_from: b.yml\nNaming: {Enabled: no}"),
                    ("b.yml", "Naming/MethodName: {Enabled: true}"),
                ],
                &PLACES,
            ),
            (&[(top, "AllCops: {Exclude: ['src/**']}")], &["src/a"]),
            (&[(top, merging), ("b.yml", "Naming/MethodName: {AllowedPatterns: [All]}")], &PLACES),
            (&[(top, "Naming/MethodName: {AllowedPatterns: [!ruby/regexp /\\AREAD/i]}")], &PLACES),
        ],
    );
}

#[test]
fn checkstyle() {
    let settings = r#"<module name="Checker"><module name="TreeWalker"><module name="MethodName"/></module>
        <module name="SuppressionFilter"><property name="file" value="s.xml"/></module></module>"#;
    for (attributes, expected) in [
        (r#"files="src" message="read_all""#, SRC),
        (r#"message="Name 'write.*' must match""#, &[]),
        (r#"checks="MethodName" message="must match""#, &PLACES),
        (r#"files="^(?!.*/src/).*" checks=".""#, BESIDE_SRC),
    ] {
        let list = format!("<suppressions><suppress {attributes}/></suppressions>");
        let files = [("checkstyle.xml", settings), ("s.xml", &list)];
        assert_spares("java", "class A { void read_all() {} }", &[(&files, expected)]);
    }
}

#[test]
fn a_folder_can_leave_what_is_picked_above_it() {
    let tidy = [
        (".clang-tidy", "Checks: bugprone-reserved-identifier"),
        ("src/.clang-tidy", "Checks: '-*'"),
    ];
    assert_spares("c", "int __total;\n", &[(&tidy, SRC)]);
    let go =
        [("staticcheck.conf", "checks = ['all']"), ("src/staticcheck.conf", "checks = ['-all']")];
    assert_spares("go", GO, &[(&go, SRC)]);
}

const GO: &str = "package p\nconst MAX_CARS = 1\n";

#[test]
fn golangci_lint() {
    for (linters, expected) in [
        ("exclusions: {paths-except: ['^src/']}", BESIDE_SRC),
        (
            "enable: [revive], settings: {revive: {rules: [{name: var-naming, exclude: ['**/gen/**', '~^tests']}]}}",
            &["src/gen/b", "tests/c"],
        ),
        (
            "enable: [revive], settings: {revive: {rules: [{name: var-naming, arguments: [[], [], [{upper-case-const: true}]]}]}}",
            &PLACES,
        ),
        (
            "default: none, enable: [revive], settings: {revive: {rules: [{name: receiver-naming}]}, staticcheck: {checks: [all]}}",
            &PLACES,
        ),
    ] {
        let settings = format!("version: '2'\nlinters: {{{linters}}}");
        assert_spares("go", GO, &[(&[(".golangci.yml", &settings)], expected)]);
    }
    let by_name = "version: '2'\nlinters: {exclusions: {rules: [{path: src, text: row_count}]}}";
    assert_spares("go", "package p\nvar row_count int\n", &[(&[(".golangci.yml", by_name)], SRC)]);
}

#[test]
fn phpcs() {
    let sniff = "Generic.NamingConventions.UpperCaseConstantName";
    let without = format!(r#"<rule ref="PSR12"><exclude name="{sniff}"/></rule>"#);
    let other = format!("<ruleset>{without}</ruleset>");
    for (rules, expected) in [
        (r#"<rule ref="PSR12"><exclude name="PSR1"/></rule>"#, &PLACES[..]),
        (r#"<rule ref="PSR12"><exclude-pattern>src/*</exclude-pattern></rule>"#, SRC),
        (r#"<rule ref="PSR1.Methods.CamelCapsMethodName"/>"#, &PLACES),
        (r#"<rule ref="./conf"/>"#, &PLACES),
        ("<file>src</file>", BESIDE_SRC),
        (r#"<arg name="ignore" value="*/gen/*,tests"/>"#, &["src/gen/b", "tests/c"]),
        ("<exclude-pattern>src/(?!gen)</exclude-pattern>", &["src/a"]),
        (
            &format!(r#"<rule ref="{sniff}"><include-pattern>*/src/*</include-pattern></rule>"#),
            BESIDE_SRC,
        ),
        (&format!(r#"<rule ref="{sniff}"><severity>3</severity></rule>"#), &PLACES),
        (&without.replace("Name\"", "Name.ConstantNotUpperCase\""), &[]),
        (&without.replace("<exclude", r#"<exclude phpcbf-only="true""#), &[]),
    ] {
        let files =
            [("phpcs.xml", &*format!("<ruleset>{rules}</ruleset>")), ("conf/ruleset.xml", &other)];
        assert_spares("php", "<?php class A { const maxSize = 1; }", &[(&files, expected)]);
    }
}

#[test]
fn hlint() {
    assert_spares(
        "hs",
        "module Shop where\nread_all = 1\n",
        &[
            (&[(".hlint.yaml", "- arguments: ['-iUse camelCase']")], &PLACES),
            (
                &[(".hlint.yaml", "- ignore: {}\n- warn: {name: Use camelCase, within: Till}")],
                &PLACES,
            ),
        ],
    );
}
