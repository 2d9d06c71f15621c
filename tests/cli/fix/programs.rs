//! Generates small programs, fixes them, and has each language's own toolchain show that they print
//! what they did. `.ci/run` installs the toolchains.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::SNAKE;
use crate::support::{Project, Run};

const NAMES: [&str; 6] = ["fooBar", "foo_bar", "fooBAR", "bazQux", "baz_qux", "oneMore"];
const FUNCTIONS: usize = 120;

/// In its forms `@` stands for a name, and `#` for a number that occurs once.
struct Language {
    path: &'static str,
    /// A shell command that builds and runs it.
    run: &'static str,
    head: &'static str,
    function: [&'static str; 2],
    /// The program's end, with `%` for a `call` of each function.
    main: &'static str,
    call: &'static str,
    /// Ways to open and close a scope.
    scopes: &'static [[&'static str; 2]],
    declare: &'static [&'static str],
    show: &'static [&'static str],
    reuse: Reuse,
}

/// Where a name may be declared again.
enum Reuse {
    InAnyOtherScope,
    OnceOutOfSight,
    /// Not even after a scope within that had it.
    InScopesApart,
}

const SCRIPT: Language = Language {
    path: "a.js",
    run: "node a.js",
    head: "const baz_qux = 'outer';",
    function: ["function f#() {", "}"],
    main: "%",
    call: "try { f#(); } catch (error) { console.log(error.name); }",
    scopes: &[["{", "}"], ["(() => {", "})();"], ["for (const _ of [1]) {", "}"]],
    declare: &[
        "let @ = #;",
        "const { a: @ } = { a: # };",
        "const [@] = [#];",
        "const @ = () => #;",
    ],
    show: &[
        "console.log(`${@}`, baz_qux);",
        "console.log({ @ });",
        "console.log(new (class { held = @; constructor() {} })().held);",
    ],
    reuse: Reuse::InAnyOtherScope,
};

const C: Language = Language {
    path: "a.c",
    run: "cc -w a.c && ./a.out",
    head: "#include <stdio.h>\n#define SHOW_ONE printf(\"%d\\n\", oneMore)\n\
        int baz_qux = -1, oneMore = -2; struct s { int fooBar, foo_bar; };",
    function: ["void f#(void) {", "}"],
    main: "int main(void) { % }",
    call: "f#();",
    scopes: &[["{", "}"], ["do {", "} while (0);"], ["if (1) {", "}"]],
    declare: &["int @ = #;", "const int a# = 0, @ = #;"],
    show: &[
        "printf(\"%d %d\\n\", @, baz_qux);",
        "{ struct s a = { .fooBar = @ }; printf(\"%d\\n\", a.fooBar); }",
        "SHOW_ONE;",
    ],
    reuse: Reuse::InAnyOtherScope,
};

