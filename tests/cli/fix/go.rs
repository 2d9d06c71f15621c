//! What is renamed in Go, and what is refused.

use super::{assert_fixes, assert_refuses, assert_refuses_with};

#[test]
fn follows_each_kind_of_scope() {
    assert_fixes(
        "a.go",
        r"package a

func sum(«all_items→allItems» []any) («the_sum→theSum» int) {
	«one_id→oneID», ok := one_id, true
	«one_id→oneID», err := next(«one_id→oneID»)
	for _, «an_item→anItem» := range «all_items→allItems» {
		switch «an_item→anItem» := «an_item→anItem».(type) {
		case int:
			«the_sum→theSum» += «an_item→anItem»
		}
	}
	defer func() { use(«one_id→oneID», record.one_id) }()
	return
}
",
    );
}

#[test]
fn tells_fields_from_keys() {
    assert_fixes(
        "a.go",
        r"package a

type user struct{ user_id int }

func f(«user_id→userID» int) {
	use(user{user_id: «user_id→userID»}, []*user{{user_id: 1}})
	use(map[int]user{«user_id→userID»: {user_id: 2}})
}
",
    );
    let unknown = "package a\nfunc f(user_id int) { use(record{user_id: 1}) }\n";
    assert_refuses("a.go", "user_id", &[unknown]);
}

#[test]
fn renames_a_receiver_after_its_siblings() {
    let marked =
        "package a\nfunc (s T) A() {}\nfunc (s T) B() {}\nfunc («t→s» T) C() { «t→s».A() }\n";
    assert_fixes("a.go", marked);
}

#[test]
fn leaves_a_variable_that_cgo_takes_for_its_package() {
    let config = "[[convention]]\nkind = 'parameter'\ncase = 'camel'";
    assert_refuses_with(config, "a.go", "C", &["package a\nimport \"C\"\nfunc f(C T) { C.g() }\n"]);
}

#[test]
fn refuses_what_would_change_or_break() {
    for code in [
        "type user_id int",
        "func f() { type user_id int }",
        "func f(user_id int) { userID, err := next() }",
        "func f(user_id int) { use(userID) }",
        "func f() (userID int) { { user_id := 1; return } }",
        "func f() (user_id int) { { userID := 1; return } }",
        "func f() { switch userID := v.(type) { case int: user_id := 1 } }",
        "func add(user_id int) int",
        "func f(user_id int) {}\n\nfunc g( {",
    ] {
        assert_refuses("a.go", "user_id", &[&format!("package a\n{code}\n")]);
    }
}
