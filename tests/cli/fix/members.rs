//! What cannot be seen from outside its file.

use super::{assert_fixes, assert_refuses};
use crate::support::Project;

#[test]
fn renames_private_methods_and_static_fields() {
    assert_fixes(
        "A.java",
        "class A implements Runnable {
    private static int «row_count→rowCount»;
    private static final int «maxRows→MAX_ROWS» = 2;
    private int kept_field;
    private int «add_up→addUp»() { return A.«row_count→rowCount» + «maxRows→MAX_ROWS»; }
    private int «add_up→addUp»(int more) { return this.«add_up→addUp»() + more; }
    public void run() { each(this::«add_up→addUp»); }
}
",
    );
    assert_fixes(
        "A.cs",
        "class A {
    private static int «row_count→rowCount»;
    private int kept_field;
    int «add_up→AddUp»() => A.«row_count→rowCount» + 1;
    public void Run() { Each(«add_up→AddUp»); this.«add_up→AddUp»(); }
}
",
    );
}

#[test]
fn keeps_a_member_that_something_else_may_know() {
    assert_refuses(
        "A.java",
        "add_up",
        &[
            "class A extends B { private void add_up() {} }",
            "class A { @Inject private void add_up() {} }",
            "@Managed class A { private void add_up() {} }",
            "class A { private void add_up() { find(\"add_up\"); } }",
            "class A { private void add_up() { other.add_up(); } }",
            "class A { private void add_up() { addUp(); } }",
            "class A { private void add_up() { new B() { void f() { add_up(); } }; } }",
        ],
    );
    assert_refuses(
        "A.cs",
        "add_up",
        &[
            "partial class A { void add_up() { } }",
            "class A : MonoBehaviour { void add_up() { } }",
            "class A { void add_up() { Log(nameof(add_up)); } }",
            "class A { void add_up() { Log(nameof(A.add_up)); } }",
        ],
    );
}

#[test]
fn keeps_a_member_that_another_file_spells() {
    let code = "class A implements B { private void add_up() {} }";
    for other in [
        ("T.java", "class T { Object m = A.class.getDeclaredMethod(\"add_up\"); }"),
        ("beans.xml", "<bean init-method='add_up'/>"),
        ("B.java", "interface B { default void addUp() {} }"),
    ] {
        let project = Project::new(&[("A.java", code), other]);
        project.run(&["--fix"]);
        assert_eq!(project.read("A.java"), code, "{other:?}");
    }
}

#[test]
fn renames_hash_members_and_what_a_module_keeps_to_itself() {
    assert_fixes(
        "a.ts",
        "import { a as «my_alias→myAlias», kept_import } from 'b';
const «max_rows→maxRows» = «my_alias→myAlias»;
type «row_kind→RowKind» = 1;
function «add_up→addUp»(): «row_kind→RowKind» { return «max_rows→maxRows»; }
export const kept_export = { «max_rows→max_rows: maxRows», total: «add_up→addUp»() };
export function kept_function() { const «in_side→inSide» = 1; }
const listed_export = 1;
export { listed_export };
export class A {
  #«user_id→userId» = 0;
  kept_field = 1;
  set(userId: number) { this.#«user_id→userId» = userId; return #«user_id→userId» in this; }
}
",
    );
    assert_refuses(
        "a.js",
        "max_rows",
        &[
            "const max_rows = 1;",
            "const max_rows = 1; if (typeof module !== 'undefined') module.exports = 1;",
            "const max_rows = 1; export const a = get('max_rows');",
            "const max_rows = 1; export const a = () => eval(b);",
            "export class A { @tracked #max_rows = 1; }",
        ],
    );
}
