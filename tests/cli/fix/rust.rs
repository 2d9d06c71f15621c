//! What is renamed in Rust, and what is refused.

use super::{assert_fixes, assert_refuses};

#[test]
fn follows_shadowing_and_patterns() {
    assert_fixes(
        "a.rs",
        r"
/// * `«maxLen→max_len»` - the limit
fn f(«maxLen→max_len»: usize) {
    let «maxLen→max_len» = «maxLen→max_len» + record.maxLen + limits::maxLen;
    if let Some(«anId→an_id») = anId { g(«anId→an_id») } else { g(anId) }
    match next() {
        Ok(«oneId→one_id») | Err(«oneId→one_id») if «oneId→one_id» > 0 => g(«oneId→one_id»),
        _ => g(|«oneId→one_id»| «oneId→one_id» + «maxLen→max_len», oneId),
    }
    #[cfg(unix)]
    let «fileName→file_name» = 1;
    #[cfg(windows)]
    let «fileName→file_name» = 2;
    g(«fileName→file_name»);
}
",
    );
}

#[test]
fn expands_and_collapses_shorthand() {
    assert_fixes(
        "a.rs",
        r"
fn f(«xPos→x_pos»: u8) -> Point {
    let Size { «line_count: mut lineCount→mut line_count» } = size();
    g(Size { «line_count: lineCount→line_count» });
    Point { «xPos→xPos: x_pos» }
}
",
    );
}

#[test]
fn sees_through_the_standard_macros() {
    assert_fixes(
        "a.rs",
        r#"
fn f(«aB→a_b»: u8, «cD→c_d»: usize) {
    println!("aB {{aB}} {«aB→a_b»:>«cD→c_d»$} {}", x.aB + «aB→a_b»);
    write!(out, r"{aB} {«cD→c_d»:?}", aB = «aB→a_b»);
    assert_eq!(vec![Point { «aB→aB: a_b» }; «cD→c_d»], "{aB}", "{«aB→a_b»}");
    assert!(matches!(«aB→a_b», Some(n) if n > «cD→c_d»,));
}
"#,
    );
}

#[test]
fn renames_generic_parameters() {
    assert_fixes(
        "a.rs",
        r"
impl<'«Text→text», «item→Item»: Clone, const «size→SIZE»: usize> List<'«Text→text», «item→Item», «size→SIZE»> {
    fn f(&'«Text→text» self, item: [«item→Item»; «size→SIZE»]) -> «item→Item»::Out {
        «item→Item»::new(item, «size→SIZE»)
    }
}
",
    );
    assert_refuses("a.rs", "item", &["fn f<item>() { body!(); }", "fn f<item>(a: Item) {}"]);
}

#[test]
fn refuses_names_that_a_macro_may_see() {
    assert_refuses(
        "a.rs",
        "userId",
        &[
            "fn f(userId: u8) { dbg!(userId); }",
            "fn f(userId: u8) { g(stringify!(userId)); }",
            "fn f(userId: u8) { info!(\"{userId}\"); }",
            "fn f(userId: u8) { println!(\"{}\", own!(user_id)); }",
            "fn f(userId: u8) { include!(\"body.rs\"); }",
            "fn f(userId: u8) { macro_rules! get { () => { userId } } }",
            "use own::println;\nfn f(userId: u8) { println!(\"{}\", userId); }",
            "#[instrument]\nfn f(userId: u8) {}",
        ],
    );
}

#[test]
fn refuses_collisions_captures_and_what_may_be_constants() {
    assert_refuses(
        "a.rs",
        "userId",
        &[
            "fn f(userId: u8) { user_id(); }",
            "fn f(userId: u8) { let user_id = 1; g(userId); }",
            "fn f(userId: u8) { println!(\"{user_id}\"); }",
            "fn f(userId: u8) { println!(\"{userId}{user_id}\", user_id = 1); }",
            "const user_id: u8 = 1;\nfn f() { if let Some(userId) = g() {} }",
            "fn f(userId: u8) { { use ffi::*; g(userId); } }",
            "use ffi::*;\nfn f() { if let Some(userId) = g() { h(userId) } }",
            "fn f(userId: u8) {}\n\nfn g( {",
        ],
    );
}

#[test]
fn a_constant_that_cannot_be_seen_is_not_matched() {
    let texts = [
        "mod ffi { pub static mut my_val: i32 = 0; } use ffi::*; fn f() { let myVal = 1; }",
        "macro_rules! m { () => { const my_val: u8 = 3; } } m!(); fn f() { match 9 { myVal => {} } }",
        "macro_rules! m { ($n:ident) => { const $n: u8 = 3; } } m!(my_val); fn f() { let myVal = 1; }",
        "fn f() { let myVal = 5; info!(\"{n:0myVal$}\"); }",
        "fn f() { let myVal = 5; panic!(\"{myVal}\") }",
    ];
    assert_refuses("a.rs", "myVal", &texts);
    assert_refuses("a.rs", "error", &["fn f<error>() { use std::io::*; let _: error; }"]);
    assert_fixes("a.rs", "fn f() { let «myW→my_w» = 5; println!(\"{:}>«myW→my_w»$}\", 1); }");
}

#[test]
fn what_the_grammar_is_spared_is_not_left_behind() {
    assert_refuses("a.rs", "item", &["fn f<item>(o: O<item>) { let O::<item> { a } = o; }"]);
}
