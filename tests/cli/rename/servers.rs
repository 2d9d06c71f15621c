//! Real servers, which `.ci/run` installs.

use crate::support::Project;

/// Each text holds `«»` where the name must change.
fn assert_renames(old: &str, new: &str, files: &[(&str, &str)]) {
    let project = Project::new(&[]);
    files.iter().for_each(|(path, text)| project.write(path, text.replace("«»", old)));
    let project = project.committed();
    let run = project.run(&["rename"]);
    assert_eq!(run.code, 0, "{}", run.stderr);
    for (path, text) in files {
        assert_eq!(project.read(path), text.replace("«»", new), "{}", run.stderr);
    }
}

#[test]
#[ignore = "needs Pyright"]
fn pyright_renames_a_method_and_its_override() {
    let heir = "from a import A\n\nclass B(A):\n    def «»(self): ...\n\nprint('é😀', B().«»())\n";
    let files = [("a.py", "class A:\n    def «»(self): ...\n"), ("b.py", heir)];
    assert_renames("readAll", "read_all", &files);
}

#[test]
#[ignore = "needs typescript-language-server"]
fn typescript_renames_through_an_export_list() {
    let files = [
        ("tsconfig.json", "{}"),
        ("a.ts", "export function «»() {}\n"),
        ("b.ts", "export { «» } from './a';\n"),
        ("c.ts", "import { «» } from './b';\r\n«»();\r\n"),
    ];
    assert_renames("read_all", "readAll", &files);
}

#[test]
#[ignore = "needs clangd"]
fn clangd_renames_a_function_with_its_prototype() {
    let files = [
        ("lint.toml", "[[convention]]\nkind = 'function'\ncase = 'snake'"),
        ("a.h", "#pragma once\nint «»(void);\n"),
        ("a.c", "#include \"a.h\"\nint «»(void) { return 1; }\n"),
        ("b.c", "#include \"a.h\"\nint main(void) { return «»(); }\n"),
    ];
    assert_renames("readAll", "read_all", &files);
}