const LANGUAGES: [Language; 11] = [
    Language { path: "a.ts", run: "tsc --target es2020 --noCheck a.ts && node a.js", ..SCRIPT },
    SCRIPT,
    Language {
        path: "a.py",
        run: "python3 a.py",
        head: "baz_qux = 9",
        function: ["def f#():", "pass"],
        main: "%",
        call: "try: f#()\nexcept NameError: print('unbound')",
        scopes: &[["def g#():", "g#()"], ["if True:", "pass"], ["class C#:", "pass"]],
        declare: &["@ = #", "(@ := #)", "for @ in [#]: pass", "_, @ = 0, #"],
        show: &[
            "print(f'{@:>{@}}', baz_qux)",
            "print([@ + 1 for @ in [@]])",
            "print((lambda: @)(), dict(@=@))",
        ],
        reuse: Reuse::InAnyOtherScope,
    },
    Language {
        path: "a.rs",
        run: "rustc -Awarnings --edition 2021 a.rs && ./a",
        head: "#[derive(Debug)] struct S { fooBar: usize, foo_bar: usize }",
        function: ["fn f#() {", "}"],
        main: "fn main() { % }",
        call: "f#();",
        scopes: &[["{", "}"], ["(|| {", "})();"], ["for _ in 0..1 {", "}"]],
        declare: &[
            "let @ = #usize;",
            "let Some(@) = Some(#usize) else { panic!() };",
            "let (mut @, _) = (#usize, 0);",
        ],
        show: &[
            "println!(\"{@} {0:}>@$}\", 1);",
            "println!(\"{:?}\", S { fooBar: @, foo_bar: 0 });",
            "println!(\"{foo_bar}\", foo_bar = @);",
        ],
        reuse: Reuse::InAnyOtherScope,
    },
    Language {
        path: "a.go",
        run: "go run a.go",
        head: "package main\nimport \"fmt\"\ntype S struct{ fooBar, foo_bar int }\nvar baz_qux = -1",
        function: ["func f#() {", "}"],
        main: "func main() { % }",
        call: "f#();",
        scopes: &[["{", "}"], ["func() {", "}()"], ["if true {", "}"]],
        declare: &["@ := #; _ = @", "var @ = #; _ = @", "_, @ := 0, #; _ = @"],
        show: &[
            "fmt.Println(@, baz_qux)",
            "fmt.Println(S{fooBar: @})",
            "fmt.Println(map[int]int{@: 1})",
        ],
        reuse: Reuse::InAnyOtherScope,
    },
    Language {
        path: "A.java",
        run: "java A.java",
        head: "public class A { static int baz_qux = -1; static class B { int foo_bar = -2; }",
        function: ["static void f#() {", "}"],
        main: "public static void main(String[] all) { % } }",
        call: "f#();",
        scopes: &[
            ["{", "}"],
            ["((Runnable) () -> {", "}).run();"],
            ["new B() { void go() {", "} }.go();"],
        ],
        declare: &["int @ = #;", "final var @ = #;"],
        show: &["System.out.println(@ + \" \" + baz_qux);"],
        reuse: Reuse::OnceOutOfSight,
    },
    C,
    Language {
        path: "a.cpp",
        run: "c++ -w a.cpp && ./a.out",
        scopes: &[["{", "}"], ["[&] {", "}();"], ["for (int b# : \"\") {", "}"]],
        ..C
    },
    Language {
        path: "A.cs",
        run: "mcs -warn:0 A.cs && mono A.exe",
        head: "using System; class A { public static int baz_qux = -1; class B { public int fooBar; }",
        function: ["public static void F#() {", "}"],
        main: "static void Main() { % } }",
        call: "F#();",
        scopes: &[["{", "}"], ["((Action) (() => {", "}))();"], ["if (true) {", "}"]],
        declare: &["int @ = #;", "var @ = #;"],
        show: &[
            "Console.WriteLine($\"{@} {A.baz_qux}\");",
            "Console.WriteLine(new B { fooBar = @ }.fooBar);",
            "Console.WriteLine(new { @ });",
        ],
        reuse: Reuse::InScopesApart,
    },
    Language {
        path: "a.rb",
        run: "ruby -W0 a.rb",
        head: "def baz_qux() = 'outer'",
        function: ["def f#", "end"],
        main: "%",
        call: "f#",
        scopes: &[["1.times do", "end"], ["-> {", "}.()"], ["if true", "end"]],
        declare: &["@ = #", "_, @ = 0, #", "@ ||= #"],
        show: &["p [@, baz_qux]", "p({ fooBar: @ })", "p({ @: })"],
        reuse: Reuse::InAnyOtherScope,
    },
    Language {
        path: "a.php",
        run: "php a.php",
        head: "<?php class A { static $fooBar = -1; }",
        function: ["function f#() {", "}"],
        main: "%",
        call: "f#();",
        scopes: &[["if (true) {", "}"], ["foreach ([1] as $b#) {", "}"]],
        declare: &["$@ = #;", "[$@] = [#];"],
        show: &[
            "echo \"$@ {$@}\\n\", A::$fooBar;",
            "echo (fn() => $@)();",
            "print_r(compact('@'));",
        ],
        reuse: Reuse::InAnyOtherScope,
    },
];

