//! Random programs of nested closures, with few names between them. A model of each language's
//! scopes, which shares no code with the resolvers, says what every name stands for.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::Project;

/// The first two have different suggestions. Each of the others clashes with one of them.
const NAMES: [&str; 5] = ["fooBar", "bazQux", "foo_bar", "baz_qux", "fooBAR"];
const SNAKE: &str = "[[convention]]\nkind = 'variable'\ncase = 'snake'";

#[derive(Clone, Debug)]
enum Line {
    Open,
    Close,
    Declare(String),
    Use(String),
}

#[derive(Clone, Copy, PartialEq)]
enum Rule {
    /// A declaration holds from its line on, and hides any other.
    Shadows,
    /// The same, but a second one in a scope is an assignment.
    Reuses,
    /// A declaration holds in all of its scope, and a second one is an assignment.
    Hoists,
    /// A declaration holds in all of its scope, and a second one is an error.
    HoistsOnce,
    /// A declaration holds from its line on, and to hide another is an error.
    Excludes,
}

struct Language {
    path: &'static str,
    rule: Rule,
    /// The first line of the file, and its last.
    frame: [&'static str; 2],
    /// The four kinds of line. `@` stands for the name.
    lines: [&'static str; 4],
}

const LANGUAGES: [Language; 6] = [
    Language {
        path: "a.rs",
        rule: Rule::Shadows,
        frame: ["fn f() {", "}"],
        lines: ["run(|| {", "});", "let @ = 0;", "print!(\"{@}\");"],
    },
    Language {
        path: "a.go",
        rule: Rule::Reuses,
        frame: ["package a; func f() {", "}"],
        lines: ["run(func() {", "})", "@, _ := next()", "run(@)"],
    },
    Language {
        path: "a.py",
        rule: Rule::Hoists,
        frame: ["def f():", " pass"],
        lines: ["def g():", "pass", "@ = 0", "run(f'{@}')"],
    },
    Language {
        path: "a.js",
        rule: Rule::Hoists,
        frame: ["function f() {", "}"],
        lines: ["run(() => {", "});", "{ var @ = 0; }", "run(`${@}`);"],
    },
    Language {
        path: "b.ts",
        rule: Rule::HoistsOnce,
        frame: ["function f() {", "}"],
        lines: ["{", "}", "let @ = 0;", "run(@);"],
    },
    Language {
        path: "A.java",
        rule: Rule::Excludes,
        frame: ["class A { void f() {", "} }"],
        lines: ["run(() -> {", "});", "int @ = 0;", "run(@);"],
    },
];

impl Line {
    fn name(&self) -> Option<&str> {
        match self {
            Self::Declare(name) | Self::Use(name) => Some(name),
            Self::Open | Self::Close => None,
        }
    }
}

impl Language {
    fn template(&self, line: &Line) -> &'static str {
        self.lines[match line {
            Line::Open => 0,
            Line::Close => 1,
            Line::Declare(_) => 2,
            Line::Use(_) => 3,
        }]
    }

    fn write(&self, program: &[Line]) -> String {
        let lines = program.iter().zip(scopes(program)).map(|(line, around)| {
            let code = self.template(line).replace('@', line.name().unwrap_or_default());
            format!("{}{code}\n", " ".repeat(around.len()))
        });
        format!("{}\n{}{}\n", self.frame[0], lines.collect::<String>(), self.frame[1])
    }

    /// `program`, with the names that `text` has in its places.
    fn read(&self, program: &[Line], text: &str) -> Vec<Line> {
        let read = |(line, code): (&Line, &str)| {
            let Some((before, after)) = self.template(line).split_once('@') else {
                return line.clone();
            };
            let name = code.trim().strip_prefix(before).unwrap().strip_suffix(after).unwrap();
            let like = if matches!(line, Line::Use(_)) { Line::Use } else { Line::Declare };
            like(name.to_owned())
        };
        program.iter().zip(text.lines().skip(1)).map(read).collect()
    }

    /// For each line the line that declares its name, or else the first line that is an error.
    fn resolve(&self, program: &[Line]) -> Result<Vec<Option<usize>>, usize> {
        let scopes = scopes(program);
        let hoists = matches!(self.rule, Rule::Hoists | Rule::HoistsOnce);
        let resolve = |at: usize| {
            let visible = (0..program.len()).filter(|&it| {
                matches!(&program[it], Line::Declare(name) if program[at].name() == Some(name))
                    && scopes[at].starts_with(&scopes[it])
                    && (hoists || it <= at)
            });
            let depth = visible.clone().map(|it| scopes[it].len()).max();
            let mut nearest = visible.clone().filter(|&it| Some(scopes[it].len()) == depth);
            let found =
                if self.rule == Rule::Shadows { nearest.next_back() } else { nearest.next() };
            let is_error = matches!(program[at], Line::Declare(_))
                && match self.rule {
                    Rule::HoistsOnce => found != Some(at),
                    Rule::Excludes => visible.count() > 1,
                    _ => false,
                };
            if is_error { Err(at) } else { Ok(found) }
        };
        (0..program.len()).map(resolve).collect()
    }

    /// With a use in place of each declaration that the language forbids.
    fn legal(&self, program: &[Line]) -> Vec<Line> {
        let mut program = program.to_vec();
        while let Err(at) = self.resolve(&program) {
            program[at] = Line::Use(program[at].name().unwrap().to_owned());
        }
        program
    }
}

/// For each line the scopes around it, outermost first, each as the line that opens it.
fn scopes(program: &[Line]) -> Vec<Vec<usize>> {
    let mut open = vec![usize::MAX];
    let step = |(index, line): (usize, &Line)| {
        let around = open.clone();
        match line {
            Line::Open => open.push(index),
            Line::Close => open.truncate(open.len() - 1),
            Line::Declare(_) | Line::Use(_) => {}
        }
        around
    };
    program.iter().enumerate().map(step).collect()
}

fn programs(names: &'static [&'static str]) -> impl Strategy<Value = Vec<Line>> {
    let name = || prop::sample::select(names).prop_map(str::to_owned);
    let line = prop_oneof![name().prop_map(Line::Declare), name().prop_map(Line::Use)];
    let statement = line.prop_map(|line| vec![line]).prop_recursive(4, 24, 4, |inner| {
        prop::collection::vec(inner, 1..5)
            .prop_map(|body| [vec![Line::Open], body.concat(), vec![Line::Close]].concat())
    });
    prop::collection::vec(statement, 1..6).prop_map(|body| body.concat())
}

