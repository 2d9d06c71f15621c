//! The limits of the JavaScript and TypeScript front end, whose parser has none of its own.

use crate::support::Project;

/// Each is an opener, what stands innermost, and a closer.
const NESTS: [[&str; 3]; 14] = [
    ["[", "", "]"],
    ["`${", "1", "}`"],
    ["<a>it's, ", "", "</a>"],
    ["<a b={", "1", "}/>"],
    ["a => ", "1", ""],
    ["- ", "1", ""],
    ["typeof\n", "a", ""],
    ["a ? b :\n", "c", ""],
    ["a | ", "b", ""],
    ["", "a", ".b()"],
    ["if (a) b;\nelse ", "c", ""],
    ["for await (a of b)\n", "c", ""],
    ["function f() {", "", "}"],
    ["a as A<B, ", "C", ">"],
];

fn nested([opener, inner, closer]: [&str; 3], depth: usize) -> String {
    // The blank lines keep it from counting as minified.
    let (openers, closers) = (opener.repeat(depth), closer.repeat(depth));
    format!("let bad_name;{}{openers}{inner}{closers}", "\n".repeat(depth))
}

#[test]
fn every_kind_of_nesting_is_refused_past_the_limit() {
    for nest in NESTS {
        let run = Project::new(&[("a.tsx", &nested(nest, 200_000))]).run(&[]);
        assert!(run.stderr.contains("a.tsx: the code is nested deeper"), "{nest:?}");
    }
}

#[test]
fn every_kind_of_nesting_is_checked_within_it() {
    for nest in NESTS {
        let project = Project::new(&[("a.tsx", &nested(nest, 300))]);
        assert_eq!(project.findings(&[]), ["a.tsx:1 naming/variable-case bad_name"], "{nest:?}");
    }
}

#[test]
fn code_that_doubles_the_work_at_each_level_is_refused() {
    for nest in [
        ["a<{[", "1", "]: 1}"],
        ["a as ({b = ", "1", "})"],
        ["a<<T, U>(b = ", "1", ")"],
        ["1 as infer a extends (", "b", ") ? c : d"],
    ] {
        Project::new(&[("a.ts", &nested(nest, 60))]).run(&[]).assert_error(&["was cut off"]);
    }
}

#[test]
fn no_rare_space_hides_such_code() {
    for space in ["\u{b}", "\u{c}", "\u{a0}", "\u{feff}", "\u{2028}", "// a\u{2029}"] {
        for opener in [format!("a as ({space}{{b = "), format!("a as{space}({{b = ")] {
            let code = nested([&opener, "1", "}) => 1"], 60);
            Project::new(&[("a.ts", &code)]).run(&[]).assert_error(&["was cut off"]);
        }
    }
}

#[test]
fn long_flat_code_is_not_taken_for_deep() {
    for [start, item, end] in [
        ["", "a = b(c)\n", ""],
        ["", "if (a < b) c; else d;\n", ""],
        ["enum A {", "B = 1 << 2,\n", "}"],
        ["switch (a) {", "case 1:\n", "}"],
        ["type A = ", "| 'a'\n", ""],
        ["<svg>", "<path d=\"(\" />(\n", "</svg>"],
        ["[", "'(', /[/(]/, `(`, // (\n", "]"],
    ] {
        let code = format!("let bad_name;\n{start}{}{end}", item.repeat(30_000));
        assert_eq!(Project::new(&[("a.tsx", &code)]).findings(&[]).len(), 1, "{item}");
    }
}
