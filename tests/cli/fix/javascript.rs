//! What is renamed in JavaScript and TypeScript, and what is refused.

use super::{assert_fixes, assert_fixes_with, assert_refuses, assert_refuses_with};

#[test]
fn expands_shorthand_and_follows_templates_and_tags() {
    assert_fixes(
        "a.js",
        r"
/**
 * @param {number} «user_id→userId» who
 * @param {string} [«the_name→theName»]
 */
export function greet(«user_id→userId», «the_name→theName») {
  ({ «the_name→the_name: theName» = «user_id→userId» } = load());
  const { id: «other_id→otherId» } = { user_id: 1 }.user_id;
  return [{ «user_id→user_id: userId» }, `user_id ${«other_id→otherId»}`, «the_name→theName»];
}
/** @param {string} «one_line→oneLine» */
lines.forEach((«one_line→oneLine») => print(«one_line→oneLine»));
",
    );
}

#[test]
fn respects_hoisting_and_shadowing() {
    assert_fixes(
        "a.js",
        r"
function run(options) {
  use(«run_count→runCount»);
  { var «run_count→runCount» = 1; }
  { const { run_count } = options; use(run_count); }
  try { «do_it→doIt»(); } catch («the_error→theError») { use(«the_error→theError»); }
  function «do_it→doIt»() { return () => «run_count→runCount»; }
}
use(run_count);
",
    );
}

#[test]
fn renames_in_types() {
    assert_fixes(
        "a.ts",
        r"
/** @typeParam «item→Item» - what it holds */
export function isList<«item→Item»>(«the_value→theValue»: unknown): «the_value→theValue» is «item→Item»[] {
  let copy: typeof «the_value→theValue» = «the_value→theValue»;
  return Array.isArray(copy);
}
export function check(«an_event→anEvent»: Event): asserts «an_event→anEvent» {}
",
    );
    let merged = "function f() { class Box<item> { a: item } interface Box<item> {} }";
    assert_refuses("a.ts", "item", &[merged, "export interface Box<item> { a: item }"]);
}

#[test]
fn refuses_names_that_others_can_use() {
    assert_refuses(
        "a.ts",
        "user_id",
        &[
            "var user_id = 1;",
            "export const user_id = 1;",
            "namespace Users { export const user_id = 1; }",
            "class User { constructor(private user_id: number) {} }",
            "class User { find(@Param() user_id: number) {} }",
        ],
    );
}

#[test]
fn refuses_names_that_show() {
    assert_refuses(
        "a.js",
        "user_id",
        &[
            "function f(user_id) { return () => eval(text); }",
            "function f(user_id) { with (record) { return user_id; } }",
            "function f() { const user_id = () => 1; return user_id.name; }",
            "function f() { let user_id; user_id = function () {}; return user_id; }",
            "function f() { function user_id() {} return new user_id(); }",
            "function f() { class user_id {} }",
            "function f() { { function user_id() {} } user_id(); }",
            "function f(user_id) { /** @type {typeof user_id} */ let copy; }",
            "function f() { try {} catch (user_id) { var user_id = 1; } }",
        ],
    );
}

#[test]
fn refuses_collisions_and_captures() {
    assert_refuses(
        "a.js",
        "user_id",
        &[
            "function f(user_id, userId) {}",
            "function f(user_id) { return userId; }",
            "function f(user_id) { return (userId) => user_id; }",
            "function f(userId) { { let user_id; { var userId; } } }",
            "function f() { try {} catch (userId) { let user_id; } }",
            "function f(user_id) {}\nfunction g( {",
        ],
    );
    assert_refuses("a.js", "set_timeout", &["function f(set_timeout) { setTimeout(f); }"]);
}

#[test]
fn keeps_a_component_from_becoming_an_html_tag() {
    let config = "[[convention]]\nkind = 'parameter'\ncase = 'camel'";
    assert_refuses_with(config, "a.jsx", "Icon", &["const f = (Icon) => <Icon />;"]);
    assert_fixes_with(config, "a.jsx", "const f = («Ui→ui») => <«Ui→ui».Icon></«Ui→ui».Icon>;");
}

#[test]
fn a_function_whose_value_is_passed_on_keeps_its_name() {
    let texts = [
        "register(function my_fn() {});",
        "module.exports = function my_fn() {};",
        "function f() { let my_fn; return (my_fn = () => 1).name; }",
    ];
    assert_refuses("a.js", "my_fn", &texts);
    assert_fixes("a.js", "(function «my_fn→myFn»() { «my_fn→myFn»(); })();");
}

#[test]
fn what_the_compiler_moves_or_adds_is_seen() {
    let texts = [
        "class A { limit = myFn; constructor(my_fn: number) {} }",
        "class A { limit = () => my_fn; constructor() { const my_fn = 1; } }",
        "/** @jsx my_fn */\nfunction view(my_fn: any) { return <b />; }",
    ];
    assert_refuses("a.tsx", "my_fn", &texts);
}