/// Fixes `program` in every language, asserts that each name stands for what it did, and returns
/// the results.
fn fixed(program: &[Line]) -> Vec<Vec<Line>> {
    let project = Project::new(&[("lint.toml", SNAKE)]);
    LANGUAGES.iter().for_each(|it| project.write(it.path, it.write(&it.legal(program))));
    let run = project.run(&["--fix"]);
    assert!(run.code < 2, "{}", run.stderr);
    assert_eq!(project.run(&["--diff"]).stdout, "");
    let check = |language: &Language| {
        let (before, text) = (language.legal(program), project.read(language.path));
        let (after, meaning) = (language.read(&before, &text), language.resolve(&before));
        assert_eq!(language.resolve(&after), meaning, "{text}");
        for (at, _) in meaning.unwrap().iter().enumerate().filter(|(_, it)| it.is_none()) {
            assert_eq!(after[at].name(), before[at].name(), "{text}");
        }
        after
    };
    LANGUAGES.iter().map(check).collect()
}

proptest! {
    #![proptest_config(Config {
        cases: 24,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn names_that_may_clash_keep_their_meaning(program in programs(&NAMES)) {
        fixed(&program);
    }

    #[test]
    fn names_that_only_shadow_their_like_are_all_fixed(program in programs(&NAMES[..2])) {
        for line in fixed(&program).concat() {
            prop_assert!(!matches!(line, Line::Declare(name) if name.contains(char::is_uppercase)));
        }
    }
}
