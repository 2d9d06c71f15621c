use super::{SNAKE, assert_fixes_with, assert_refuses_with};
use crate::support::Project;

#[test]
fn renames_locals_and_parameters() {
    assert_fixes_with(
        SNAKE,
        "a.c",
        "#define TWICE(rowCount) (2 * (rowCount))
int total(struct page *«onePage→one_page») {
    int «rowCount→row_count» = TWICE(«onePage→one_page»->rowCount);
    struct page copy = { .rowCount = TWICE(«rowCount→row_count») };
    for (int «atRow→at_row» = 0; «atRow→at_row» < 2; «atRow→at_row»++) puts(\"rowCount\");
    return «rowCount→row_count»;
}
",
    );
}

#[test]
fn renames_template_parameters_and_captures() {
    assert_fixes_with(
        &format!("{SNAKE}\n[[convention]]\nkind = 'type-parameter'\ncase = 'Pascal'"),
        "a.cpp",
        "template <typename «item_type→ItemType»>
typename «item_type→ItemType»::size count(«item_type→ItemType» all) {
    auto «rowCount→row_count» = all.rowCount;
    return [«rowCount→row_count»] { return «rowCount→row_count»; }();
}
",
    );
}

#[test]
fn keeps_a_name_that_a_macro_or_a_member_may_have() {
    assert_refuses_with(
        SNAKE,
        "a.cpp",
        "rowCount",
        &[
            "#define FAIL return rowCount\nint f() { int rowCount = 1; FAIL; }\n",
            "#define row_count 3\nint f() { int rowCount = 1; return rowCount; }\n",
            "#define Q(a) #a\n#define show(a) puts(Q(a))\nvoid f() { int rowCount = 1; show(rowCount); }\n",
            "void f() { int rowCount = 1; UNSEEN_MACRO(rowCount); }\n",
            "void f() {\n  int rowCount = 1;\n#pragma omp parallel private(rowCount)\n  g();\n}\n",
            "void f() {\n  int rowCount = 1;\n#include \"body.inc\"\n}\n",
            "void f() {\n#if A\n  int rowCount = 1;\n#endif\n  g(rowCount);\n}\n",
            "void A::f() { { int rowCount = 1; } g(rowCount); }\n",
            "void A::f() { for (auto rowCount : rowCount) g(); }\n",
            "void A::f() { int rowCount = row_count; }\n",
        ],
    );
}

#[test]
fn reads_the_macros_of_the_projects_headers() {
    let code = "int f(void) { int rowCount = 1; fail(); }\n";
    let header = "#pragma once\n#define fail() \\\n  return rowCount\n";
    let project = Project::new(&[("lint.toml", SNAKE), ("a.c", code), ("lib/b.h", header)]);
    project.run(&["--fix"]);
    assert_eq!(project.read("a.c"), code);
}