impl Language {
    /// Each step is what to do, to which name, and in which of its forms.
    fn body(&self, steps: &[(u8, usize, usize)], lines: &mut Vec<String>) {
        let mut open = vec![(Vec::new(), String::new())];
        let mut declared = Vec::new();
        for &(step, name, form) in steps {
            let (name, number, depth) = (NAMES[name], lines.len().to_string(), open.len());
            let fill = |text: &str| text.replace('@', name).replace('#', &number);
            let is_visible = open.iter().any(|(names, _)| names.contains(&name));
            let is_within = declared.iter().any(|&(level, it)| level > depth && it == name);
            let is_free = match self.reuse {
                Reuse::InAnyOtherScope => !open[depth - 1].0.contains(&name),
                Reuse::OnceOutOfSight => !is_visible,
                Reuse::InScopesApart => !is_visible && !is_within,
            };
            let indent = " ".repeat(depth);
            match step {
                0 => {
                    let [start, end] = self.scopes[form % self.scopes.len()].map(fill);
                    lines.push(format!("{indent}{start}"));
                    open.push((Vec::new(), format!("{indent} {}\n{indent}{end}", self.filler())));
                }
                1 if depth > 1 => lines.extend(open.pop().map(|(_, end)| end)),
                2..5 if is_free => {
                    lines.push(indent + &fill(self.declare[form % self.declare.len()]));
                    open[depth - 1].0.push(name);
                    declared.push((depth, name));
                }
                _ if is_visible => lines.push(indent + &fill(self.show[form % self.show.len()])),
                _ => {}
            }
        }
        lines.extend(open.into_iter().rev().map(|(_, end)| end));
    }

    /// A statement that does nothing.
    fn filler(&self) -> &str {
        if self.function[1] == "pass" { "pass" } else { "" }
    }

    fn program(&self, functions: &[Vec<(u8, usize, usize)>]) -> String {
        let (mut lines, mut calls) = (vec![self.head.to_owned()], String::new());
        for (index, steps) in functions.iter().enumerate() {
            lines.push(self.function[0].replace('#', &index.to_string()));
            self.body(steps, &mut lines);
            lines.push(format!(" {}", self.function[1]));
            calls += &(self.call.replace('#', &index.to_string()) + "\n");
        }
        lines.join("\n") + "\n" + &self.main.replace('%', &calls)
    }

    fn output(&self, project: &Project) -> String {
        let mut shell = project.program("sh");
        let toolchains = ["RUSTUP_HOME", "RUSTUP_TOOLCHAIN", "GOROOT"];
        shell.envs(toolchains.iter().filter_map(|it| Some((it, std::env::var_os(it)?))));
        let run = Run::of(shell.env("CGO_ENABLED", "0").args(["-c", self.run]), b"");
        assert_eq!(run.code, 0, "{}: {}{}", self.path, run.stdout, run.stderr);
        run.stdout
    }
}

#[test]
#[ignore = "needs the toolchain of each language"]
fn fixed_programs_print_what_they_did() {
    let steps = prop::collection::vec((0..9_u8, 0..NAMES.len(), 0..12_usize), 4..20);
    let functions = prop::collection::vec(steps, FUNCTIONS);
    let functions = functions.new_tree(&mut TestRunner::deterministic()).unwrap().current();
    for language in &LANGUAGES {
        let program = language.program(&functions);
        let project = Project::new(&[("lint.toml", SNAKE), (language.path, &program)]);
        let before = language.output(&project);
        project.run(&["--fix", language.path]);
        let fixed = project.read(language.path);
        let changed = program.lines().zip(fixed.lines()).filter(|(old, new)| old != new).count();
        assert!(changed > FUNCTIONS / 4, "{}: only {changed} lines changed", language.path);
        let after = language.output(&project);
        let difference = before.lines().zip(after.lines()).find(|(old, new)| old != new);
        assert!(after == before, "{}: {difference:?}", language.path);
    }
}
