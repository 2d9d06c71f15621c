//! What is renamed in Java, and what is refused.

use super::{assert_fixes, assert_refuses};

#[test]
fn renames_locals_parameters_and_tags_but_not_members() {
    assert_fixes(
        "A.java",
        r"
class A {
    int user_id;

    /**
     * @param <«item→Item»> what it holds
     * @param «user_id→userId» who
     */
    <«item→Item»> void set(int «user_id→userId», «item→Item»... «all_items→allItems») {
        this.user_id = «user_id→userId»;
        for («item→Item» «an_item→anItem» : «all_items→allItems») user_id(«an_item→anItem»::user_id);
        try (var «in_file→inFile» = open()) {
            run(«a_line→aLine» -> «a_line→aLine» + «in_file→inFile».read(«user_id→userId»));
        } catch (Exception «an_error→anError») {
            use(«an_error→anError», in_file);
        }
    }

    int get() { return user_id; }
}
",
    );
}

#[test]
fn follows_a_pattern_where_it_has_matched() {
    assert_fixes(
        "A.java",
        r"
class A {
    void f(Object o) {
        if (o instanceof String «a_text→aText» && «a_text→aText».isEmpty()) use(«a_text→aText»);
        else use(a_text);
        if (!(o instanceof Long «a_long→aLong»)) { throw fault(a_long); }
        use(«a_long→aLong»);
    }
}
",
    );
}

#[test]
fn refuses_what_would_change_or_break() {
    for member in [
        "int userId; void f(int user_id) { userId = user_id; }",
        "void f(int userId) { run(() -> { int user_id; }); }",
        "void f(int user_id) { run(userId -> 1); }",
        "void f(int user_id) { new Base() { int g() { return user_id; } }; }",
        "void f(int user_id) { class B extends Base { int id = user_id; } }",
        "void f(int user_id) { use((Runnable & Serializable) () -> use(user_id)); }",
        "void f() { final int user_id = 1; switch (kind) { case user_id: } }",
        "void f(Object o) { if (!(o instanceof B user_id)) { stop(); } use(user_id); }",
        "void f(@Argument int user_id) {}",
        "@GetMapping void f(int user_id) {}",
        "record R(int user_id) { R(int user_id) { this.user_id = user_id; } }",
        "record R(int userId) { R { int user_id; } }",
        "void f(int user_id) {}\n\nvoid g( {",
    ] {
        assert_refuses("A.java", "user_id", &[&format!("class A {{\n{member}\n}}\n")]);
    }
}

#[test]
fn an_inherited_type_may_hide_a_type_parameter() {
    let texts = [
        "class A<entry> { class B extends HashMap { entry last; } }",
        "class A<entry> { Object o = new HashMap() { entry last; }; }",
    ];
    assert_refuses("A.java", "entry", &texts);
    assert_fixes("A.java", "class A<«entry→Entry»> extends B { «entry→Entry» last; }");
}

#[test]
fn names_that_show_at_run_time_are_kept() {
    let texts = [
        "@Mapper interface A { String find(String user_id); }",
        "class A { interface T extends Runnable, Serializable {} void f(int user_id) { T t = () -> g(user_id); } }",
    ];
    assert_refuses("A.java", "user_id", &texts);
}
